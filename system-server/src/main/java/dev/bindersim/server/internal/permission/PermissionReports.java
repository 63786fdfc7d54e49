package dev.bindersim.server.internal.permission;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.PermissionDelegate;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import dev.bindersim.server.internal.store.XmlElement;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the package manager asks about permissions, for its answers, files and dumps (R64). */
final class PermissionReports implements PermissionDelegate {
  private final PermissionService service;

  PermissionReports(PermissionService service) {
    this.service = service;
  }

  @Override
  public @Nullable PermissionInfo permissionInfo(String name) {
    Definition permission = service.definition(name);
    return permission == null ? null : permission.toInfo();
  }

  @Override
  public @Nullable PermissionGroupInfo groupInfo(String name) {
    GroupDefinition group = service.state().definitions().group(name);
    return group == null ? null : group.toInfo();
  }

  @Override
  public List<PermissionInfo> allPermissions() {
    return service.state().definitions().permissions().stream().map(Definition::toInfo).toList();
  }

  @Override
  public List<PermissionGroupInfo> allGroups() {
    return service.state().definitions().groups().stream().map(GroupDefinition::toInfo).toList();
  }

  @Override
  public boolean holds(int uid, String permission) {
    return service.checkUidPermission(permission, uid);
  }

  @Override
  public int[] permissionGids(int uid) {
    return service.state().permissionGids(uid, Set.of()).stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public List<XmlElement> storedDefinitions() {
    return PermissionFiles.definitionElements(service.state().definitions());
  }

  @Override
  public void dumpPackage(PrintStream out, String indent, InstalledPackage dumped) {
    List<String> declared = new ArrayList<>();
    if (dumped.name().equals(InstalledPackage.PLATFORM)) {
      PlatformTables.permissions()
          .values()
          .forEach(
              row ->
                  declared.add(declaration(row.name(), row.protectionLevel(), row.flags(), true)));
    }
    for (ParsedPermission parsed : dumped.manifest().permissions()) {
      Definition now = service.definition(parsed.name());
      // Android marks a declaration whose name is in force, whichever package's definition won.
      boolean installed = parsed.tree() || (now != null && now.kind() == Definition.Kind.DECLARED);
      declared.add(declaration(parsed.name(), parsed.protectionLevel(), parsed.flags(), installed));
    }
    printList(out, indent, "declared permissions:", declared);
    printList(
        out,
        indent,
        "requested permissions:",
        dumped.manifest().usesPermissions().stream().map(UsesPermission::name).toList());
    dumpInstallPermissions(out, indent, dumped.appId());
  }

  @Override
  public void dumpInstallPermissions(PrintStream out, String indent, int appId) {
    List<Integer> userIds = service.packages().userIds();
    Set<String> names = new LinkedHashSet<>();
    userIds.forEach(
        userId ->
            names.addAll(service.grants(UserHandle.getUid(userId, appId)).entries().keySet()));
    names.removeIf(this::isDangerous);
    Grants first = service.grants(appId);
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      String inFirstUser = line(name, first);
      lines.add(inFirstUser);
      for (int userId : userIds) {
        String line = line(name, service.grants(UserHandle.getUid(userId, appId)));
        if (!line.equals(inFirstUser)) {
          lines.add(line + ", userId=" + userId);
        }
      }
    }
    printList(out, indent, "install permissions:", lines);
  }

  @Override
  public void dumpUid(PrintStream out, String indent, int uid) {
    List<Integer> gids = service.state().permissionGids(uid, Set.of());
    if (!gids.isEmpty()) {
      out.println(indent + "gids=" + gids);
    }
    out.println(indent + "runtime permissions:");
    Grants grants = service.grants(uid);
    // A revoke can leave no entry, and the permission is still worth a line.
    Set<String> names = new LinkedHashSet<>();
    for (InstalledPackage member : service.packages().packagesOfUid(uid)) {
      member.manifest().usesPermissions().forEach(request -> names.add(request.name()));
    }
    names.addAll(grants.entries().keySet());
    names.stream()
        .filter(this::isDangerous)
        .forEach(name -> out.println(indent + "  " + line(name, grants)));
  }

  private boolean isDangerous(String name) {
    Definition permission = service.definition(name);
    return permission != null && permission.isDangerous();
  }

  private static String declaration(String name, int level, int flags, boolean installed) {
    return name
        + ": prot="
        + Protection.describe(level)
        + ((flags & PermissionInfo.FLAG_COSTS_MONEY) != 0 ? ", COSTS_MONEY" : "")
        + ((flags & PermissionInfo.FLAG_REMOVED) != 0 ? ", HIDDEN" : "")
        + (installed ? ", INSTALLED" : "");
  }

  private static String line(String name, Grants grants) {
    int flags = grants.flags(name);
    return name
        + ": granted="
        + grants.isGranted(name)
        + (flags == 0 ? "" : ", flags=[ " + PermissionFlags.describe(flags) + "]");
  }

  private static void printList(
      PrintStream out, String indent, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(indent + heading);
      lines.forEach(line -> out.println(indent + "  " + line));
    }
  }
}
