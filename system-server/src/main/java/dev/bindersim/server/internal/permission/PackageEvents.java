package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.FIXED_BY_DEVICE;
import static dev.bindersim.server.internal.permission.PermissionFlags.GRANTED_BY_DEFAULT;
import static dev.bindersim.server.internal.permission.PermissionFlags.GRANTED_BY_ROLE;

import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies one change of packages or users to the {@link PermissionState} (R4, R7, R17-R19, R62). It
 * has no lock, clock or file; {@code packages} already shows the change.
 */
final class PackageEvents {
  private static final int LAST_SDK_WITHOUT_GROUPS = 22;

  private final PermissionState state;
  private final Definitions definitions;
  private final PackageSnapshot packages;
  private final Effects effects;

  PackageEvents(PermissionState state, PackageSnapshot packages, Effects effects) {
    this.state = state;
    this.definitions = state.definitions();
    this.packages = packages;
    this.effects = effects;
  }

  /** The stored definitions and grants are already in the state. */
  void booted() {
    for (InstalledPackage app : packages.all()) {
      declare(app);
      state.indexRequests(app, packages);
    }
    for (int userId : packages.userIds()) {
      // Decided first, since one member's evaluation gives a whole shared uid a state.
      List<InstalledPackage> unknown =
          packages.all().stream().filter(app -> !state.hasGrants(app.uid(userId))).toList();
      for (InstalledPackage app : unknown) {
        evaluate(app, userId, true);
        grantDefaults(app, userId);
      }
    }
    evaluateAll(null);
  }

  /** {@code before} is the version that an update replaced. */
  void installed(
      @Nullable InstalledPackage before, InstalledPackage app, PackageListener.Install install) {
    if (before != null) {
      state.indexRequests(before, packages);
    }
    state.indexRequests(app, packages);
    List<Definition> invalidated = new ArrayList<>();
    if (redefine(before, app, invalidated)) {
      evaluateAll(app);
    }
    for (int userId : packages.userIds()) {
      evaluate(app, userId, true);
      if (install.requestedUser() == PackageListener.ALL_USERS
          || install.requestedUser() == userId) {
        applyInstallOptions(app, userId, install);
      }
      if (before != null && widensStorageAccess(before, app)) {
        revokeStorage(app, userId);
      }
    }
    invalidated.forEach(permission -> revokeFromAll(permission, false));
  }

  void removed(InstalledPackage app, PackageListener.Removal removal) {
    state.indexRequests(app, packages);
    if (removal.keepData()) {
      // Android keeps the package's definitions and grants for its return.
      return;
    }
    if (removal.fromDevice()) {
      definitions.removeTreesAndGroups(app.name());
      definitions.ownedBy(app.name()).forEach(this::undefine);
    } else if (app.isSystem()) {
      removal.users().forEach(userId -> cleared(app, userId));
      return;
    }
    evaluateAll(null);
    for (int userId : removal.fromDevice() ? packages.userIds() : removal.users()) {
      leaveUid(app, userId);
    }
  }

  void cleared(InstalledPackage app, int userId) {
    int uid = app.uid(userId);
    Grants before = state.grants(uid);
    Grants after = policy(app, userId).reset(before);
    state.set(uid, after, effects);
    if (before.entries().keySet().stream()
        .anyMatch(name -> before.isGranted(name) && !after.isGranted(name))) {
      effects.kills.putIfAbsent(uid, Effects.REVOKED);
    }
  }

  /** Android evaluates every package in every user here, each as if it were being installed. */
  void userCreated(int newUserId) {
    for (InstalledPackage app : packages.all()) {
      packages.userIds().forEach(userId -> evaluate(app, userId, true));
      grantDefaults(app, newUserId);
    }
  }

  private InstallPolicy policy(InstalledPackage app, int userId) {
    return new InstallPolicy(definitions, packages, state.config(), app, userId);
  }

  private void evaluate(InstalledPackage app, int userId, boolean installing) {
    int uid = app.uid(userId);
    state.set(uid, policy(app, userId).evaluate(state.grants(uid), installing), effects);
    effects.evaluations++;
  }

  private void evaluateAll(@Nullable InstalledPackage except) {
    for (int appId : state.takeStale()) {
      for (InstalledPackage app : packages.packagesOfAppId(appId)) {
        if (except != null && except.name().equals(app.name())) {
          state.markStale(appId);
        } else {
          packages.userIds().forEach(userId -> evaluate(app, userId, false));
        }
      }
    }
  }

  private void grantDefaults(InstalledPackage app, int userId) {
    if (app.isBuiltIn()) {
      int uid = app.uid(userId);
      state.set(uid, policy(app, userId).grantByDefault(state.grants(uid)), effects);
    }
  }

  private void applyInstallOptions(
      InstalledPackage app, int userId, PackageListener.Install install) {
    int uid = app.uid(userId);
    InstallPolicy policy = policy(app, userId);
    if (!install.restrictPermissions()) {
      state.set(uid, policy.exemptRestricted(state.grants(uid)), effects);
    }
    if (install.grantAll()) {
      List<Integer> gids = state.permissionGids(uid, Set.of());
      state.set(uid, policy.grantAll(state.grants(uid)), effects);
      // Only another member of a shared uid can be running during an install.
      if (packages.packagesOfAppId(app.appId()).size() > 1
          && !gids.equals(state.permissionGids(uid, Set.of()))) {
        effects.kills.putIfAbsent(uid, Effects.GIDS_CHANGED);
      }
    }
  }

  private void declare(InstalledPackage app) {
    boolean instant = app.users().values().stream().anyMatch(PackageUserState::instant);
    if (!instant && !app.name().equals(InstalledPackage.PLATFORM)) {
      definitions.declare(app, packages, effects.warnings::add);
    }
  }

  /**
   * Replaces the package's definitions, and says whether it had or has any.
   *
   * @param invalidated receives the permissions whose existing grants no longer count (R19)
   */
  private boolean redefine(
      @Nullable InstalledPackage before, InstalledPackage app, List<Definition> invalidated) {
    Map<String, Definition> earlier = new HashMap<>();
    Set<String> declared = new HashSet<>();
    for (ParsedPermission parsed : app.manifest().permissions()) {
      declared.add(parsed.name());
      Definition existing = definitions.permission(parsed.name());
      if (existing != null) {
        earlier.put(parsed.name(), existing);
      }
    }
    boolean hadTree = definitions.ownsTree(app.name());
    definitions.removeTreesAndGroups(app.name());
    declare(app);
    List<Definition> owned = definitions.ownedBy(app.name());
    for (Definition permission : owned) {
      Definition old = earlier.get(permission.name());
      if (!declared.contains(permission.name())) {
        undefine(permission);
      } else {
        state.definitionChanged(permission.name());
        if (old != null
            && (changesHands(old, permission)
                || (before != null && changesGroup(old, before, permission, app)))) {
          invalidated.add(permission);
        }
      }
    }
    return hadTree || !owned.isEmpty() || definitions.ownsTree(app.name());
  }

  private static boolean changesHands(Definition old, Definition now) {
    boolean newOwner = !old.owner().equals(now.owner());
    return (now.isDangerous() && (newOwner || !old.isDangerous()))
        || (now.is(Protection.INTERNAL) && (newOwner || !old.is(Protection.INTERNAL)));
  }

  private boolean changesGroup(
      Definition old, InstalledPackage before, Definition now, InstalledPackage app) {
    String oldGroup = before.targetSdk() > LAST_SDK_WITHOUT_GROUPS ? old.group() : null;
    String group = app.targetSdk() > LAST_SDK_WITHOUT_GROUPS ? now.group() : null;
    return now.isDangerous()
        && group != null
        && definitions.group(group) != null
        && !group.equals(oldGroup);
  }

  /** R18. */
  private void undefine(Definition permission) {
    if (permission.isDangerous()) {
      revokeFromAll(permission, true);
    } else {
      for (int appId : state.requestersOf(permission.name())) {
        for (int userId : packages.userIds()) {
          state.edit(
              UserHandle.getUid(userId, appId),
              effects,
              grants -> grants.remove(permission.name()));
        }
      }
    }
    definitions.remove(permission.name());
    state.definitionChanged(permission.name());
  }

  /** A legacy app cannot lose a dangerous permission, even one that ceases to exist. */
  private void revokeFromAll(Definition permission, boolean evenIfFixed) {
    if (!permission.isDangerous()
        && !permission.is(Protection.DEVELOPMENT)
        && !permission.is(Protection.ROLE)) {
      return;
    }
    for (int appId : state.requestersOf(permission.name())) {
      if (permission.isDangerous()
          && packages.packagesOfAppId(appId).stream()
              .allMatch(app -> app.targetSdk() < Names.RUNTIME_PERMISSIONS_SDK)) {
        continue;
      }
      for (int userId : packages.userIds()) {
        int uid = UserHandle.getUid(userId, appId);
        if (evenIfFixed
            || !state
                .grants(uid)
                .isFlagged(
                    permission.name(), FIXED_BY_DEVICE | GRANTED_BY_DEFAULT | GRANTED_BY_ROLE)) {
          state.revoke(uid, permission, Effects.REVOKED, effects);
        }
      }
    }
  }

  /** Whether an update steps back from scoped storage, which costs it its storage permissions. */
  private static boolean widensStorageAccess(InstalledPackage before, InstalledPackage after) {
    boolean wasScoped = before.targetSdk() >= Names.SCOPED_STORAGE_SDK;
    boolean isScoped = after.targetSdk() >= Names.SCOPED_STORAGE_SDK;
    if (wasScoped != isScoped) {
      return wasScoped;
    }
    return after.manifest().application().requestLegacyExternalStorage()
        && !before.manifest().application().requestLegacyExternalStorage();
  }

  private void revokeStorage(InstalledPackage app, int userId) {
    int uid = app.uid(userId);
    for (UsesPermission request : app.manifest().usesPermissions()) {
      Definition permission = definitions.permission(request.name());
      if (permission != null
          && app.targetSdk() >= Names.RUNTIME_PERMISSIONS_SDK
          && (permission.isSoftRestricted() || Names.isMediaPermission(request.name()))
          && !state.grants(uid).isFlagged(request.name(), FIXED_BY_DEVICE)) {
        state.revoke(uid, permission, Effects.REVOKED, effects);
      }
    }
  }

  /** R4. */
  private void leaveUid(InstalledPackage app, int userId) {
    int uid = app.uid(userId);
    List<InstalledPackage> others =
        packages.packagesOfAppId(app.appId()).stream()
            .filter(member -> !member.name().equals(app.name()))
            .toList();
    if (others.isEmpty()) {
      state.drop(uid, effects);
      return;
    }
    Grants grants = state.grants(uid).copy();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      String name = request.name();
      if (grants.has(name) && !InstallPolicy.anyRequests(others, name)) {
        grants.remove(name);
        if (!state.config().gidsOf(name).isEmpty()) {
          effects.kills.putIfAbsent(uid, Effects.GIDS_CHANGED);
        }
      }
    }
    state.set(uid, grants, effects);
  }
}
