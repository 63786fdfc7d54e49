package dev.bindersim.server.internal.service;

import static dev.bindersim.server.internal.service.ServiceRunner.TAG;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.SystemClock;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.component.IAppServices.Reply;
import dev.bindersim.sdk.internal.component.IAppServices.Request;
import dev.bindersim.sdk.internal.component.IAppServices.Verdict;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ActivityManagerService;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.am.UidStateListener;
import dev.bindersim.server.internal.appops.DurationText;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.permission.CrossUser;
import dev.bindersim.server.internal.pm.IntentQuery;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.uri.ApprovedGrants;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Start, stop and bind: the lookup and the checks. Call it with no lock held. */
final class ServiceRequests {
  private static final Reply NOTHING_DONE = new Reply(Verdict.NOTHING_DONE, null, null);
  private static final int PERCEPTIBLE_ADJ = 200;

  /** A service that the caller can see, and whether the caller may use it. */
  private record Found(
      ServiceRecord.Key key, Resolved<ParsedService> declared, ServicePolicy.Access access) {}

  private final SystemServices services;
  private final ServiceRunner runner;
  private final IdleUids idleUids;
  private final DeviceAccess access;
  private final ServicePolicy policy;
  private final Object lock;

  ServiceRequests(SystemServices services, ServiceRunner runner) {
    this.services = services;
    this.runner = runner;
    this.idleUids = new IdleUids(services, this::stopIdle);
    this.access = new DeviceAccess(services);
    this.policy = new ServicePolicy(access);
    this.lock = services.activityManager().lock();
  }

  UidStateListener idleUids() {
    return idleUids;
  }

  private Caller caller(String call, Request request, @Nullable String packageName) {
    services.activityManager().enforceNotIsolatedCaller(call);
    if (request.intent().hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    return access.caller(packageName);
  }

  private @Nullable Found lookUp(
      Caller caller, Request request, @Nullable String instance, boolean external) {
    Intent intent = request.intent();
    ComponentName named = intent.getComponent();
    boolean ownPackage = named != null && named.getPackageName().equals(caller.packageName());
    int userId =
        access.userFor(
            caller,
            request.userId(),
            false,
            ownPackage ? CrossUser.NON_FULL : CrossUser.NON_FULL_IN_PROFILE,
            "service");
    if (instance != null && named == null) {
      throw new IllegalArgumentException(
          "Can't use custom instance name '" + instance + "' without expicit component in Intent");
    }
    Reasons reasons = new Reasons();
    Resolved<ParsedService> declared = onRecord(named, instance, userId);
    if (declared == null) {
      declared = resolve(caller, request, userId, reasons);
    } else if (!services
        .packages()
        .snapshot()
        .canSee(caller.uid(), declared.owner(), userId, reasons)) {
      declared = null;
    }
    if (declared == null) {
      String message = "Unable to start service " + intent + " U=" + userId + ": not found";
      Log.w(TAG, message);
      reasons.report(Outcome.NOT_FOUND, message);
      return null;
    }
    ParsedService service = declared.component();
    if (instance != null && !service.isolatedProcess()) {
      throw new IllegalArgumentException(
          "Can't use instance name '"
              + instance
              + "' with non-isolated non-sdk sandbox service '"
              + service.className()
              + "'");
    }
    String mismatch = ServicePolicy.externalMismatch(service, external);
    if (mismatch != null) {
      throw Ruling.denial(
          TAG,
          mismatch,
          reasons
              .failed(
                  "BIND_EXTERNAL_SERVICE goes with, and only with, an exported and isolated android:externalService")
              .at(service.source()));
    }
    ComponentName name =
        external
            ? new ComponentName(request.callingPackage(), service.className())
            : service.name();
    return new Found(
        new ServiceRecord.Key(declared.userId(), name, instance == null ? "" : instance),
        declared,
        policy.mayAccess(caller, service, external ? caller.uid() : declared.uid(), reasons));
  }

  /** A service that has a record is found by its name alone, so its filters play no part (C7). */
  private @Nullable Resolved<ParsedService> onRecord(
      @Nullable ComponentName name, @Nullable String instance, int userId) {
    if (name == null) {
      return null;
    }
    synchronized (lock) {
      ServiceRecord service =
          runner.find(new ServiceRecord.Key(userId, name, instance == null ? "" : instance));
      return service == null || service.declared.component().externalService()
          ? null
          : service.declared;
    }
  }

  /** A single-user service is found in user 0 by those who may be routed there (C52). */
  private @Nullable Resolved<ParsedService> resolve(
      Caller caller, Request request, int userId, Reasons reasons) {
    PackageSnapshot snapshot = services.packages().snapshot();
    List<IntentMatch<ParsedService>> matches =
        snapshot.queryServices(
            new IntentQuery(
                request.intent(), request.resolvedType(), 0, caller.uid(), userId, true),
            reasons);
    if (matches.isEmpty()) {
      return null;
    }
    Resolved<ParsedService> found = matches.get(0).target();
    ParsedService service = found.component();
    ActivityManagerService am = services.activityManager();
    boolean inUserZero =
        userId > 0
            && am.isSingleton(
                service.processName(),
                services.packages().infos().application(found.owner(), userId, 0),
                service.className(),
                service.declaration().flags())
            && am.isValidSingletonCall(caller.uid(), found.uid());
    return inUserZero ? snapshot.service(service.name(), 0) : found;
  }

  /** Returns the reply that ends the call, or null if the caller may go on. */
  private @Nullable Reply denial(Found found) {
    synchronized (lock) {
      // Even a refused call leaves a record, which decides whether stopService checks (C25).
      runner.findOrAdd(found.key(), found.declared());
    }
    Ruling ruling = found.access().ruling();
    ruling.announce(TAG);
    return switch (ruling.kind()) {
      case ALLOWED -> null;
      case REFUSED -> new Reply(Verdict.REFUSED, null, found.access().lacking());
      case DROPPED -> NOTHING_DONE;
    };
  }

  private static boolean isInForeground(Caller caller) {
    return caller.process() == null || caller.process().adj() <= PERCEPTIBLE_ADJ;
  }

  private boolean passesReview(Caller caller, Found found, String doing) {
    Reasons reasons = new Reasons();
    String packageName = found.declared().owner().name();
    boolean passes =
        access.passesReview(packageName, found.key().userId(), isInForeground(caller), reasons);
    if (!passes) {
      Ruling.drop(
              "u"
                  + found.key().userId()
                  + " "
                  + doing
                  + " a service in package"
                  + packageName
                  + " requires a permissions review",
              reasons)
          .announce(TAG);
    }
    return passes;
  }

  Reply start(Request request, boolean foreground) {
    Caller caller = caller("startService", request, request.callingPackage());
    Found found = lookUp(caller, request, null, false);
    if (found == null) {
      return NOTHING_DONE;
    }
    Reply denial = denial(found);
    if (denial == null) {
      denial =
          foreground
              ? foregroundDenial(caller, found)
              : backgroundDenial(caller, request.intent(), found);
    }
    if (denial != null || !passesReview(caller, found, "Starting")) {
      return denial == null ? NOTHING_DONE : denial;
    }
    ApprovedGrants grants =
        services
            .uriGrants()
            .approve(
                request.intent(),
                caller.uid(),
                found.declared().owner().name(),
                found.key().userId());
    synchronized (lock) {
      ServiceRecord service = request(caller, found);
      service.started = true;
      service.owesForeground |=
          foreground
              && !service.foreground
              && found.declared().owner().targetSdk() >= Build.VERSION_CODES.O;
      service.undelivered.add(new ServiceStart(service, request.intent(), caller.uid(), grants));
      return runner.bringUp(service)
          ? new Reply(Verdict.DONE, service.key.name(), null)
          : NOTHING_DONE;
    }
  }

  /** Notes a new request for the service, which cuts short any wait for its restart. */
  private ServiceRecord request(Caller caller, Found found) {
    ServiceRecord service = runner.findOrAdd(found.key(), found.declared());
    if (service.restart.isSet() || caller.uid() != service.uid()) {
      service.backoff.reset();
    }
    service.calledFromForeground = isInForeground(caller);
    service.foregroundAllowed |=
        mayStartForeground(caller, found.declared().owner(), new Reasons());
    service.whileInUseAllowed |= lendsWhileInUse(caller);
    return service;
  }

  boolean lendsWhileInUse(Caller caller) {
    return services.activities().wasRecentlyActive(caller.uid())
        || policy.lendsWhileInUse(caller, services.activityManager().uidState(caller.uid()));
  }

  /** The limit binds only if both the caller and the service's app target Android 12 or later. */
  boolean mayStartForeground(Caller caller, InstalledPackage owner, Reasons reasons) {
    InstalledPackage callersPackage =
        services.packages().snapshot().find(String.valueOf(caller.packageName()));
    return owner.targetSdk() < Build.VERSION_CODES.S
        || (callersPackage != null && callersPackage.targetSdk() < Build.VERSION_CODES.S)
        || lendsWhileInUse(caller)
        || policy.mayStartForeground(
            caller, services.activityManager().uidState(caller.uid()), reasons);
  }

  private @Nullable Reply foregroundDenial(Caller caller, Found found) {
    Reasons reasons = new Reasons();
    if (mayStartForeground(caller, found.declared().owner(), reasons)) {
      return null;
    }
    String message =
        "startForegroundService() not allowed due to mAllowStartForeground false: service "
            + found.key().name().flattenToShortString();
    Ruling.refuse(message, reasons).announce(TAG);
    return new Reply(Verdict.FOREGROUND_NOT_ALLOWED, null, message);
  }

  private @Nullable Reply backgroundDenial(Caller caller, Intent intent, Found found) {
    synchronized (lock) {
      ServiceRecord service = runner.findOrAdd(found.key(), found.declared());
      if (service.started) {
        return null;
      }
      Ruling ruling =
          policy.mayRunStarted(
              host(service),
              caller.process() != null && IdleUids.isForeground(caller.process().state()),
              "Background start not allowed: service "
                  + intent
                  + " to "
                  + service.shortName()
                  + " from pid="
                  + caller.pid()
                  + " uid="
                  + caller.uid()
                  + " pkg="
                  + caller.packageName()
                  + " startFg?=false");
      ruling.announce(TAG);
      return switch (ruling.kind()) {
        case ALLOWED -> null;
        case REFUSED ->
            new Reply(
                Verdict.IN_BACKGROUND,
                null,
                "app is in background uid " + idleUids.describe(service.uid()));
        case DROPPED -> NOTHING_DONE;
      };
    }
  }

  private ServicePolicy.Host host(ServiceRecord service) {
    InstalledPackage owner = service.declared.owner();
    return new ServicePolicy.Host(
        service.uid(),
        owner.name(),
        owner.targetSdk(),
        owner.isPersistent(),
        owner.isInstant(service.key.userId()),
        idleUids.isIdle(service.uid()));
  }

  /**
   * A uid that comes to life in the background is idle from the start, so it loses the started
   * services that were to be restarted (C31). A start for the foreground excuses it. Needs the
   * lock.
   */
  void stopIfBornIdle(int uid) {
    if (idleUids.isIdle(uid)
        && runner.matching(service -> service.uid() == uid && service.owesForeground).isEmpty()) {
      stopIdle(uid);
    }
  }

  /** Stops the started services that a uid may no longer have. Needs the lock. */
  private void stopIdle(int uid) {
    for (ServiceRecord service :
        runner.matching(candidate -> candidate.started && candidate.uid() == uid)) {
      Ruling ruling =
          policy.mayRunStarted(
              host(service),
              false,
              "Stopping service due to app idle: "
                  + UserHandle.formatUid(uid)
                  + " "
                  + DurationText.format(service.recordedAt - SystemClock.uptimeMillis())
                  + " "
                  + service.shortName());
      if (!ruling.allowed()) {
        Ruling.drop(ruling.message(), ruling.reasons()).announce(TAG);
        runner.stop(service, "was stopped when its app became idle");
      }
    }
  }

  Reply stop(Request request) {
    Found found = lookUp(caller("stopService", request, null), request, null, false);
    synchronized (lock) {
      ServiceRecord service = found == null ? null : runner.find(found.key());
      if (found == null || service == null) {
        return NOTHING_DONE;
      }
      Reply denial = denial(found);
      if (denial != null) {
        return denial;
      }
      runner.stop(service, "was stopped");
      return new Reply(Verdict.DONE, null, null);
    }
  }

  Reply bind(Request request, int connectionId, int flags, @Nullable String instance) {
    Caller caller = caller("bindService", request, request.callingPackage());
    ProcessRecord client = access.callingProcess("binding service " + request.intent());
    if (instance != null && !instance.matches("[a-zA-Z0-9_.]*")) {
      throw new IllegalArgumentException("Illegal instanceName");
    }
    Found found = lookUp(caller, request, instance, (flags & Context.BIND_EXTERNAL_SERVICE) != 0);
    if (found == null) {
      return NOTHING_DONE;
    }
    Reply denial = denial(found);
    if (denial != null) {
      return denial;
    }
    boolean reviewed = passesReview(caller, found, "Binding");
    services
        .uriGrants()
        .noteIgnoredFlags(request.intent(), found.declared().uid(), "an intent for bindService");
    services.packages().grantImplicitAccess(found.declared().uid(), caller.uid());
    synchronized (lock) {
      boolean bound =
          !client.isDead()
              && connect(
                  request(caller, found),
                  request.intent(),
                  new ServiceBinding.Connection(client, connectionId, flags),
                  reviewed);
      return bound ? new Reply(Verdict.DONE, null, null) : NOTHING_DONE;
    }
  }

  private boolean connect(
      ServiceRecord service,
      Intent intent,
      ServiceBinding.Connection connection,
      boolean reviewed) {
    ServiceBinding binding = service.bindingFor(intent);
    binding.connections.add(connection);
    if (binding.answered) {
      runner.connect(service, binding, connection);
    }
    // A review holds back only the start of the process (R22).
    boolean mayLaunch =
        reviewed
            || services.activityManager().process(service.processName(), service.uid()) != null;
    return (service.process == null && !(mayLaunch && connection.autoCreates()))
        || runner.bringUp(service);
  }
}
