package dev.bindersim.server.internal.am;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds process records. Guarded by the activity manager's lock. */
final class ProcessTable {
  /** The newest record under each name, until it is dead. */
  private final Map<ProcessRecord.Key, ProcessRecord> byName = new LinkedHashMap<>();

  /** Spawned processes, dead ones included until the launcher reports their exit. */
  private final Map<Integer, ProcessRecord> byPid = new LinkedHashMap<>();

  /** The last process spawned under each name, which a successor must outwait (D26). */
  private final Map<ProcessRecord.Key, ProcessRecord> occupants = new HashMap<>();

  @Nullable ProcessRecord named(ProcessRecord.Key key) {
    return byName.get(key);
  }

  @Nullable ProcessRecord withPid(int pid) {
    return byPid.get(pid);
  }

  /** The earlier process of this name that may still be running. */
  @Nullable ProcessRecord occupant(ProcessRecord.Key key) {
    ProcessRecord occupant = occupants.get(key);
    return occupant == null || occupant.gone ? null : occupant;
  }

  List<ProcessRecord> current() {
    return List.copyOf(byName.values());
  }

  List<ProcessRecord> attached() {
    return byPid.values().stream().filter(ProcessRecord::isAttached).toList();
  }

  /** Whether a process has been killed, and its death notice has yet to come. */
  boolean anyDying() {
    return byPid.values().stream().anyMatch(process -> process.killed && !process.isDead());
  }

  void add(ProcessRecord process) {
    byName.put(process.key(), process);
  }

  void spawned(ProcessRecord process) {
    byPid.put(process.pid(), process);
    occupants.put(process.key(), process);
  }

  void died(ProcessRecord process) {
    byName.remove(process.key(), process);
  }

  void exited(ProcessRecord process) {
    byPid.remove(process.pid(), process);
    occupants.remove(process.key(), process);
  }
}
