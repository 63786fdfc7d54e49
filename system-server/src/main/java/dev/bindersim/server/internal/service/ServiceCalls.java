package dev.bindersim.server.internal.service;

import android.app.Service;
import android.os.Binder;
import android.os.Build;
import android.os.IBinder;
import android.os.SystemClock;
import dev.bindersim.sdk.internal.component.IAppServices;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.component.Ruling;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The calls that apps make about services, as clients and as hosts. */
final class ServiceCalls implements IAppServices {
  private static final int TYPES_OF_MANIFEST = -1;
  private static final long ALLOWANCE_MILLIS = 10_000;

  private final SystemServices services;
  private final ServiceRunner runner;
  private final ServiceRequests requests;
  private final DeviceAccess access;
  private final Object lock;

  ServiceCalls(SystemServices services, ServiceRunner runner, ServiceRequests requests) {
    this.services = services;
    this.runner = runner;
    this.requests = requests;
    this.access = new DeviceAccess(services);
    this.lock = services.activityManager().lock();
  }

  @Override
  public Reply startService(Request request, boolean foreground) {
    return requests.start(request, foreground);
  }

  @Override
  public Reply stopService(Request request) {
    return requests.stop(request);
  }

  @Override
  public Reply bindService(
      Request request, int connection, int flags, @Nullable String instanceName) {
    return requests.bind(request, connection, flags, instanceName);
  }

  @Override
  public void unbindService(int connection) {
    int pid = Binder.getCallingPid();
    synchronized (lock) {
      runner.disconnect(candidate -> candidate.id == connection && candidate.client.pid() == pid);
    }
  }

  /** The calling process's own service, unless it is down already. */
  private @Nullable ServiceRecord running(int id) {
    ServiceRecord service = runner.find(id, Binder.getCallingPid());
    return service == null || runner.isDown(service) ? null : service;
  }

  @Override
  public boolean stopSelf(int id, int startId) {
    synchronized (lock) {
      ServiceRecord service = running(id);
      if (service == null) {
        return false;
      }
      if (service.delivered.stream().anyMatch(start -> start.id == startId)) {
        List<ServiceStart> done =
            service.delivered.stream().filter(start -> start.id <= startId).toList();
        service.delivered.removeAll(done);
        done.forEach(
            start ->
                services
                    .uriGrants()
                    .endOwner(start.grants, "ended with stopSelf(" + startId + ")"));
      }
      if (startId >= 0 && startId != service.lastStartId) {
        return false;
      }
      runner.stop(service, "ended with stopSelf");
      return true;
    }
  }

  @Override
  public @Nullable String setForeground(int id, boolean foreground, int types) {
    synchronized (lock) {
      ServiceRecord service = running(id);
      if (service == null) {
        return null;
      }
      String refusal = null;
      if (foreground) {
        refusal = enterForeground(service, types);
      } else if (service.foreground) {
        service.foreground = false;
        service.forgetAllowances();
      }
      runner.updateClaims(service);
      return refusal;
    }
  }

  /** Returns the refusal's message, or null (C58). */
  private @Nullable String enterForeground(ServiceRecord service, int types) {
    checkForeground(service, types);
    service.owesForeground = false;
    service.foregroundDeadline.cancel();
    if (!service.hasBeenForeground
        && SystemClock.uptimeMillis() - service.recordedAt > ALLOWANCE_MILLIS) {
      service.forgetAllowances();
    }
    Caller self = access.caller(service.info.packageName);
    Reasons reasons = new Reasons();
    if (!service.foregroundAllowed
        && !requests.mayStartForeground(self, service.declared.owner(), reasons)) {
      String message =
          "Service.startForeground() not allowed due to mAllowStartForeground false: service "
              + service.shortName();
      Ruling.refuse(message, reasons).announce(ServiceRunner.TAG);
      return message;
    }
    service.foreground = true;
    service.hasBeenForeground = true;
    service.foregroundAllowed = true;
    service.whileInUseAllowed |= requests.lendsWhileInUse(self);
    service.foregroundTypes =
        types == TYPES_OF_MANIFEST ? service.declared.component().foregroundServiceType() : types;
    return null;
  }

  private void checkForeground(ServiceRecord service, int types) {
    if (service.declared.owner().targetSdk() >= Build.VERSION_CODES.P) {
      services
          .permissions()
          .enforceCallingPermission("android.permission.FOREGROUND_SERVICE", "startForeground");
    }
    int declared = service.declared.component().foregroundServiceType();
    if (types != TYPES_OF_MANIFEST && (types & ~declared) != 0) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "foregroundServiceType 0x%08X is not a subset of foregroundServiceType attribute 0x%08X in service element of manifest file",
              types,
              declared));
    }
  }

  /** Takes in what a callback returned, and counts the callback as ended. */
  private void acknowledge(int id, Consumer<ServiceRecord> outcome) {
    synchronized (lock) {
      ServiceRecord service = runner.find(id, Binder.getCallingPid());
      if (service != null) {
        if (!runner.isDown(service)) {
          outcome.accept(service);
        }
        runner.callbackReturned(service);
      }
    }
  }

  @Override
  public void serviceStarted(int id, int startId, int mode) {
    if (mode < Service.START_STICKY_COMPATIBILITY || mode > Service.START_REDELIVER_INTENT) {
      throw new IllegalArgumentException("Unknown service start result: " + mode);
    }
    acknowledge(
        id,
        service -> {
          service.wantsEmptyStart = mode != Service.START_STICKY_COMPATIBILITY;
          if (mode == Service.START_REDELIVER_INTENT) {
            service.delivered.stream()
                .filter(start -> start.id == startId)
                .forEach(
                    start -> {
                      start.unfinishedDeliveries = 0;
                      start.finishedDeliveries++;
                      service.stopsIfKilled = true;
                    });
            return;
          }
          // Android forgets such a start without ending its grants, which then outlast the service
          // (G22).
          service.delivered.removeIf(start -> start.id == startId);
          service.stopsIfKilled =
              mode == Service.START_NOT_STICKY
                  && (service.stopsIfKilled || startId == service.lastStartId);
        });
  }

  @Override
  public void serviceBound(int id, int bindingId, @Nullable IBinder binder) {
    acknowledge(
        id,
        service -> {
          ServiceBinding binding = service.bindings.get(bindingId);
          binding.answered = true;
          binding.binder = binder;
          binding.connections.forEach(connection -> runner.connect(service, binding, connection));
        });
  }

  @Override
  public void serviceUnbound(int id, int bindingId, boolean wantsRebind) {
    acknowledge(
        id,
        service -> {
          ServiceBinding binding = service.bindings.get(bindingId);
          binding.wantsRebind = wantsRebind;
          runner.askForBinder(service, binding);
        });
  }

  @Override
  public void serviceDone(int id) {
    acknowledge(id, service -> {});
  }
}
