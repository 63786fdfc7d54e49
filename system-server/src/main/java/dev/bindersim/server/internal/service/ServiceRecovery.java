package dev.bindersim.server.internal.service;

import static dev.bindersim.server.internal.service.ServiceRunner.TAG;

import android.os.SystemClock;
import android.util.Log;
import dev.bindersim.server.internal.am.PackageStop;
import dev.bindersim.server.internal.am.ProcessListener;
import dev.bindersim.server.internal.am.ProcessRecord;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What the lives and deaths of processes and packages mean for services (C30-C32). */
final class ServiceRecovery implements ProcessListener {
  private final ServiceRunner runner;
  private final ServiceRequests requests;

  ServiceRecovery(ServiceRunner runner, ServiceRequests requests) {
    this.runner = runner;
    this.requests = requests;
  }

  /** A service that waits for its restart, or for a review, runs once its process is there. */
  @Override
  public void attached(ProcessRecord process) {
    requests.stopIfBornIdle(process.uid());
    Predicate<ServiceRecord> belongsHere =
        service ->
            service.process == null
                && service.isNeeded()
                && service.uid() == process.uid()
                && service.processName().equals(process.name());
    for (ServiceRecord service :
        runner.matching(
            belongsHere.or(
                candidate -> process.equals(candidate.process) && !runner.isDown(candidate)))) {
      if (runner.bringUp(service)) {
        runner.bringDownIfUnneeded(service, "was stopped");
      }
    }
  }

  @Override
  public void died(ProcessRecord process, boolean mayRestart) {
    List<ServiceRecord> lost = runner.matching(service -> process.equals(service.process));
    lost.forEach(service -> detach(service, process.hasCrashed()));
    runner.disconnect(connection -> connection.client.equals(process));
    for (ServiceRecord service : lost) {
      if (runner.isDown(service)) {
        runner.forgetIfDone(service);
      } else if (!mayRestart || !scheduleRestart(service)) {
        runner.bringDown(service, "ended with its process");
      }
    }
  }

  /** A foreground service stays one, so its restart keeps its app from being idle (C31). */
  private void detach(ServiceRecord service, boolean crashed) {
    if (crashed) {
      service.backoff.crashed(SystemClock.uptimeMillis());
    }
    service.process = null;
    service.created = false;
    service.calledFromForeground = false;
    service.owesForeground = false;
    service.callbacksRunning = 0;
    service.callbackDeadline.cancel();
    service.foregroundDeadline.cancel();
    service.bindings.forEach(ServiceBinding::forgetInstance);
  }

  /** Returns false if nothing calls for a restart. */
  private boolean scheduleRestart(ServiceRecord service) {
    boolean persistent = service.declared.owner().isPersistent();
    if (service.backoff.hasGivenUp() && !persistent) {
      Log.w(TAG, "Service crashed " + RestartBackoff.MAX_CRASHES + " times, stopping: " + service);
      return false;
    }
    long now = SystemClock.uptimeMillis();
    long unfinishedMillis = requeueStarts(service, now);
    if (!service.isNeeded()) {
      return false;
    }
    List<Long> others =
        runner.matching(other -> other.restart.isSet()).stream()
            .map(other -> other.restartsAt)
            .toList();
    long delay =
        persistent
            ? service.backoff.nextIfPersistent()
            : service.backoff.next(now, unfinishedMillis, others);
    Log.w(
        TAG,
        "Scheduling restart of crashed service "
            + service.shortName()
            + " in "
            + delay
            + "ms for "
            + (persistent ? "persistent" : service.started ? "start-requested" : "connection"));
    service.restartsAt = now + delay;
    service.restart.set(delay, () -> runner.bringUp(service));
    return true;
  }

  /** Queues the unfinished starts again, and returns how long the oldest had been running. */
  private long requeueStarts(ServiceRecord service, long now) {
    runner.endGrants(service, "was cut short by the death of its process");
    long unfinishedMillis = 0;
    boolean gaveUpOnOne = false;
    for (int i = service.delivered.size() - 1; i >= 0; i--) {
      ServiceStart start = service.delivered.get(i);
      if (start.intent != null && start.isWorthRetrying()) {
        service.undelivered.addFirst(start);
        unfinishedMillis = now - start.deliveredAt;
      } else if (start.intent != null) {
        Log.w(TAG, "Canceling start item " + start.intent + " in service " + service.shortName());
        gaveUpOnOne = true;
      }
    }
    service.delivered.clear();
    if ((service.stopsIfKilled || gaveUpOnOne) && service.undelivered.isEmpty()) {
      service.started = false;
    }
    return unfinishedMillis;
  }

  @Override
  public void packageStopped(PackageStop stop) {
    sweep(
        service -> stop.covers(service.info.packageName, service.key.userId()),
        "ended when its app was stopped");
  }

  @Override
  public void componentsDisabled(String packageName, int userId, Set<String> classNames) {
    sweep(
        service ->
            service.info.packageName.equals(packageName)
                && service.key.userId() == userId
                && classNames.contains(service.info.name),
        "was disabled");
  }

  /** Those of a persistent process stay (D27). */
  private void sweep(Predicate<ServiceRecord> which, String fate) {
    runner
        .matching(which.and(service -> service.process == null || !service.process.isPersistent()))
        .forEach(service -> runner.bringDown(service, fate));
  }
}
