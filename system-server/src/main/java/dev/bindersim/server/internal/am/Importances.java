package dev.bindersim.server.internal.am;

import android.os.Process;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Keeps every process's importance and every uid's state up to date. Called with the activity
 * manager's lock held, except for {@link #uidState}.
 */
final class Importances {
  /** A client's binding to a service in some process. */
  record Binding(ProcessRecord client, int flags) {}

  private record UidState(ProcessState state, int capabilities) {
    UidState with(UidState other) {
      return new UidState(state.best(other.state), capabilities | other.capabilities);
    }
  }

  private static final int FIRST_SDK_WITHOUT_LENT_CAPABILITIES = 30;

  /** system_server has no record here, but it counts for its uid, and so for apps that share it. */
  private static final Map<Integer, UidState> WITHOUT_APPS =
      Map.of(
          Process.SYSTEM_UID,
          new UidState(ProcessState.PERSISTENT, ImportancePolicy.ALL_CAPABILITIES));

  private final ProcessTable table;
  private final List<UidStateListener> listeners = new CopyOnWriteArrayList<>();
  private volatile Map<Integer, UidState> uidStates = WITHOUT_APPS;
  private long uses;

  Importances(ProcessTable table) {
    this.table = table;
  }

  /** The listener first hears how things stand. */
  void addListener(UidStateListener listener) {
    listeners.add(listener);
    uidStates.forEach((uid, now) -> listener.uidStateChanged(uid, now.state(), now.capabilities()));
  }

  ProcessState uidState(int uid) {
    UidState known = uidStates.get(uid);
    return known == null ? ProcessState.NONEXISTENT : known.state();
  }

  void claim(ProcessRecord process, Object key, Claim claim) {
    if (!process.isDead() && process.claims.put(key, claim) != claim) {
      process.hasShownUi |= claim.showsUi();
      used(process);
      update();
    }
  }

  void bind(ProcessRecord host, Object key, Binding binding) {
    if (!host.isDead()) {
      host.bindings.put(key, binding);
      used(host);
      update();
    }
  }

  void release(ProcessRecord process, Object key) {
    boolean claimed = process.claims.remove(key) != null;
    boolean bound = process.bindings.remove(key) != null;
    if (claimed || bound) {
      update();
    }
  }

  /** Makes the process the last of the cached ones that a shortage of memory would take. */
  void used(ProcessRecord process) {
    process.lastUse = ++uses;
  }

  /** Ranks the attached processes anew, after a change in what they do or use. */
  void update() {
    List<ProcessRecord> ranked = new ArrayList<>(table.attached());
    ranked.sort(Comparator.comparingLong(process -> -process.lastUse));
    Map<ProcessRecord, Integer> indexes = new HashMap<>();
    List<ImportancePolicy.Node> nodes = new ArrayList<>();
    for (ProcessRecord process : ranked) {
      indexes.put(process, nodes.size());
      nodes.add(nodeOf(process));
    }
    List<Importance> ranks = ImportancePolicy.rank(nodes, usesAmong(ranked, indexes));
    Map<Integer, UidState> states = new HashMap<>(WITHOUT_APPS);
    for (int i = 0; i < ranked.size(); i++) {
      Importance rank = ranks.get(i);
      ranked.get(i).importance = rank;
      states.merge(
          ranked.get(i).uid(), new UidState(rank.state(), rank.capabilities()), UidState::with);
    }
    publish(states);
  }

  private static ImportancePolicy.Node nodeOf(ProcessRecord process) {
    List<Claim> claims = new ArrayList<>(process.claims.values());
    if (process.persistent) {
      claims.add(Claim.PERSISTENT);
    }
    for (ProviderRecord provider : process.hosted.values()) {
      if (provider.externals.any()) {
        claims.add(Claim.EXTERNAL_PROVIDER);
      }
    }
    return new ImportancePolicy.Node(
        process.listedName(),
        claims,
        process.hasShownUi,
        process.application().targetSdkVersion < FIRST_SDK_WITHOUT_LENT_CAPABILITIES);
  }

  private static List<ImportancePolicy.Use> usesAmong(
      List<ProcessRecord> ranked, Map<ProcessRecord, Integer> indexes) {
    List<ImportancePolicy.Use> found = new ArrayList<>();
    for (int host = 0; host < ranked.size(); host++) {
      for (Binding binding : ranked.get(host).bindings.values()) {
        Integer client = indexes.get(binding.client());
        if (client != null && client != host) {
          found.add(ImportancePolicy.Use.ofService(client, host, binding.flags()));
        }
      }
      for (ProviderRecord provider : ranked.get(host).hosted.values()) {
        for (ProviderConnection connection : provider.connections.values()) {
          Integer client = indexes.get(connection.client);
          if (client != null && client != host) {
            found.add(ImportancePolicy.Use.ofProvider(client, host));
          }
        }
      }
    }
    return found;
  }

  private void publish(Map<Integer, UidState> states) {
    Map<Integer, UidState> before = uidStates;
    uidStates = states;
    for (int uid : before.keySet()) {
      if (!states.containsKey(uid)) {
        listeners.forEach(listener -> listener.uidStateChanged(uid, ProcessState.NONEXISTENT, 0));
      }
    }
    states.forEach(
        (uid, now) -> {
          if (!now.equals(before.get(uid))) {
            listeners.forEach(
                listener -> listener.uidStateChanged(uid, now.state(), now.capabilities()));
          }
        });
  }
}
