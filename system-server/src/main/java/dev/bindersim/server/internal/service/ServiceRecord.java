package dev.bindersim.server.internal.service;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ServiceInfo;
import android.os.SystemClock;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.component.Deadline;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One service from its first request until it is brought down, across restarts of its process. */
final class ServiceRecord {
  /**
   * What tells one record from another.
   *
   * @param name the name that clients see: an external service goes by its client's package
   * @param instance what a client of an isolated service called its own instance, or ""
   */
  record Key(int userId, ComponentName name, String instance) {}

  final int id;
  final Key key;
  final Resolved<ParsedService> declared;
  final ServiceInfo info;
  final long recordedAt = SystemClock.uptimeMillis();
  final List<ServiceBinding> bindings = new ArrayList<>();
  final Deque<ServiceStart> undelivered = new ArrayDeque<>();

  /** The starts that the service is working on, or that it wants again after a death. */
  final List<ServiceStart> delivered = new ArrayList<>();

  final RestartBackoff backoff = new RestartBackoff();
  final Deadline restart;
  final Deadline callbackDeadline;
  final Deadline foregroundDeadline;

  /** The process that has the service, or that is starting in order to get it. */
  @Nullable ProcessRecord process;

  boolean created;
  boolean started;
  int lastStartId;

  /** What onStartCommand last asked for: no restart without work, or a start with a null intent. */
  boolean stopsIfKilled;

  boolean wantsEmptyStart;
  long restartsAt;

  /** Callbacks that have been sent and not acknowledged. */
  int callbacksRunning;

  boolean calledFromForeground;
  boolean foreground;
  boolean owesForeground;
  boolean hasBeenForeground;

  /** Whether the last caller was in a position to start a foreground service. */
  boolean foregroundAllowed;

  /** Whether a caller was close enough to the user to lend it while-in-use access (O10). */
  boolean whileInUseAllowed;

  int foregroundTypes;

  ServiceRecord(int id, Key key, Resolved<ParsedService> declared, SystemServices services) {
    this.id = id;
    this.key = key;
    this.declared = declared;
    this.info = services.packages().infos().service(declared, PackageManager.GET_META_DATA);
    restart = new Deadline(services);
    callbackDeadline = new Deadline(services);
    foregroundDeadline = new Deadline(services);
  }

  /** From now on only the state of its own app, and later callers, count (C58). */
  void forgetAllowances() {
    foregroundAllowed = false;
    whileInUseAllowed = false;
  }

  int uid() {
    return declared.uid();
  }

  String shortName() {
    return key.name().flattenToShortString()
        + (key.instance().isEmpty() ? "" : ":" + key.instance());
  }

  /** Each isolated service has a process of its own, named after it. */
  String processName() {
    return declared.component().isolatedProcess()
        ? info.processName
            + ":"
            + info.name
            + (key.instance().isEmpty() ? "" : ":" + key.instance())
        : info.processName;
  }

  List<ServiceBinding.Connection> connections() {
    return bindings.stream().flatMap(binding -> binding.connections.stream()).toList();
  }

  boolean isKeptByBinding() {
    return connections().stream().anyMatch(ServiceBinding.Connection::autoCreates);
  }

  boolean isNeeded() {
    return started || isKeptByBinding();
  }

  /** The binding for an intent, extras aside; made if there is none. */
  ServiceBinding bindingFor(Intent intent) {
    for (ServiceBinding binding : bindings) {
      if (binding.intent.filterEquals(intent)) {
        return binding;
      }
    }
    ServiceBinding binding = new ServiceBinding(bindings.size(), intent);
    bindings.add(binding);
    return binding;
  }

  @Override
  public String toString() {
    return "ServiceRecord{"
        + Integer.toHexString(System.identityHashCode(this))
        + " u"
        + key.userId()
        + " "
        + shortName()
        + "}";
  }
}
