package dev.bindersim.server.internal.service;

import android.app.AppOpsManager;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.am.Claim;
import dev.bindersim.server.internal.am.ProcessState;
import dev.bindersim.server.internal.component.AccessFacts;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.model.ParsedService;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides who may reach a service, and when one may be started (C23-C27). It changes nothing. */
final class ServicePolicy {
  private static final String HOTWORD = "android.permission.BIND_HOTWORD_DETECTION_SERVICE";
  private static final String FOREGROUND_FROM_BACKGROUND =
      "android.permission.START_FOREGROUND_SERVICES_FROM_BACKGROUND";
  private static final String ACTIVITIES_FROM_BACKGROUND =
      "android.permission.START_ACTIVITIES_FROM_BACKGROUND";
  private static final Set<Integer> TRUSTED_APP_IDS = Set.of(0, 1000, 1027, 2000);
  private static final int BLUETOOTH_APP_ID = 1002;

  /** A ruling on access; for a refusal, {@code lacking} ends the client's exception. */
  record Access(Ruling ruling, String lacking) {}

  /**
   * The service's app, as far as the limits on background starts go.
   *
   * @param idle it is not running, or has been in the background for a minute
   */
  record Host(
      int uid,
      String packageName,
      int targetSdk,
      boolean persistent,
      boolean instant,
      boolean idle) {}

  private final AccessFacts access;

  ServicePolicy(AccessFacts access) {
    this.access = access;
  }

  /** The one check that start, stop and bind share. */
  Access mayAccess(Caller caller, ParsedService service, int ownerUid, Reasons reasons) {
    String permission = service.permission();
    String attempt =
        "Accessing service "
            + service.name().flattenToShortString()
            + " from pid="
            + caller.pid()
            + ", uid="
            + caller.uid();
    if (!access.mayAccess(
        permission, caller.pid(), caller.uid(), ownerUid, service.exported(), reasons)) {
      reasons.at(service.source());
      String lacking =
          service.exported() ? String.valueOf(permission) : "not exported from uid " + ownerUid;
      return new Access(
          Ruling.refuse(
              "Permission Denial: "
                  + attempt
                  + (service.exported() ? " requires " : " that is ")
                  + lacking,
              reasons),
          lacking);
    }
    if (HOTWORD.equals(permission) && caller.uid() != Process.SYSTEM_UID) {
      reasons
          .failed("only the system may use a service that is guarded by %s", HOTWORD)
          .at(service.source());
      return new Access(
          Ruling.refuse(
              "Permission Denial: "
                  + attempt
                  + " requiring permission "
                  + HOTWORD
                  + " can only be bound to from the system.",
              reasons),
          "can only be bound to by the system.");
    }
    PlatformTables.Op op =
        caller.packageName() == null
            ? null
            : access.blockingOp(permission, caller.uid(), caller.packageName(), false, reasons);
    return new Access(
        op == null
            ? Ruling.allow(reasons)
            : Ruling.drop("Appop Denial: " + attempt + " requires appop " + op.name(), reasons),
        "");
  }

  /**
   * Why the flag BIND_EXTERNAL_SERVICE, or its absence, does not suit the service; or null (C27).
   */
  static @Nullable String externalMismatch(ParsedService service, boolean boundAsExternal) {
    if (!boundAsExternal) {
      return service.externalService()
          ? "BIND_EXTERNAL_SERVICE required for " + service.name()
          : null;
    }
    String fault =
        !service.externalService()
            ? "an externalService"
            : !service.exported()
                ? "exported"
                : !service.isolatedProcess() ? "an isolatedProcess" : null;
    return fault == null
        ? null
        : "BIND_EXTERNAL_SERVICE failed, " + service.name() + " is not " + fault;
  }

  /** Whether the app may have started services now (C26). {@code message} is the log's line. */
  Ruling mayRunStarted(Host host, boolean callerInForeground, String message) {
    Reasons reasons = new Reasons();
    if (!host.idle()
        || (!host.instant()
            && (host.persistent() || UserHandle.getAppId(host.uid()) == BLUETOOTH_APP_ID))) {
      return Ruling.allow(reasons);
    }
    reasons.failed(
        "%s is idle: it is not running, has never been in the foreground, or left it over 60 s ago",
        host.packageName());
    if (host.instant() || host.targetSdk() >= Build.VERSION_CODES.O) {
      reasons.failed(
          "it is an instant app or targets SDK 26 or later, so it may have no started service while idle");
      reasons.remedy(
          "bind to the service, use startForegroundService, or bring an activity of %s to the front first",
          host.packageName());
      return Ruling.refuse(message, reasons);
    }
    int mode = access.modeOf("RUN_IN_BACKGROUND", host.uid(), host.packageName(), reasons);
    if (mode == AppOpsManager.MODE_IGNORED) {
      return callerInForeground ? Ruling.allow(reasons) : Ruling.drop(message, reasons);
    }
    return mode == AppOpsManager.MODE_ALLOWED
        ? Ruling.allow(reasons)
        : Ruling.refuse(message, reasons);
  }

  /** Whether a foreground service that the caller asks for may have while-in-use access (O10). */
  boolean lendsWhileInUse(Caller caller, ProcessState state) {
    return state.atLeast(ProcessState.BOUND_TOP)
        || TRUSTED_APP_IDS.contains(UserHandle.getAppId(caller.uid()))
        || access.holds(ACTIVITIES_FROM_BACKGROUND, caller, new Reasons());
  }

  /** The while-in-use access that a foreground service's types give it (O10). */
  static Set<Claim> whileInUseClaims(int types, int targetSdk) {
    Set<Claim> claims = EnumSet.noneOf(Claim.class);
    boolean needsNoType = targetSdk < Build.VERSION_CODES.R;
    if ((types & ServiceInfo.FOREGROUND_SERVICE_TYPE_LOCATION) != 0) {
      claims.add(Claim.LOCATION_SERVICE);
    }
    if (needsNoType || (types & ServiceInfo.FOREGROUND_SERVICE_TYPE_CAMERA) != 0) {
      claims.add(Claim.CAMERA_SERVICE);
    }
    if (needsNoType || (types & ServiceInfo.FOREGROUND_SERVICE_TYPE_MICROPHONE) != 0) {
      claims.add(Claim.MICROPHONE_SERVICE);
    }
    return claims;
  }

  /**
   * Whether a caller that lends no such access may still put a service into the foreground (C58).
   * {@code state} is its uid's.
   */
  boolean mayStartForeground(Caller caller, ProcessState state, Reasons reasons) {
    if (state.atLeast(ProcessState.BOUND_FOREGROUND_SERVICE)
        || access.holds(FOREGROUND_FROM_BACKGROUND, caller, new Reasons())
        || access.mayDrawOverApps(caller)) {
      return true;
    }
    reasons.failed(
        "uid %d is in the background, and from target SDK 31 a foreground service cannot be started from there",
        caller.uid());
    reasons.remedy("start it while the calling app has an activity in front");
    return false;
  }
}
