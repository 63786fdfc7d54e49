package dev.bindersim.server.internal.permission;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.server.internal.store.DamagedStateException;
import dev.bindersim.server.internal.store.HostFiles;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes {@code /system/etc/permissions} for a new device, and reads it at each boot (R54). */
final class PlatformFiles {
  private static final String FOLDER = "/system/etc/permissions";
  private static final String PLATFORM_XML = FOLDER + "/platform.xml";
  private static final String ROOT = "permissions";

  private final Map<String, Integer> idsByName = new HashMap<>();
  private final Map<String, List<Integer>> gids = new HashMap<>();
  private final Map<Integer, Set<String>> assigned = new HashMap<>();
  private final Map<String, Map<String, Boolean>> privileged = new HashMap<>();

  private PlatformFiles() {
    PlatformTables.systemUids().forEach(uid -> idsByName.put(uid.name(), uid.uid()));
    PlatformTables.permissionGids().forEach(row -> idsByName.put(row.groupName(), row.gid()));
    PlatformTables.assignedPermissions().forEach(row -> idsByName.put(row.uidName(), row.uid()));
  }

  /** What an untouched device has. */
  static PlatformConfig stock() {
    return new PlatformFiles().take(stockXml()).config();
  }

  static PlatformConfig load(StateStore store) {
    PlatformFiles files = new PlatformFiles();
    if (store.read(PLATFORM_XML, ROOT, files::take) == null) {
      XmlElement stock = stockXml();
      store.write(PLATFORM_XML, stock);
      files.take(stock);
    }
    try {
      for (Path file : HostFiles.list(store.hostPath(FOLDER))) {
        String path = FOLDER + "/" + file.getFileName();
        if (path.endsWith(".xml") && !path.equals(PLATFORM_XML)) {
          store.read(path, ROOT, files::take);
        }
      }
    } catch (IOException e) {
      throw new DamagedStateException(FOLDER, e.toString(), e);
    }
    return files.config();
  }

  /** Lists the privileged permissions of an app that has just joined the system image (R11). */
  static void writeAllowlist(StateStore store, String packageName, List<String> permissions) {
    XmlElement root = new XmlElement(ROOT);
    XmlElement list = root.addChild("privapp-permissions").set("package", packageName);
    permissions.forEach(name -> list.addChild("permission").set("name", name));
    store.write(FOLDER + "/privapp-permissions-" + packageName + ".xml", root);
  }

  private static XmlElement stockXml() {
    XmlElement root = new XmlElement(ROOT);
    Map<String, XmlElement> withGids = new HashMap<>();
    for (PlatformTables.PermissionGid row : PlatformTables.permissionGids()) {
      withGids
          .computeIfAbsent(row.permission(), name -> root.addChild("permission").set("name", name))
          .addChild("group")
          .set("gid", row.groupName());
    }
    for (PlatformTables.AssignedPermission row : PlatformTables.assignedPermissions()) {
      root.addChild("assign-permission").set("name", row.permission()).set("uid", row.uidName());
    }
    for (PlatformTables.Split row : PlatformTables.splits()) {
      root.addChild("split-permission")
          .set("name", row.permission())
          .set(
              "targetSdk",
              row.belowTargetSdk() == PlatformTables.EVERY_TARGET ? null : row.belowTargetSdk())
          .addChild("new-permission")
          .set("name", row.newPermission());
    }
    return root;
  }

  @CanIgnoreReturnValue
  private PlatformFiles take(XmlElement root) {
    for (XmlElement permission : root.children("permission")) {
      for (XmlElement group : permission.children("group")) {
        gids.computeIfAbsent(permission.string("name"), name -> new ArrayList<>())
            .add(idOf(group, "gid"));
      }
    }
    for (XmlElement assignment : root.children("assign-permission")) {
      assigned
          .computeIfAbsent(idOf(assignment, "uid"), uid -> new HashSet<>())
          .add(assignment.string("name"));
    }
    for (XmlElement list : root.children("privapp-permissions")) {
      Map<String, Boolean> entries =
          privileged.computeIfAbsent(list.string("package"), name -> new HashMap<>());
      // A permission that is both allowed and denied is allowed.
      list.children("permission").forEach(entry -> entries.put(entry.string("name"), true));
      list.children("deny-permission")
          .forEach(entry -> entries.putIfAbsent(entry.string("name"), false));
    }
    return this;
  }

  private int idOf(XmlElement element, String attribute) {
    Integer id = idsByName.get(element.string(attribute));
    if (id == null) {
      throw element.invalid(
          "has " + attribute + "=\"" + element.string(attribute) + "\", which names no system id");
    }
    return id;
  }

  private PlatformConfig config() {
    return new PlatformConfig(gids, assigned, privileged);
  }
}
