package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.ALL;
import static dev.bindersim.server.internal.permission.PermissionFlags.ANY_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.APPLY_RESTRICTION;
import static dev.bindersim.server.internal.permission.PermissionFlags.AWAITING_REVIEW;
import static dev.bindersim.server.internal.permission.PermissionFlags.FIXED_BY_DEVICE;
import static dev.bindersim.server.internal.permission.PermissionFlags.GRANTED_BY_DEFAULT;
import static dev.bindersim.server.internal.permission.PermissionFlags.GRANTED_BY_ROLE;
import static dev.bindersim.server.internal.permission.PermissionFlags.INSTALLER_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.ONE_TIME;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVIEW_REQUIRED;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVOKED_COMPAT;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVOKE_WHEN_REQUESTED;
import static dev.bindersim.server.internal.permission.PermissionFlags.SELECTED_LOCATION_ACCURACY;
import static dev.bindersim.server.internal.permission.PermissionFlags.SYSTEM_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.SYSTEM_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_SET;

import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Brings a uid's grants in line with one package's manifest (R7-R21). Decides only. */
final class InstallPolicy {
  private static final String ACTIVITY_RECOGNITION = "android.permission.ACTIVITY_RECOGNITION";
  private static final Set<String> NEARBY_DEVICES =
      Set.of(
          "android.permission.BLUETOOTH_ADVERTISE",
          "android.permission.BLUETOOTH_CONNECT",
          "android.permission.BLUETOOTH_SCAN");

  private final Definitions definitions;
  private final ProtectionPolicy protection;
  private final InstalledPackage app;
  private final List<InstalledPackage> members;
  private final Requester requester;

  InstallPolicy(
      Definitions definitions,
      PackageSnapshot packages,
      PlatformConfig config,
      InstalledPackage app,
      int userId) {
    this.definitions = definitions;
    this.protection = new ProtectionPolicy(packages, config);
    this.app = app;
    this.members = packages.packagesOfAppId(app.appId());
    this.requester = Requester.of(app, userId);
  }

  /**
   * Returns the uid's state after the package is evaluated.
   *
   * @param installing whether this is the package's own install or update, the only time that an
   *     ordinary app gains normal permissions (R17) and that unrequested ones go (R19)
   */
  Grants evaluate(Grants before, boolean installing) {
    boolean rebuild = installing && app.sharedUser() == null;
    Grants after = (rebuild ? Grants.NONE : before).copy();
    // Unless the state is rebuilt, each step builds on what the earlier steps left.
    Grants past = rebuild ? before : after;
    if (installing && !rebuild) {
      for (String name : before.entries().keySet()) {
        if (definitions.permission(name) != null && !anyRequests(members, name)) {
          after.remove(name);
        }
      }
    }
    List<Definition> newlyImplicit = new ArrayList<>();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      Definition permission = definitions.permission(request.name());
      if (permission == null) {
        continue;
      }
      if (request.implicit() && !past.has(request.name()) && permission.isDangerous()) {
        newlyImplicit.add(permission);
      }
      if (permission.is(Protection.RUNTIME_ONLY) && requester.isLegacy()) {
        continue;
      }
      if (permission.isDangerous()) {
        carryOverDangerous(permission, past, after);
      } else if (getsAtInstall(permission, past.isGranted(request.name()), installing)) {
        after.grant(request.name());
      } else {
        after.remove(request.name());
      }
    }
    endImplicitGrants(after);
    for (Definition permission : newlyImplicit) {
      inheritFromSplit(permission.name(), past, after);
    }
    return after;
  }

  /** Gives the installer's exemption to each restricted permission that is requested (R14). */
  Grants exemptRestricted(Grants before) {
    Grants after = before.copy();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      Definition permission = definitions.permission(request.name());
      if (permission != null && permission.isRestricted()) {
        boolean review = requester.isLegacy() && !before.isFlagged(request.name(), ANY_EXEMPT);
        int flags = INSTALLER_EXEMPT | (review ? REVIEW_REQUIRED : 0);
        after.setFlags(request.name(), flags, flags);
      }
    }
    return after.equals(before) ? before : evaluate(after, false);
  }

  /** {@code pm install -g} (R21, R58). */
  Grants grantAll(Grants before) {
    Grants after = before.copy();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      String name = request.name();
      Definition permission = definitions.permission(name);
      if (permission == null
          || !(permission.isDangerous() || permission.is(Protection.DEVELOPMENT))
          || (requester.instant() && !permission.is(Protection.INSTANT))) {
        continue;
      }
      if (!requester.isLegacy()) {
        if (ChangePolicy.obstacleToGrant(permission, after, lowestTarget(members)) == null) {
          after.grant(name);
        }
      } else if (after.isFlagged(name, AWAITING_REVIEW)) {
        after.setFlags(name, AWAITING_REVIEW, 0);
      }
    }
    return after;
  }

  /** The dangerous permissions that the device's own packages have from the start (R15). */
  Grants grantByDefault(Grants before) {
    Grants after = before.copy();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      Definition permission = definitions.permission(request.name());
      if (permission != null && permission.isDangerous()) {
        int flags =
            SYSTEM_FIXED | GRANTED_BY_DEFAULT | (permission.isRestricted() ? SYSTEM_EXEMPT : 0);
        after.setFlags(request.name(), flags | APPLY_RESTRICTION, flags);
        after.grant(request.name());
      }
    }
    return after;
  }

  /** {@code pm clear} (R62). */
  Grants reset(Grants before) {
    Grants after = before.copy();
    int target = lowestTarget(members);
    List<InstalledPackage> others =
        members.stream().filter(member -> !member.name().equals(app.name())).toList();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      String name = request.name();
      Definition permission = definitions.permission(name);
      if (permission == null || permission.isRemoved() || anyRequests(others, name)) {
        continue;
      }
      boolean review = permission.isDangerous() && target < Names.RUNTIME_PERMISSIONS_SDK;
      if (review || after.has(name)) {
        after.setFlags(
            name,
            USER_SET | USER_FIXED | ONE_TIME | SELECTED_LOCATION_ACCURACY | AWAITING_REVIEW,
            review ? AWAITING_REVIEW : 0);
      }
      if (!permission.isDangerous() || before.isFlagged(name, FIXED_BY_DEVICE)) {
        continue;
      }
      if (before.isFlagged(name, GRANTED_BY_DEFAULT | GRANTED_BY_ROLE)) {
        after.grant(name);
      } else if (!review && !isSplitFromInstallTime(name, target)) {
        after.revoke(name);
      }
    }
    return after;
  }

  static boolean anyRequests(List<InstalledPackage> apps, String permission) {
    return apps.stream().anyMatch(member -> member.manifest().requests(permission));
  }

  /** The target SDK that counts for a uid. */
  static int lowestTarget(List<InstalledPackage> members) {
    return members.stream().mapToInt(InstalledPackage::targetSdk).min().orElse(Integer.MAX_VALUE);
  }

  private boolean getsAtInstall(Definition permission, boolean held, boolean installing) {
    if (permission.is(Protection.NORMAL)) {
      return held || installing || app.isSystem();
    }
    Outlook outlook = protection.outlook(permission, requester, new Reasons());
    return outlook == Outlook.AT_INSTALL || (held && outlook != Outlook.NEVER);
  }

  private void carryOverDangerous(Definition permission, Grants past, Grants after) {
    String name = permission.name();
    int flags = past.flags(name);
    boolean restrict = permission.isRestricted() && (flags & ANY_EXEMPT) == 0;
    if (requester.isLegacy()) {
      boolean firstSeen = !past.has(name) && permission.isPlatform() && !permission.isRemoved();
      boolean restrictionLifted = !restrict && (flags & APPLY_RESTRICTION) != 0;
      flags |= (firstSeen ? AWAITING_REVIEW : 0) | (restrictionLifted ? REVIEW_REQUIRED : 0);
      after.grant(name);
    } else {
      // O34: the flag goes, and a state that is being rebuilt loses the grant with it.
      boolean refused =
          (flags & REVOKED_COMPAT) != 0 && !isSplitFromInstallTime(name, app.targetSdk());
      if (restrict && permission.isHardRestricted()) {
        after.revoke(name);
      } else if (past.isGranted(name) && !refused) {
        after.grant(name);
      }
      flags &= ~(refused ? REVOKED_COMPAT : 0);
      flags &= ~(name.equals(Names.POST_NOTIFICATIONS) ? 0 : REVIEW_REQUIRED);
    }
    after.setFlags(name, ALL, restrict ? flags | APPLY_RESTRICTION : flags & ~APPLY_RESTRICTION);
  }

  private boolean isSplitFromInstallTime(String name, int targetSdk) {
    for (PlatformTables.Split split : PlatformTables.splits()) {
      if (split.newPermission().equals(name) && targetSdk < split.belowTargetSdk()) {
        return isInstallTime(split.permission());
      }
    }
    return false;
  }

  private boolean isInstallTime(String name) {
    Definition permission = definitions.permission(name);
    return permission != null && !permission.isDangerous();
  }

  /** R20: what was granted only because the platform asked for it ends when the app asks. */
  private void endImplicitGrants(Grants grants) {
    for (String name : grants.flagged(REVOKE_WHEN_REQUESTED)) {
      if (!grants.isGranted(name) || isImplicitForUid(name)) {
        continue;
      }
      boolean coveredByLocation =
          NEARBY_DEVICES.contains(name)
              && grants.isGranted(Names.ACCESS_BACKGROUND_LOCATION)
              && !grants.isFlagged(
                  Names.ACCESS_BACKGROUND_LOCATION, REVOKE_WHEN_REQUESTED | REVOKED_COMPAT);
      boolean keep =
          coveredByLocation
              || grants.isFlagged(name, FIXED_BY_DEVICE | GRANTED_BY_DEFAULT)
              || lowestTarget(members) < Names.RUNTIME_PERMISSIONS_SDK;
      if (!keep) {
        grants.revoke(name);
      }
      grants.setFlags(name, REVOKE_WHEN_REQUESTED | (keep ? 0 : USER_SET | USER_FIXED), 0);
    }
  }

  private boolean isImplicitForUid(String name) {
    return members.stream()
        .map(member -> member.manifest().request(name))
        .anyMatch(request -> request != null && request.implicit());
  }

  /** R20. */
  private void inheritFromSplit(String name, Grants past, Grants after) {
    List<String> sources =
        PlatformTables.splits().stream()
            .filter(split -> split.newPermission().equals(name))
            .map(PlatformTables.Split::permission)
            .toList();
    if (sources.isEmpty()) {
      return;
    }
    if (!name.equals(ACTIVITY_RECOGNITION) && !Names.isMediaPermission(name)) {
      after.setFlags(name, REVOKE_WHEN_REQUESTED, REVOKE_WHEN_REQUESTED);
    }
    if (sources.stream().noneMatch(source -> past.has(source) || isInstallTime(source))) {
      return;
    }
    List<String> granted = sources.stream().filter(after::isGranted).toList();
    int flags = 0;
    for (String source : granted.isEmpty() ? sources : granted) {
      flags |= after.flags(source);
    }
    if (!granted.isEmpty()) {
      after.grant(name);
    }
    after.setFlags(name, flags, flags);
  }
}
