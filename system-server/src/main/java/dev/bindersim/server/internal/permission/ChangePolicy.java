package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.ANY_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.FIXED_BY_DEVICE;
import static dev.bindersim.server.internal.permission.PermissionFlags.POLICY_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.SYSTEM_FIXED;

import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import org.jspecify.annotations.Nullable;

/** Whether one permission of an app can be granted or revoked (R25-R27). Decides only. */
final class ChangePolicy {
  /**
   * Who asks for a change.
   *
   * @param managesRoles whether it may change a permission that has only the flag {@code role}
   * @param isSystem whether it has the system's app id
   * @param overridesPolicy whether it holds ADJUST_RUNTIME_PERMISSIONS_POLICY
   */
  record Actor(boolean managesRoles, boolean isSystem, boolean overridesPolicy) {}

  private ChangePolicy() {}

  /**
   * Returns why the grant is skipped in silence, or null if it goes ahead.
   *
   * @throws SecurityException where Android does
   */
  static @Nullable String judgeGrant(
      Definition permission,
      InstalledPackage app,
      int userId,
      int uidTargetSdk,
      Grants grants,
      Actor actor) {
    String obstacle = requireChangeable(permission, app, grants, actor);
    if (obstacle == null) {
      Grants seen = grants.copy();
      if (actor.overridesPolicy()) {
        seen.setFlags(permission.name(), POLICY_FIXED, 0);
      }
      obstacle = obstacleToGrant(permission, seen, uidTargetSdk);
    }
    if (obstacle == null
        && permission.isDangerous()
        && app.isInstant(userId)
        && !permission.is(Protection.INSTANT)) {
      throw new SecurityException("Cannot grant non-ephemeral" + subject(permission, app));
    }
    return obstacle;
  }

  /** As {@link #judgeGrant}. */
  static @Nullable String judgeRevoke(
      Definition permission, InstalledPackage app, Grants grants, Actor actor) {
    String obstacle = requireChangeable(permission, app, grants, actor);
    if (obstacle != null) {
      return obstacle;
    }
    if (grants.isFlagged(permission.name(), SYSTEM_FIXED) && !actor.isSystem()) {
      throw new SecurityException(
          "Non-System UID cannot revoke system fixed" + subject(permission, app));
    }
    if (grants.isFlagged(permission.name(), POLICY_FIXED) && !actor.overridesPolicy()) {
      throw new SecurityException("Cannot revoke policy fixed" + subject(permission, app));
    }
    return null;
  }

  /**
   * What in the uid's flags prevents a grant, in the words of Android's log; or null (R14, R27).
   */
  static @Nullable String obstacleToGrant(Definition permission, Grants grants, int uidTargetSdk) {
    String name = permission.name();
    if (grants.isFlagged(name, FIXED_BY_DEVICE)) {
      return grants.isFlagged(name, SYSTEM_FIXED) ? "system fixed" : "policy fixed";
    }
    if (grants.isFlagged(name, ANY_EXEMPT)) {
      return null;
    }
    if (permission.isHardRestricted()) {
      return "hard restricted non-exempt";
    }
    return permission.isSoftRestricted() && uidTargetSdk < Names.SCOPED_STORAGE_SDK
        ? "soft restricted"
        : null;
  }

  private static @Nullable String requireChangeable(
      Definition permission, InstalledPackage app, Grants grants, Actor actor) {
    String name = permission.name();
    if (!permission.isDangerous() && !permission.is(Protection.DEVELOPMENT)) {
      if (!permission.is(Protection.ROLE)) {
        throw new SecurityException(
            "Permission "
                + name
                + " requested by "
                + app.name()
                + " is not a changeable permission type");
      }
      if (!actor.managesRoles()) {
        throw new SecurityException("Permission " + name + " is managed by role");
      }
    }
    if (!grants.has(name) && !app.manifest().requests(name)) {
      throw new SecurityException(
          "Package " + app.name() + " has not requested permission " + name);
    }
    return permission.isDangerous() && app.targetSdk() < Names.RUNTIME_PERMISSIONS_SDK
        ? "a legacy app's"
        : null;
  }

  static String subject(Definition permission, InstalledPackage app) {
    return " permission " + permission.name() + " for package " + app.name();
  }
}
