package dev.bindersim.server.internal.service;

import android.os.IBinder;
import android.os.SystemClock;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.Claim;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.am.ProcessStart;
import dev.bindersim.server.internal.component.AppMessenger;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.uri.ApprovedGrants;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Brings services up and down in their processes, and holds their records. All methods need the
 * activity manager's lock.
 */
final class ServiceRunner {
  static final String TAG = "ActivityManager";
  private static final long CALLBACK_TIMEOUT_MILLIS = 20_000;
  private static final long BACKGROUND_CALLBACK_TIMEOUT_MILLIS = 200_000;
  private static final long FOREGROUND_TIMEOUT_MILLIS = 30_000;

  /** The key of one of a service's claims on its process. */
  private record Role(ServiceRecord service, Claim claim) {}

  private final SystemServices services;
  private final AppMessenger messenger;
  private final Map<ServiceRecord.Key, ServiceRecord> byKey = new LinkedHashMap<>();

  /** Also holds the services that are down but have yet to return from onDestroy. */
  private final Map<Integer, ServiceRecord> byId = new LinkedHashMap<>();

  private int lastId;

  ServiceRunner(SystemServices services) {
    this.services = services;
    this.messenger = new AppMessenger(services);
  }

  @Nullable ServiceRecord find(ServiceRecord.Key key) {
    return byKey.get(key);
  }

  /** The service, if the process with that pid runs it. */
  @Nullable ServiceRecord find(int id, int pid) {
    ServiceRecord service = byId.get(id);
    return service != null && service.process != null && service.process.pid() == pid
        ? service
        : null;
  }

  ServiceRecord findOrAdd(ServiceRecord.Key key, Resolved<ParsedService> declared) {
    ServiceRecord service =
        byKey.computeIfAbsent(key, absent -> new ServiceRecord(++lastId, key, declared, services));
    byId.put(service.id, service);
    return service;
  }

  List<ServiceRecord> matching(Predicate<ServiceRecord> test) {
    return byId.values().stream().filter(test).toList();
  }

  boolean isDown(ServiceRecord service) {
    return !service.equals(byKey.get(service.key));
  }

  /** Makes the service run and hands it its work. Returns false if its process cannot start. */
  boolean bringUp(ServiceRecord service) {
    service.restart.cancel();
    if (service.process == null) {
      ProcessStart start =
          ProcessStart.of(
              service.processName(), service.info.applicationInfo, "service", service.key.name());
      service.process =
          services
              .activityManager()
              .startProcess(
                  service.declared.component().isolatedProcess() ? start.inIsolation() : start);
    }
    ProcessRecord process = service.process;
    if (process == null) {
      Ruling.drop(
              "Unable to launch app "
                  + service.info.packageName
                  + "/"
                  + service.uid()
                  + " for service "
                  + service.shortName()
                  + ": process is bad",
              new Reasons().failed("the process %s cannot be started", service.processName()))
          .announce(TAG);
      bringDown(service, "could not be started");
      return false;
    }
    service
        .connections()
        .forEach(
            connection ->
                services
                    .activityManager()
                    .claimBinding(process, connection, connection.client, connection.flags));
    if (process.isAttached()) {
      if (!service.created) {
        create(service);
      }
      service.bindings.forEach(binding -> askForBinder(service, binding));
      deliverStarts(service);
    }
    updateClaims(service);
    return true;
  }

  private void create(ServiceRecord service) {
    service.created = true;
    service.backoff.started(SystemClock.uptimeMillis());
    call(service, host -> host.createService(service.id, service.info));
    if (service.started && service.wantsEmptyStart && service.undelivered.isEmpty()) {
      service.undelivered.add(new ServiceStart(service, null, service.uid(), ApprovedGrants.NONE));
    }
  }

  private void deliverStarts(ServiceRecord service) {
    for (ServiceStart next = service.undelivered.poll();
        next != null;
        next = service.undelivered.poll()) {
      ServiceStart start = next;
      start.deliveredAt = SystemClock.uptimeMillis();
      start.unfinishedDeliveries++;
      service.delivered.add(start);
      services.uriGrants().grant(start.approved, start.grants);
      services.packages().grantImplicitAccess(service.uid(), start.callerUid);
      call(service, host -> host.startService(service.id, start.intent, start.flags(), start.id));
    }
    if (service.owesForeground && !service.foregroundDeadline.isSet()) {
      service.foregroundDeadline.set(
          FOREGROUND_TIMEOUT_MILLIS, () -> stop(service, "did not enter the foreground in time"));
    }
  }

  /** Sends onBind or onRebind if the binding's clients are owed one. */
  void askForBinder(ServiceRecord service, ServiceBinding binding) {
    if (service.created
        && !binding.connections.isEmpty()
        && (!binding.asked || binding.wantsRebind)) {
      boolean rebind = binding.asked;
      binding.asked = true;
      binding.bound = true;
      binding.wantsRebind = false;
      call(service, host -> host.bindService(service.id, binding.id, binding.intent, rebind));
    }
  }

  void connect(
      ServiceRecord service, ServiceBinding binding, ServiceBinding.Connection connection) {
    IBinder binder = binding.binder;
    messenger.tell(
        connection.client,
        host -> host.serviceConnected(connection.id, service.key.name(), binder, false));
  }

  /**
   * Ends the connections that {@code test} picks, and with them the services that only they kept.
   */
  void disconnect(Predicate<ServiceBinding.Connection> test) {
    for (ServiceRecord service : List.copyOf(byKey.values())) {
      List<ServiceBinding.Connection> ended = service.connections().stream().filter(test).toList();
      if (ended.isEmpty()) {
        continue;
      }
      ProcessRecord process = service.process;
      for (ServiceBinding binding : service.bindings) {
        binding.connections.removeAll(ended);
        if (binding.connections.isEmpty()) {
          unbind(service, binding);
        }
      }
      if (ended.stream().anyMatch(ServiceBinding.Connection::autoCreates)) {
        bringDownIfUnneeded(service, "lost its last client");
      }
      if (process != null) {
        ended.forEach(connection -> services.activityManager().release(process, connection));
      }
    }
  }

  private void unbind(ServiceRecord service, ServiceBinding binding) {
    if (binding.bound) {
      binding.bound = false;
      call(service, host -> host.unbindService(service.id, binding.id, binding.intent));
    }
  }

  /** Ends the started state. A binding may still keep the service running (C25). */
  void stop(ServiceRecord service, String fate) {
    service.started = false;
    service.wantsEmptyStart = false;
    bringDownIfUnneeded(service, fate);
    updateClaims(service);
  }

  /** A service that waits for its process is still created; the attach then comes back here. */
  void bringDownIfUnneeded(ServiceRecord service, String fate) {
    if (!service.isNeeded() && (service.process == null || service.created)) {
      bringDown(service, fate);
    }
  }

  /** Destroys the service for good; clients that remain are told that their binding died (C32). */
  void bringDown(ServiceRecord service, String fate) {
    if (!byKey.remove(service.key, service)) {
      return;
    }
    ProcessRecord process = service.process;
    List<ServiceBinding.Connection> connections = service.connections();
    connections.forEach(
        connection ->
            messenger.tell(
                connection.client,
                host -> host.serviceConnected(connection.id, service.key.name(), null, true)));
    service.restart.cancel();
    service.foregroundDeadline.cancel();
    endGrants(service, fate);
    service.started = false;
    service.foreground = false;
    if (process != null && service.created) {
      service.bindings.forEach(binding -> unbind(service, binding));
      call(service, host -> host.destroyService(service.id));
      if (service.owesForeground) {
        messenger.tell(process, host -> host.foregroundStartMissed(service.toString()));
      }
    }
    updateClaims(service);
    if (process != null) {
      connections.forEach(connection -> services.activityManager().release(process, connection));
    }
    forgetIfDone(service);
  }

  void endGrants(ServiceRecord service, String fate) {
    service.delivered.forEach(start -> services.uriGrants().endOwner(start.grants, fate));
  }

  /** Sends one callback, which the app must acknowledge in time. */
  private void call(ServiceRecord service, AppMessenger.Call call) {
    ProcessRecord process = Objects.requireNonNull(service.process);
    service.callbacksRunning++;
    updateClaims(service);
    service.callbackDeadline.set(
        service.calledFromForeground ? CALLBACK_TIMEOUT_MILLIS : BACKGROUND_CALLBACK_TIMEOUT_MILLIS,
        () ->
            services
                .activityManager()
                .appNotResponding(process, "executing service " + service.shortName()));
    messenger.tell(process, call);
  }

  void callbackReturned(ServiceRecord service) {
    if (service.callbacksRunning > 0 && --service.callbacksRunning == 0) {
      service.callbackDeadline.cancel();
      updateClaims(service);
      forgetIfDone(service);
    }
  }

  void forgetIfDone(ServiceRecord service) {
    if (isDown(service) && service.callbacksRunning == 0) {
      byId.remove(service.id);
    }
  }

  /** New claims come before old ones go, since an isolated process dies with its last. */
  void updateClaims(ServiceRecord service) {
    ProcessRecord process = service.process;
    if (process == null || process.isDead()) {
      return;
    }
    Map<Claim, Boolean> wanted = new EnumMap<>(Claim.class);
    wanted.put(
        Claim.EXECUTING_SERVICE,
        service.callbacksRunning > 0 || (!service.created && !isDown(service)));
    wanted.put(Claim.STARTED_SERVICE, service.started);
    wanted.put(Claim.FOREGROUND_SERVICE, service.foreground);
    Set<Claim> typed =
        ServicePolicy.whileInUseClaims(
            service.foregroundTypes, service.declared.owner().targetSdk());
    for (Claim claim : EnumSet.range(Claim.LOCATION_SERVICE, Claim.MICROPHONE_SERVICE)) {
      wanted.put(claim, service.foreground && service.whileInUseAllowed && typed.contains(claim));
    }
    wanted.forEach(
        (claim, on) -> {
          if (on) {
            services.activityManager().claim(process, new Role(service, claim), claim);
          }
        });
    wanted.forEach(
        (claim, on) -> {
          if (!on) {
            services.activityManager().release(process, new Role(service, claim));
          }
        });
  }
}
