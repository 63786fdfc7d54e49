package dev.bindersim.server.internal.permission;

import android.content.pm.PermissionInfo;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermissionGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which permissions, trees and groups exist, and who owns each. One thread at a time may change it
 * while any number read it.
 */
final class Definitions {
  private static final int MAX_TREE_CHARACTERS = 32768;

  private final Map<String, Definition> permissions = new ConcurrentHashMap<>(2048);
  private final Map<String, Definition> trees = new ConcurrentHashMap<>();
  private final Map<String, GroupDefinition> groups = new ConcurrentHashMap<>();

  /** The names in {@link #permissions} that each app owns. Only the writer reads it. */
  private final Map<String, Set<String>> namesByOwner = new HashMap<>();

  /** Starts with the platform's own. */
  Definitions() {
    for (PlatformTables.Permission row : PlatformTables.permissions().values()) {
      permissions.put(row.name(), Definition.of(row));
    }
    for (PlatformTables.Group row : PlatformTables.groups()) {
      groups.put(
          row.name(),
          new GroupDefinition(
              row.name(), InstalledPackage.PLATFORM, 0, row.priority(), Label.NONE));
    }
  }

  @Nullable Definition permission(String name) {
    return permissions.get(name);
  }

  @Nullable GroupDefinition group(String name) {
    return groups.get(name);
  }

  /** By name, as are the trees and groups. */
  List<Definition> permissions() {
    return List.copyOf(new TreeMap<>(permissions).values());
  }

  List<Definition> trees() {
    return List.copyOf(new TreeMap<>(trees).values());
  }

  List<GroupDefinition> groups() {
    return List.copyOf(new TreeMap<>(groups).values());
  }

  /** The permissions that a package other than the platform owns. */
  List<Definition> ownedBy(String owner) {
    List<Definition> owned = new ArrayList<>();
    for (String name : namesByOwner.getOrDefault(owner, Set.of())) {
      owned.add(Objects.requireNonNull(permissions.get(name)));
    }
    return owned;
  }

  boolean ownsTree(String owner) {
    return trees.values().stream().anyMatch(tree -> tree.owner().equals(owner));
  }

  /** The outermost tree that covers a name (R45). */
  @Nullable Definition treeOf(String name) {
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      Definition tree = trees.get(name.substring(0, dot));
      if (tree != null) {
        return tree;
      }
    }
    return null;
  }

  void put(Definition permission) {
    remove(permission.name());
    permissions.put(permission.name(), permission);
    namesByOwner
        .computeIfAbsent(permission.owner(), owner -> new LinkedHashSet<>())
        .add(permission.name());
  }

  void putTree(Definition tree) {
    trees.put(tree.name(), tree);
  }

  void remove(String name) {
    Definition removed = permissions.remove(name);
    if (removed != null) {
      namesByOwner.computeIfPresent(
          removed.owner(),
          (owner, names) -> {
            names.remove(name);
            return names.isEmpty() ? null : names;
          });
    }
  }

  /** Forgets a package's trees and groups; {@link #declare} brings back those it still has. */
  void removeTreesAndGroups(String owner) {
    trees.values().removeIf(tree -> tree.owner().equals(owner));
    groups.values().removeIf(group -> group.owner().equals(owner));
  }

  /**
   * Takes in what a manifest defines. The first owner of a name keeps it, except that a system app
   * takes it from any other app (M20, M73, R19, R45).
   *
   * @param warn is told of each declaration that has no effect
   */
  void declare(InstalledPackage app, PackageSnapshot packages, Consumer<String> warn) {
    for (ParsedPermissionGroup group : app.manifest().permissionGroups()) {
      GroupDefinition first =
          groups.putIfAbsent(
              group.name(),
              new GroupDefinition(
                  group.name(), app.name(), group.flags(), group.priority(), group.label()));
      if (first != null && !first.owner().equals(app.name())) {
        warn.accept(
            "Permission group "
                + group.name()
                + " from package "
                + app.name()
                + " ignored: original from "
                + first.owner());
      }
    }
    for (ParsedPermission parsed : app.manifest().permissions()) {
      String ignored = "Permission " + parsed.name() + " from package " + app.name() + " ignored: ";
      Definition existing = (parsed.tree() ? trees : permissions).get(parsed.name());
      if (existing != null && !mayReplace(app, existing, packages)) {
        warn.accept(ignored + "original from " + existing.owner());
        continue;
      }
      Definition definition = Definition.of(parsed, app.name());
      Definition tree = treeOf(parsed.name());
      if (tree != null && !tree.owner().equals(app.name())) {
        warn.accept(ignored + "base tree " + tree.name() + " is from package " + tree.owner());
        // Android still records the name, at the most cautious level.
        definition = Definition.bare(parsed.name(), app.name(), Protection.SIGNATURE.bits());
      }
      if (parsed.tree()) {
        putTree(definition);
      } else {
        put(definition);
      }
    }
  }

  private static boolean mayReplace(
      InstalledPackage app, Definition existing, PackageSnapshot packages) {
    if (existing.owner().equals(app.name())) {
      return true;
    }
    InstalledPackage owner = packages.find(existing.owner());
    return app.isSystem() && !existing.isPlatform() && (owner == null || !owner.isSystem());
  }

  /** The tree in which a uid may add or remove the name; throws if there is none (R43). */
  Definition treeFor(String name, int callingUid, PackageSnapshot packages) {
    Definition tree = treeOf(name);
    InstalledPackage owner = tree == null ? null : packages.find(tree.owner());
    if (tree == null || owner == null || owner.appId() != UserHandle.getAppId(callingUid)) {
      throw new SecurityException(
          "Calling uid "
              + callingUid
              + " is not allowed to add to or remove from the permission tree");
    }
    return tree;
  }

  /** Adds or replaces a dynamic permission, and says whether it is new (R43, R44). */
  boolean addDynamic(PermissionInfo info, int callingUid, PackageSnapshot packages) {
    if (packages.isInstantApp(callingUid)) {
      throw new SecurityException("Instant apps can't add permissions");
    }
    if (info.labelRes == 0 && info.nonLocalizedLabel == null) {
      throw new SecurityException("Label must be specified in permission");
    }
    Definition tree = treeFor(Objects.toString(info.name, ""), callingUid, packages);
    Label label =
        new Label(
            Objects.toString(info.nonLocalizedLabel, null),
            info.labelRes,
            info.icon,
            Objects.toString(info.nonLocalizedDescription, null),
            info.descriptionRes);
    Definition added =
        Definition.dynamic(
            info.name, tree.owner(), Protection.normalize(info.protectionLevel), info.group, label);
    Definition existing = permissions.get(info.name);
    int appId = UserHandle.getAppId(callingUid);
    if (existing == null
        && appId != Process.SYSTEM_UID
        && charactersUsedBy(appId, packages) + characters(added) > MAX_TREE_CHARACTERS) {
      throw new SecurityException("Permission tree size cap exceeded");
    }
    if (existing != null && existing.kind() != Definition.Kind.DYNAMIC) {
      throw new SecurityException("Not allowed to modify non-dynamic permission " + info.name);
    }
    put(added);
    return existing == null;
  }

  /** Android counts every permission of the uid, and the names of existing ones twice. */
  private int charactersUsedBy(int appId, PackageSnapshot packages) {
    int used = 0;
    for (InstalledPackage member : packages.packagesOfAppId(appId)) {
      for (Definition owned : ownedBy(member.name())) {
        used += owned.name().length() + characters(owned);
      }
    }
    return used;
  }

  private static int characters(Definition definition) {
    return definition.name().length()
        + Objects.toString(definition.label().text(), "").length()
        + Objects.toString(definition.label().description(), "").length();
  }
}
