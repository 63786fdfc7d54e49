package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.ANY_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.APPLY_RESTRICTION;
import static dev.bindersim.server.internal.permission.PermissionFlags.FIXED_BY_DEVICE;
import static dev.bindersim.server.internal.permission.PermissionFlags.GRANTED_BY_DEFAULT;
import static dev.bindersim.server.internal.permission.PermissionFlags.ONE_TIME;
import static dev.bindersim.server.internal.permission.PermissionFlags.POLICY_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVIEW_REQUIRED;
import static dev.bindersim.server.internal.permission.PermissionFlags.SYSTEM_FIXED;

import android.content.PermissionChecker;
import android.content.pm.PackageManager;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.os.Binder;
import android.os.Process;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.DialogAnswer;
import dev.bindersim.sdk.internal.permission.IPermissionManager;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.permission.Verdict;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageManagerService;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.store.StateStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The permission manager as apps and the shell reach it: each method guards itself (C45). */
final class PermissionBinder implements IPermissionManager {
  private static final String GRANT = "android.permission.GRANT_RUNTIME_PERMISSIONS";
  private static final String REVOKE = "android.permission.REVOKE_RUNTIME_PERMISSIONS";
  private static final String GET = "android.permission.GET_RUNTIME_PERMISSIONS";
  private static final String ADJUST_POLICY =
      "android.permission.ADJUST_RUNTIME_PERMISSIONS_POLICY";
  private static final int FIRST_SDK_SEEING_FLAGS = 26;

  private final PermissionService service;
  private final PackageManagerService packageManager;

  PermissionBinder(PermissionService service, PackageManagerService packageManager) {
    this.service = service;
    this.packageManager = packageManager;
  }

  @Override
  public Verdict checkPermission(String permission, int pid, int uid) {
    Reasons reasons = new Reasons();
    return verdict(
        permission != null
            && service.checkPermissionFor(Binder.getCallingUid(), permission, pid, uid, reasons),
        reasons);
  }

  @Override
  public Verdict checkPackagePermission(String permission, String packageName, int userId) {
    Reasons reasons = new Reasons();
    return verdict(
        service
            .checks()
            .checkPackage(permission, packageName, userId, Binder.getCallingUid(), reasons),
        reasons);
  }

  @Override
  public @Nullable PermissionInfo getPermissionInfo(String name) {
    Definition permission = name == null ? null : service.definition(name);
    if (permission == null || !mayLearnOf(permission.owner())) {
      return null;
    }
    PermissionInfo info = permission.toInfo();
    int uid = Binder.getCallingUid();
    // Old apps compare the level with ==, so they are not shown flags on anything but signature.
    if (UserHandle.isApp(uid)
        && !permission.is(Protection.SIGNATURE)
        && InstallPolicy.lowestTarget(service.packages().packagesOfUid(uid))
            < FIRST_SDK_SEEING_FLAGS) {
      info.protectionLevel = info.getProtection();
    }
    return info;
  }

  @Override
  public @Nullable PermissionGroupInfo getPermissionGroupInfo(String name) {
    GroupDefinition group = name == null ? null : service.state().definitions().group(name);
    return group == null || !mayLearnOf(group.owner()) ? null : group.toInfo();
  }

  @Override
  public List<PermissionGroupInfo> getAllPermissionGroups() {
    return service.state().definitions().groups().stream()
        .filter(group -> mayLearnOf(group.owner()))
        .map(GroupDefinition::toInfo)
        .toList();
  }

  @Override
  public @Nullable List<PermissionInfo> queryPermissionsByGroup(@Nullable String group) {
    Definitions definitions = service.state().definitions();
    if (service.packages().isInstantApp(Binder.getCallingUid())
        || (group != null && definitions.group(group) == null)) {
      return null;
    }
    return definitions.permissions().stream()
        .filter(
            permission ->
                Objects.equals(permission.group(), group) && mayLearnOf(permission.owner()))
        .map(Definition::toInfo)
        .toList();
  }

  @Override
  public boolean addPermission(PermissionInfo info) {
    boolean[] added = new boolean[1];
    redefine(
        info.name,
        () ->
            added[0] =
                service
                    .state()
                    .definitions()
                    .addDynamic(info, Binder.getCallingUid(), service.packages()));
    return added[0];
  }

  @Override
  public void removePermission(String name) {
    if (service.packages().isInstantApp(Binder.getCallingUid())) {
      throw new SecurityException("Instant applications don't have access to this method");
    }
    redefine(
        name,
        () -> {
          Definitions definitions = service.state().definitions();
          definitions.treeFor(
              Objects.toString(name, ""), Binder.getCallingUid(), service.packages());
          Definition permission = definitions.permission(name);
          // An app's tree may cover names of the platform, whose definitions are not the app's to
          // end.
          if (permission != null && !permission.isPlatform()) {
            definitions.remove(name);
          }
        });
  }

  private void redefine(String name, Runnable change) {
    try {
      service.change(
          effects -> {
            change.run();
            service.state().definitionChanged(name);
          });
    } catch (SecurityException e) {
      Reasons reasons = new Reasons();
      reasons.failed(
          "an app adds and removes only labelled, dynamic permissions below a <permission-tree> of its own (R43)");
      throw PermissionService.reported(reasons, e);
    }
    packageManager.writeSettings();
  }

  @Override
  public void grantRuntimePermission(String packageName, String permission, int userId) {
    changeGrant(packageName, permission, userId, true, Effects.REVOKED);
  }

  @Override
  public void revokeRuntimePermission(
      String packageName, String permission, int userId, @Nullable String reason) {
    changeGrant(
        packageName,
        permission,
        userId,
        false,
        Objects.requireNonNullElse(reason, Effects.REVOKED));
  }

  /** R23-R29. */
  private void changeGrant(
      String packageName, String name, int userId, boolean grant, String killReason) {
    String method = grant ? "grantRuntimePermission" : "revokeRuntimePermission";
    if (!service.packages().userExists(userId)) {
      Log.e(PermissionService.TAG, "No such user:" + userId);
      return;
    }
    service.enforceCallingOrSelfPermission(grant ? GRANT : REVOKE, method);
    InstalledPackage app = target(packageName, userId, method);
    if (app == null) {
      return;
    }
    Definition permission = defined(name);
    int uid = app.uid(userId);
    ChangePolicy.Actor actor = actor();
    StateStore.Transaction transaction = packageManager.store().begin();
    try (transaction) {
      service.change(
          effects -> {
            PermissionState state = service.state();
            int uidTarget =
                InstallPolicy.lowestTarget(service.packages().packagesOfAppId(app.appId()));
            String obstacle =
                grant
                    ? ChangePolicy.judgeGrant(
                        permission, app, userId, uidTarget, state.grants(uid), actor)
                    : ChangePolicy.judgeRevoke(permission, app, state.grants(uid), actor);
            if (obstacle != null) {
              reportSkipped(permission, app, grant, obstacle);
            } else if (grant) {
              state.grant(uid, permission, effects);
            } else {
              state.revoke(uid, permission, killReason, effects);
            }
          });
      if (!service.state().config().gidsOf(name).isEmpty()) {
        packageManager.writeSettings();
      }
    } catch (SecurityException e) {
      Reasons reasons = about(permission);
      reasons.failed(
          "only a dangerous or development permission that the app requests, and that is not fixed, can change (R25-R27)");
      reasons.at(app.manifest().source());
      throw PermissionService.reported(reasons, e);
    }
  }

  private static void reportSkipped(
      Definition permission, InstalledPackage app, boolean grant, String obstacle) {
    Reasons reasons = about(permission);
    String summary =
        "Cannot "
            + (grant ? "grant " : "revoke ")
            + obstacle
            + ChangePolicy.subject(permission, app);
    if (app.targetSdk() < Names.RUNTIME_PERMISSIONS_SDK) {
      reasons.failed(
          "%s targets SDK %d, so it holds its dangerous permissions for good (R21)",
          app.name(), app.targetSdk());
      reasons.remedy(
          "switch the permission's op instead: appops set --uid %s OP ignore|allow", app.name());
    } else {
      reasons.failed("it is %s, so the grant is skipped (R14, R27)", obstacle);
      Log.e(PermissionService.TAG, summary);
    }
    reasons.report(Outcome.IGNORED, summary);
  }

  private static Reasons about(Definition permission) {
    Reasons reasons = new Reasons();
    reasons.note(
        "%s is defined by %s, with level %s",
        permission.name(), permission.owner(), permission.levelText());
    reasons.at(permission.source());
    return reasons;
  }

  @Override
  public int getPermissionFlags(String packageName, String permission, int userId) {
    if (!service.packages().userExists(userId)) {
      return 0;
    }
    enforceAnyOf("getPermissionFlags", GRANT, REVOKE, GET);
    service.enforceCrossUserPermission(Binder.getCallingUid(), userId, true, "getPermissionFlags");
    InstalledPackage app =
        service.packages().findVisible(packageName, userId, Binder.getCallingUid());
    return app == null ? 0 : service.grants(app.uid(userId)).flags(permission);
  }

  @Override
  public void updatePermissionFlags(
      String packageName, String permission, int mask, int values, int userId) {
    if (!service.packages().userExists(userId)) {
      return;
    }
    enforceAnyOf("updatePermissionFlags", GRANT, REVOKE);
    if ((mask & POLICY_FIXED) != 0) {
      service.enforceCallingOrSelfPermission(
          ADJUST_POLICY, "Need " + ADJUST_POLICY + " to change policy flags");
    }
    InstalledPackage app = target(packageName, userId, "updatePermissionFlags");
    if (app == null) {
      return;
    }
    String name = defined(permission).name();
    if (!InstallPolicy.anyRequests(service.packages().packagesOfAppId(app.appId()), name)) {
      Log.e(
          PermissionService.TAG,
          "Permission " + name + " isn't requested by package " + packageName);
      return;
    }
    int caller = Binder.getCallingUid();
    boolean system = caller == Process.SYSTEM_UID;
    boolean maySetReview = !UserHandle.isApp(caller) || name.equals(Names.POST_NOTIFICATIONS);
    int untouchable = system ? 0 : SYSTEM_FIXED | GRANTED_BY_DEFAULT;
    int unsettable =
        (system ? 0 : ANY_EXEMPT | APPLY_RESTRICTION) | (maySetReview ? 0 : REVIEW_REQUIRED);
    service.edit(
        app.uid(userId),
        grants -> grants.setFlags(name, mask & ~untouchable, values & ~unsettable));
  }

  @Override
  public int[] requestPermissions(
      String packageName, List<String> permissions, @Nullable DialogAnswer answer) {
    InstalledPackage app = ownPackage(packageName);
    int uid = Binder.getCallingUid();
    Reasons reasons = new Reasons();
    if (app.targetSdk() < Names.RUNTIME_PERMISSIONS_SDK) {
      reasons.failed(
          "%s targets SDK %d, and only apps that target 23 or more can ask (R31)",
          packageName, app.targetSdk());
      reasons.report(
          Outcome.IGNORED, "The permission request of " + packageName + " was cancelled");
      return new int[0];
    }
    List<String> names = permissions.stream().map(name -> Objects.toString(name, "")).toList();
    DialogAnswer given = answer != null ? answer : service.standingAnswer();
    service.edit(
        uid,
        grants ->
            new RequestPolicy(
                    service.state().definitions(), app, UserHandle.getUserId(uid), grants, reasons)
                .request(names, given));
    int[] results = new int[names.size()];
    List<String> denied = new ArrayList<>();
    for (int i = 0; i < results.length; i++) {
      if (!service.checkUidPermission(names.get(i), uid, reasons)) {
        results[i] = PackageManager.PERMISSION_DENIED;
        denied.add(names.get(i));
      }
    }
    if (!denied.isEmpty()) {
      if (answer == null && given == DialogAnswer.DISMISS) {
        reasons.remedy("choose what the user answers: pm answer-dialogs allow|once|deny");
      }
      reasons.report(
          Outcome.REFUSED, packageName + " asked for " + String.join(", ", denied) + " in vain");
    }
    return results;
  }

  @Override
  public boolean shouldShowRequestPermissionRationale(
      String packageName, String permission, int userId) {
    int caller = Binder.getCallingUid();
    service.enforceCrossUserPermission(caller, userId, true, "canShowRequestPermissionRationale");
    InstalledPackage app = service.packages().find(packageName, userId);
    Definition definition = permission == null ? null : service.definition(permission);
    return app != null
        && definition != null
        && app.appId() == UserHandle.getAppId(caller)
        && !service.checkUidPermission(permission, app.uid(userId))
        && RequestPolicy.shouldShowRationale(definition, app, service.grants(app.uid(userId)));
  }

  @Override
  public void revokeSelfPermissionsOnKill(String packageName, List<String> permissions) {
    InstalledPackage app = ownPackage(packageName);
    for (String name : permissions) {
      Definition permission = service.definition(name);
      if (permission == null || !permission.isDangerous() || !app.manifest().requests(name)) {
        throw new IllegalArgumentException(name + " is not a runtime permission of " + packageName);
      }
    }
    service.edit(
        Binder.getCallingUid(),
        grants ->
            permissions.stream()
                .filter(name -> grants.isGranted(name) && !grants.isFlagged(name, FIXED_BY_DEVICE))
                .forEach(name -> grants.setFlags(name, ONE_TIME, ONE_TIME)));
  }

  @Override
  public void registerAttributionSource(List<Attribution> chain) {
    boolean trusted = service.checkCallingPermission("android.permission.UPDATE_APP_OPS_STATS");
    try {
      service
          .attributions()
          .register(
              chain, Binder.getCallingPid(), Binder.getCallingUid(), trusted, service.packages());
    } catch (SecurityException e) {
      Reasons reasons = new Reasons();
      reasons.failed(
          "an app registers only a source that names itself, and whose next link is registered or the last (O20)");
      throw PermissionService.reported(reasons, e);
    }
  }

  @Override
  public boolean isRegisteredAttributionSource(List<Attribution> chain) {
    return service.attributions().isRegistered(chain);
  }

  /**
   * The package whose state the caller is about to change; null, and logged, if there is none
   * (R24).
   */
  private @Nullable InstalledPackage target(String packageName, int userId, String method) {
    int caller = Binder.getCallingUid();
    service.enforceCrossUserPermission(caller, userId, true, method);
    PackageSnapshot packages = service.packages();
    InstalledPackage app = packages.find(packageName);
    Reasons reasons = new Reasons();
    if (app == null) {
      Log.e(PermissionService.TAG, "Unknown package: " + packageName);
      reasons.failed("no package %s is installed, which Android only logs (R24)", packageName);
      reasons.report(Outcome.IGNORED, "Unknown package: " + packageName);
    } else if (!packages.canSee(caller, app, userId, reasons)) {
      throw new IllegalArgumentException("Unknown package: " + packageName);
    }
    return app;
  }

  private InstalledPackage ownPackage(String packageName) {
    int uid = Binder.getCallingUid();
    InstalledPackage app = service.packages().find(packageName, UserHandle.getUserId(uid));
    if (app == null || app.appId() != UserHandle.getAppId(uid)) {
      throw new SecurityException("Package " + packageName + " does not belong to " + uid);
    }
    return app;
  }

  private Definition defined(String name) {
    Definition permission = name == null ? null : service.definition(name);
    if (permission == null) {
      throw new IllegalArgumentException("Unknown permission: " + name);
    }
    return permission;
  }

  private ChangePolicy.Actor actor() {
    int uid = Binder.getCallingUid();
    boolean controller =
        service.packages().packagesOfUid(uid).stream()
            .anyMatch(
                app -> app.isSystem() && app.name().equals(PlatformConfig.PERMISSION_CONTROLLER));
    return new ChangePolicy.Actor(
        controller,
        UserHandle.getAppId(uid) == Process.SYSTEM_UID,
        service.checkCallingPermission(ADJUST_POLICY));
  }

  private void enforceAnyOf(String method, String... permissions) {
    if (Arrays.stream(permissions).noneMatch(service::checkCallingPermission)) {
      throw new SecurityException(method + " requires " + String.join(" or ", permissions));
    }
  }

  /** Definitions are hidden from instant apps, and from apps that cannot see their owner. */
  private boolean mayLearnOf(String ownerName) {
    int uid = Binder.getCallingUid();
    PackageSnapshot packages = service.packages();
    InstalledPackage owner = packages.find(ownerName);
    return !packages.isInstantApp(uid)
        && (owner == null || packages.canSee(uid, owner, UserHandle.getUserId(uid), new Reasons()));
  }

  private static Verdict verdict(boolean granted, Reasons reasons) {
    return Verdict.of(
        granted ? PermissionChecker.PERMISSION_GRANTED : PermissionChecker.PERMISSION_HARD_DENIED,
        reasons);
  }
}
