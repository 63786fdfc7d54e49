package dev.bindersim.server.internal.permission;

import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Signers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a protection level asks of an app (R8-R13). Decides only. */
final class ProtectionPolicy {
  /** The flags that name a job on the device, which one package has at most. */
  private static final List<Protection> JOBS =
      List.of(
          Protection.INSTALLER,
          Protection.VERIFIER,
          Protection.SETUP,
          Protection.TEXT_CLASSIFIER,
          Protection.CONFIGURATOR,
          Protection.INCIDENT_REPORT_APPROVER,
          Protection.APP_PREDICTOR,
          Protection.COMPANION,
          Protection.RETAIL_DEMO,
          Protection.RECENTS);

  private final PackageSnapshot packages;
  private final PlatformConfig config;

  ProtectionPolicy(PackageSnapshot packages, PlatformConfig config) {
    this.packages = packages;
    this.config = config;
  }

  /** How the app can get the permission, if it requests it and is installed after the definer. */
  Outlook outlook(Definition permission, Requester app, Reasons reasons) {
    if (permission.is(Protection.RUNTIME_ONLY) && app.isLegacy()) {
      reasons.failed(
          "the flag runtime withholds it from %s, which targets SDK %d (R13)",
          app.name(), app.targetSdk());
      reasons.remedy("raise the targetSdkVersion of %s to 23 or more", app.name());
      return Outlook.NEVER;
    }
    if (permission.is(Protection.NORMAL)) {
      reasons.passed("a normal permission goes to any app that requests it (R8)");
      return Outlook.AT_INSTALL;
    }
    if (permission.isDangerous() && app.isLegacy()) {
      reasons.passed(
          "%s targets SDK %d, so it gets dangerous permissions at install (R21)",
          app.name(), app.targetSdk());
      return Outlook.AT_INSTALL;
    }
    if (permission.isDangerous()) {
      reasons.note(
          "a dangerous permission is not granted at install; the app has to ask the user (R8)");
      return Outlook.FROM_USER;
    }
    if (!permission.is(Protection.SIGNATURE) && !permission.is(Protection.INTERNAL)) {
      reasons.failed("no app can get a permission of level %s", permission.levelText());
      return Outlook.NEVER;
    }
    return restrictedOutlook(permission, app, reasons);
  }

  /** Whether the allowlist keeps the permission from the app, whatever else holds (R11). */
  boolean isDenylisted(Definition permission, Requester app) {
    return needsAllowlisting(permission, app)
        && config.deniesPrivileged(app.name(), permission.name());
  }

  static boolean needsAllowlisting(Definition permission, Requester app) {
    return permission.is(Protection.PRIVILEGED)
        && permission.isPlatform()
        && app.privileged()
        && !app.name().equals(InstalledPackage.PLATFORM);
  }

  private Outlook restrictedOutlook(Definition permission, Requester app, Reasons reasons) {
    if (isDenylisted(permission, app)) {
      reasons.failed(
          "a <deny-permission> under /system/etc/permissions keeps it from %s (R11)", app.name());
      return Outlook.NEVER;
    }
    if (permission.is(Protection.INTERNAL)) {
      reasons.note("an internal permission ignores signers; only its flags can grant it (R9)");
    } else if (hasSigner(permission, app, reasons)) {
      return Outlook.AT_INSTALL;
    }
    if (isPrivilegedEnough(permission, app, reasons) || qualifiesByFlag(permission, app, reasons)) {
      return Outlook.AT_INSTALL;
    }
    if (permission.is(Protection.DEVELOPMENT)) {
      reasons.note("the flag development lets the shell grant it (R10)");
      return Outlook.FROM_SHELL;
    }
    if (permission.is(Protection.ROLE)) {
      reasons.note("the flag role lets the permission controller give it to a role's holder (R10)");
      return Outlook.FROM_ROLE;
    }
    boolean addedByUpdate =
        app.factoryRequests() != null && !app.factoryRequests().contains(permission.name());
    return permission.is(Protection.PRIVILEGED) && app.privileged() && addedByUpdate
        ? Outlook.IF_HELD_BEFORE
        : Outlook.NEVER;
  }

  private boolean hasSigner(Definition permission, Requester app, Reasons reasons) {
    Signers definer = signersOf(permission.owner());
    if (definer != null && definer.sharesPermissionsWith(app.signers())) {
      reasons.passed("%s has the signer of %s (R9)", app.name(), permission.owner());
      return true;
    }
    if (packages.platform().signers().sharesPermissionsWith(app.signers())) {
      reasons.passed(
          "%s has the platform's signer, which unlocks every signature permission (R9)",
          app.name());
      return true;
    }
    if (permission.isPlatform()) {
      reasons.failed("%s does not have the platform's signer (R9)", app.name());
      reasons.remedy("sign %s with the platform's key (pm install --cert platform)", app.name());
    } else {
      reasons.failed(
          "%s has neither the signer of %s nor the platform's (R9)",
          app.name(), permission.owner());
      reasons.remedy(
          "sign %s with the same key as %s (pm install --cert NAME, for both)",
          app.name(), permission.owner());
    }
    return false;
  }

  /** An owner that was uninstalled with its data kept still has its definitions and its signer. */
  private @Nullable Signers signersOf(String packageName) {
    InstalledPackage installed = packages.find(packageName);
    if (installed != null) {
      return installed.signers();
    }
    for (InstalledPackage retained : packages.retained()) {
      if (retained.name().equals(packageName)) {
        return retained.signers();
      }
    }
    return null;
  }

  private static boolean isPrivilegedEnough(Definition permission, Requester app, Reasons reasons) {
    if (!permission.is(Protection.PRIVILEGED)) {
      return false;
    }
    if (!app.system() || !app.privileged()) {
      reasons.failed(
          "the flag privileged does not help: %s is not in a priv-app folder (R10)", app.name());
      reasons.remedy("ship %s as a privileged app (pm install --partition priv-app)", app.name());
      return false;
    }
    if (app.factoryRequests() != null && !app.factoryRequests().contains(permission.name())) {
      reasons.failed(
          "the flag privileged does not help: only an update of %s requests it, not the preinstalled version (R10)",
          app.name());
      return false;
    }
    if (app.vendor() && !permission.is(Protection.VENDOR_PRIVILEGED)) {
      reasons.failed(
          "%s is on the vendor partition, which needs the flag vendorPrivileged too (R10)",
          app.name());
      return false;
    }
    reasons.passed("the flag privileged grants it to %s, a privileged app (R10)", app.name());
    return true;
  }

  private static boolean qualifiesByFlag(Definition permission, Requester app, Reasons reasons) {
    if (tryFlag(
            permission,
            Protection.PRE23,
            app.isLegacy(),
            "apps that target SDK 22 or less",
            reasons)
        || tryFlag(
            permission, Protection.PREINSTALLED, app.system(), "apps of the system image", reasons)
        || tryFlag(
            permission,
            Protection.OEM,
            false,
            "apps of an OEM partition, which this device lacks",
            reasons)) {
      return true;
    }
    if (permission.is(Protection.KNOWN_SIGNER)) {
      boolean known = app.signers().isKnownBy(permission.knownCerts());
      if (tryFlag(
          permission, Protection.KNOWN_SIGNER, known, "the signers in knownCerts", reasons)) {
        return true;
      }
    }
    for (Protection job : JOBS) {
      boolean hasJob = app.system() && PlatformConfig.hasJob(app.name(), job);
      if (tryFlag(permission, job, hasJob, "the system app that has that job", reasons)) {
        return true;
      }
    }
    return false;
  }

  private static boolean tryFlag(
      Definition permission, Protection flag, boolean qualifies, String who, Reasons reasons) {
    if (!permission.is(flag)) {
      return false;
    }
    if (qualifies) {
      reasons.passed("the flag %s grants it to %s (R10)", flag.word(), who);
    } else {
      reasons.failed("the flag %s grants it only to %s (R10)", flag.word(), who);
    }
    return qualifies;
  }
}
