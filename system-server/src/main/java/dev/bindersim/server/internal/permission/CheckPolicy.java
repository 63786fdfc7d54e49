package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.FIXED_BY_DEVICE;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_SET;

import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The permission checks (R36-R40), each with its reasons. Decides only, and a check costs the same
 * however many packages there are.
 */
public final class CheckPolicy {
  /** The viewer of a check that the system makes for itself, to which every package is visible. */
  public static final int SYSTEM_VIEW = Process.SYSTEM_UID;

  /** R39: each key is also satisfied by its value. */
  private static final Map<String, String> STRONGER =
      Map.of(
          Names.ACCESS_COARSE_LOCATION,
          Names.ACCESS_FINE_LOCATION,
          Names.ACROSS_USERS,
          Names.ACROSS_USERS_FULL);

  private final PermissionState state;
  private final PackageSnapshot packages;

  CheckPolicy(PermissionState state, PackageSnapshot packages) {
    this.state = state;
    this.packages = packages;
  }

  /**
   * Steps 3 to 7 of R36, which need no permission state. Returns null where the uid's grants
   * decide.
   *
   * @param ownerUid the component's uid, or -1 for none
   */
  public static @Nullable Boolean decideByUid(
      @Nullable String permission, int uid, int ownerUid, boolean exported, Reasons reasons) {
    int appId = UserHandle.getAppId(uid);
    if (appId == Process.ROOT_UID || appId == Process.SYSTEM_UID) {
      reasons.passed("uid %d is root or the system, which passes every check (R36)", uid);
      return true;
    }
    if (UserHandle.isIsolated(uid)) {
      reasons.failed(
          "uid %d is an isolated process, which fails every check, even towards its own app (R36)",
          uid);
      reasons.remedy("make the call from a process without android:isolatedProcess");
      return false;
    }
    if (ownerUid >= 0 && UserHandle.isSameApp(uid, ownerUid)) {
      reasons.passed(
          "uid %d has the owner's app id, so neither exported nor a permission matters (R36)", uid);
      return true;
    }
    if (!exported) {
      reasons.failed(
          "the component is not exported, and uid %d is not its owner's, %d (R36)", uid, ownerUid);
      return false;
    }
    if (permission == null) {
      reasons.passed("the component is exported and names no permission (R36)");
      return true;
    }
    return null;
  }

  /** Steps 3 to 8 of R36. {@code viewerUid} is who asks (R40). */
  boolean checkComponent(
      @Nullable String permission,
      int uid,
      int ownerUid,
      boolean exported,
      int viewerUid,
      Reasons reasons) {
    Boolean decided = decideByUid(permission, uid, ownerUid, exported, reasons);
    return decided != null ? decided : checkUid(permission, uid, viewerUid, reasons);
  }

  /** R38. */
  boolean checkUid(@Nullable String permission, int uid, int viewerUid, Reasons reasons) {
    int userId = UserHandle.getUserId(uid);
    if (permission == null || uid < 0 || !packages.userExists(userId)) {
      reasons.failed(
          permission == null
              ? "no permission is named (R38)"
              : "the uid's user does not exist (R38)");
      return false;
    }
    List<InstalledPackage> members = packages.packagesOfAppId(UserHandle.getAppId(uid));
    if (members.isEmpty()) {
      return checkAssigned(permission, uid, reasons);
    }
    InstalledPackage first = members.get(0);
    if (first.sharedUser() == null
        ? !isVisible(first, userId, viewerUid, reasons)
        : isInstant(viewerUid, reasons)) {
      return false;
    }
    return checkState(permission, members, userId, reasons);
  }

  /** R38, for a package. */
  boolean checkPackage(
      String permission, String packageName, int userId, int viewerUid, Reasons reasons) {
    InstalledPackage app = packages.find(packageName);
    if (app == null || !packages.userExists(userId)) {
      reasons.failed("there is no package %s in user %d (R38)", packageName, userId);
      return false;
    }
    return isVisible(app, userId, viewerUid, reasons)
        && checkState(permission, packages.packagesOfAppId(app.appId()), userId, reasons);
  }

  /** How an app, installed or not, could come to hold a permission if it requested it. */
  Outlook outlook(String name, Requester app, Reasons reasons) {
    Definition permission = describe(name, reasons);
    if (permission == null) {
      return Outlook.NEVER;
    }
    if (app.instant() && !permission.is(Protection.INSTANT)) {
      reasons.failed(
          "%s is an instant app, which can use only permissions with the flag instant (R40)",
          app.name());
      reasons.remedy("install %s without --instant", app.name());
      return Outlook.NEVER;
    }
    return new ProtectionPolicy(packages, state.config()).outlook(permission, app, reasons);
  }

  private boolean isVisible(InstalledPackage app, int userId, int viewerUid, Reasons reasons) {
    Reasons visibility = new Reasons();
    if (viewerUid == SYSTEM_VIEW || packages.canSee(viewerUid, app, userId, visibility)) {
      return true;
    }
    reasons.addAll(visibility);
    reasons.failed(
        "uid %d cannot see %s, so its question about that package is answered with denied (R40)",
        viewerUid, app.name());
    return false;
  }

  private boolean isInstant(int viewerUid, Reasons reasons) {
    boolean instant = viewerUid != SYSTEM_VIEW && packages.isInstantApp(viewerUid);
    if (instant) {
      reasons.failed("an instant app's question about a shared uid is answered with denied (R40)");
    }
    return instant;
  }

  private boolean checkAssigned(String permission, int uid, Reasons reasons) {
    Set<String> assigned = state.config().assignedTo(uid);
    if (assigned.contains(permission)
        || assigned.contains(STRONGER.getOrDefault(permission, permission))) {
      reasons.passed("platform.xml assigns %s to uid %d (R38)", permission, uid);
      return true;
    }
    reasons.failed(
        "uid %d has no package, and platform.xml does not assign %s to it (R38)", uid, permission);
    return false;
  }

  private boolean checkState(
      String permission, List<InstalledPackage> members, int userId, Reasons reasons) {
    InstalledPackage first = members.get(0);
    Grants grants = state.grants(first.uid(userId));
    boolean instant = first.isInstant(userId);
    String holder = Objects.requireNonNullElse(first.sharedUser(), first.name());
    if (isUsable(permission, grants, instant)) {
      reasons.passed("%s holds %s", holder, permission);
      return true;
    }
    String stronger = STRONGER.get(permission);
    if (stronger != null && isUsable(stronger, grants, instant)) {
      reasons.passed("%s holds %s, which includes %s (R39)", holder, stronger, permission);
      return true;
    }
    explainLack(permission, members, userId, grants, reasons);
    return false;
  }

  private boolean isUsable(String name, Grants grants, boolean instant) {
    if (!instant) {
      return grants.isGranted(name);
    }
    Definition permission = state.definitions().permission(name);
    return grants.isGranted(name) && permission != null && permission.is(Protection.INSTANT);
  }

  /** Adds what the permission is, or that it is nothing. */
  private @Nullable Definition describe(String name, Reasons reasons) {
    Definition permission = state.definitions().permission(name);
    if (permission != null) {
      reasons.note(
          "%s is defined by %s, with level %s", name, permission.owner(), permission.levelText());
      reasons.at(permission.source());
      return permission;
    }
    reasons.failed("no installed package defines %s, so no app can hold it (R7)", name);
    String platformName =
        "android.permission." + name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
    if (state.definitions().permission(platformName) != null) {
      reasons.remedy("names are exact: if %s was meant, write that", platformName);
    } else {
      reasons.remedy(
          "install the app that has <permission android:name=\"%s\">, before the apps that request it",
          name);
    }
    return null;
  }

  private void explainLack(
      String name, List<InstalledPackage> members, int userId, Grants grants, Reasons reasons) {
    InstalledPackage app =
        members.stream()
            .filter(member -> member.manifest().requests(name))
            .findFirst()
            .orElse(members.get(0));
    UsesPermission request = app.manifest().request(name);
    Definition permission = state.definitions().permission(name);
    if (request == null) {
      reasons.failed(
          members.size() > 1
              ? "neither %s nor another package of its shared uid requests %s (R4, R7)"
              : "%s does not request %s (R7)",
          app.name(),
          name);
      reasons.at(app.manifest().source());
      reasons.remedy("add <uses-permission android:name=\"%s\"/> to %s", name, app.name());
    } else {
      reasons.passed(
          request.implicit() ? "%s requests %s implicitly (M26, M27)" : "%s requests %s",
          app.name(),
          name);
      reasons.at(request.source());
    }
    Outlook outlook = outlook(name, Requester.of(app, userId), reasons);
    if (permission == null) {
      return;
    }
    String grant =
        "pm grant " + (userId == 0 ? "" : "--user " + userId + " ") + app.name() + " " + name;
    if (outlook == Outlook.FROM_USER) {
      if (request != null) {
        explainDangerous(permission, app, grants, reasons);
      }
      reasons.remedy("have the app request it at run time, or run: %s", grant);
    } else if (outlook == Outlook.FROM_SHELL) {
      reasons.remedy("run: %s", grant);
    } else if (outlook == Outlook.AT_INSTALL && request != null) {
      explainMissedInstall(permission, app, grant, reasons);
    }
    if (permission.is(Protection.APPOP)) {
      reasons.note(
          "allowing its app op does not grant the permission; only code that reads the op accepts that (O36)");
    }
  }

  private static void explainDangerous(
      Definition permission, InstalledPackage app, Grants grants, Reasons reasons) {
    String name = permission.name();
    String obstacle = ChangePolicy.obstacleToGrant(permission, grants, app.targetSdk());
    if (obstacle != null) {
      reasons.failed("it is %s, so a grant is skipped (R14, R27)", obstacle);
      if (!grants.isFlagged(name, FIXED_BY_DEVICE)) {
        reasons.remedy("install %s again without --restrict-permissions", app.name());
      }
    } else if (grants.isFlagged(name, USER_FIXED)) {
      reasons.failed("the user denied it for good, so no dialog shows any more (R34)");
    } else {
      reasons.failed(
          grants.isFlagged(name, USER_SET)
              ? "it was denied or revoked after the user was asked (R34)"
              : "it has not been granted, or has been revoked");
    }
  }

  private static void explainMissedInstall(
      Definition permission, InstalledPackage app, String grant, Reasons reasons) {
    if (permission.is(Protection.DEVELOPMENT)) {
      reasons.failed("it has been revoked since the install (R10)");
      reasons.remedy("run: %s", grant);
    } else {
      reasons.failed(
          "it was not yet defined when %s was installed, and is not granted afterwards (R17, R44)",
          app.name());
      reasons.remedy(
          "install %s again, now that %s defines the permission", app.name(), permission.owner());
    }
  }
}
