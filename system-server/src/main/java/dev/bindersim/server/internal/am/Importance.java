package dev.bindersim.server.internal.am;

import org.jspecify.annotations.Nullable;

/**
 * How much a process matters.
 *
 * @param capabilities what it may use in the foreground only, as {@link UidStateListener} has it
 * @param cause Android's word for what set the adj
 * @param client the process that lent the adj, if one did
 */
record Importance(
    int adj, ProcessState state, int capabilities, String cause, @Nullable String client) {
  static final Importance UNRANKED =
      new Importance(Adj.INVALID, ProcessState.NONEXISTENT, 0, "unranked", null);
  static final Importance EMPTY =
      new Importance(Adj.CACHED, ProcessState.CACHED_EMPTY, 0, "cch-empty", null);

  /** The better of each part. */
  Importance with(Importance other) {
    Importance lead =
        other.adj < adj || (other.adj == adj && !state.atLeast(other.state)) ? other : this;
    return new Importance(
        lead.adj,
        state.best(other.state),
        capabilities | other.capabilities,
        lead.cause,
        lead.client);
  }

  Importance withAdj(int newAdj) {
    return new Importance(newAdj, state, capabilities, cause, client);
  }

  String explain() {
    return client == null ? cause : cause + ", for " + client;
  }
}
