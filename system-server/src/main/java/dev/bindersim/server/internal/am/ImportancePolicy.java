package dev.bindersim.server.internal.am;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Ranks processes by what they do and who uses them (D40-D42). A function of plain state. */
final class ImportancePolicy {
  static final int BIND_NOT_FOREGROUND = 0x4;
  static final int BIND_ABOVE_CLIENT = 0x8;
  static final int BIND_ALLOW_OOM_MANAGEMENT = 0x10;
  static final int BIND_WAIVE_PRIORITY = 0x20;
  static final int BIND_IMPORTANT = 0x40;
  static final int BIND_NOT_PERCEPTIBLE = 0x100;
  static final int BIND_INCLUDE_CAPABILITIES = 0x1000;
  static final int BIND_FOREGROUND_SERVICE = 0x04000000;

  /** Location, camera and microphone. */
  static final int ALL_CAPABILITIES = 7;

  private static final int CACHED_STEP = 10;
  private static final int EMPTY_OFFSET = 5;

  /**
   * What the policy knows of a process.
   *
   * @param lendsCapabilities it targets API 29 or lower, so while it is on top any of its bindings
   *     lends its capabilities
   */
  record Node(
      String name, Collection<Claim> claims, boolean hasShownUi, boolean lendsCapabilities) {}

  /** One process's use of another; both are indexes into the nodes. */
  record Use(int client, int host, boolean provider, int bindFlags) {
    static Use ofProvider(int client, int host) {
      return new Use(client, host, true, 0);
    }

    static Use ofService(int client, int host, int bindFlags) {
      return new Use(client, host, false, bindFlags);
    }

    boolean has(int flags) {
      return (bindFlags & flags) != 0;
    }
  }

  private ImportancePolicy() {}

  /**
   * Returns each node's importance. Nodes come most recently used first, which orders the cached.
   */
  static List<Importance> rank(List<Node> nodes, List<Use> uses) {
    List<Importance> ranks = new ArrayList<>(nodes.size());
    nodes.forEach(node -> ranks.add(byItself(node)));
    // Importance only ever improves, so this ends, and a cycle of uses lends nothing to itself.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Use use : uses) {
        Importance before = ranks.get(use.host());
        Importance after =
            before.with(
                lent(use, nodes.get(use.client()), ranks.get(use.client()), nodes.get(use.host())));
        changed |= !after.equals(before);
        ranks.set(use.host(), after);
      }
    }
    spreadCached(ranks);
    return ranks;
  }

  private static Importance byItself(Node node) {
    Importance own = Importance.EMPTY;
    for (Claim claim : node.claims()) {
      boolean cached = claim == Claim.STARTED_SERVICE && node.hasShownUi();
      own =
          own.with(
              new Importance(
                  cached ? Adj.CACHED : claim.adj,
                  claim.state,
                  claim.capabilities(),
                  cached ? "cch-started-ui-services" : claim.label,
                  null));
    }
    return own;
  }

  private static Importance lent(Use use, Node client, Importance rank, Node host) {
    boolean keptCached = host.hasShownUi() && rank.adj() > Adj.PERCEPTIBLE;
    ProcessState state =
        rank.state().atLeast(ProcessState.LAST_ACTIVITY) ? rank.state() : ProcessState.CACHED_EMPTY;
    if (use.provider()) {
      int adj = keptCached ? Adj.CACHED : Math.max(rank.adj(), Adj.FOREGROUND);
      return new Importance(adj, providerState(state), 0, "provider", client.name());
    }
    if (use.has(BIND_WAIVE_PRIORITY)) {
      return Importance.EMPTY;
    }
    boolean capable =
        use.has(BIND_INCLUDE_CAPABILITIES)
            || (client.lendsCapabilities()
                && state == ProcessState.TOP
                && !use.has(BIND_NOT_FOREGROUND));
    int capabilities = capable ? rank.capabilities() : 0;
    if (use.has(BIND_ALLOW_OOM_MANAGEMENT) && host.hasShownUi()) {
      return new Importance(Adj.CACHED, ProcessState.CACHED_EMPTY, capabilities, "service", null);
    }
    int adj = keptCached ? Adj.CACHED : serviceAdj(use, rank.adj());
    return new Importance(
        adj,
        adj == Adj.PERSISTENT_SERVICE ? ProcessState.PERSISTENT : serviceState(use, state),
        capabilities,
        "service",
        client.name());
  }

  private static ProcessState providerState(ProcessState client) {
    if (client == ProcessState.TOP) {
      return ProcessState.BOUND_TOP;
    }
    return client.worst(ProcessState.BOUND_FOREGROUND_SERVICE);
  }

  private static int serviceAdj(Use use, int clientAdj) {
    if (use.has(BIND_ABOVE_CLIENT | BIND_IMPORTANT)) {
      return Math.max(clientAdj, Adj.PERSISTENT_SERVICE);
    }
    return Math.max(clientAdj, use.has(BIND_NOT_PERCEPTIBLE) ? Adj.PERCEPTIBLE_LOW : Adj.VISIBLE);
  }

  private static ProcessState serviceState(Use use, ProcessState client) {
    if (use.has(BIND_NOT_FOREGROUND)) {
      return client.worst(ProcessState.TRANSIENT_BACKGROUND);
    }
    return switch (client) {
      case PERSISTENT ->
          use.has(BIND_FOREGROUND_SERVICE)
              ? ProcessState.BOUND_FOREGROUND_SERVICE
              : ProcessState.IMPORTANT_FOREGROUND;
      case TOP -> ProcessState.BOUND_TOP;
      default -> client;
    };
  }

  /** Cached processes with activities and empty ones take alternate slots, oldest highest. */
  private static void spreadCached(List<Importance> ranks) {
    int withActivities = 0;
    int empty = 0;
    for (int i = 0; i < ranks.size(); i++) {
      Importance rank = ranks.get(i);
      if (rank.adj() >= Adj.CACHED) {
        int offset =
            rank.state() == ProcessState.CACHED_ACTIVITY
                ? CACHED_STEP * withActivities++
                : CACHED_STEP * empty++ + EMPTY_OFFSET;
        ranks.set(i, rank.withAdj(Math.min(Adj.CACHED + offset, Adj.CACHED_MAX)));
      }
    }
  }
}
