package dev.bindersim.testkit.internal.fuzz.model;

import java.util.OptionalInt;

/** The timers of one process's use of one remote provider (D3, D8). */
final class Link {
  private static final long CACHED_MILLIS = 1_000;
  private static final long LINGER_MILLIS = 5_000;
  private static final long NONE = -1;

  final int hostPid;

  /** When the client will give up its last, unused reference. */
  private long removalMillis = NONE;

  /** When the activity manager will subtract a last reference that was given up. */
  private long lingerMillis = NONE;

  private long maybeCachedMillis = NONE;
  private long doubtMillis = NONE;

  Link(int hostPid) {
    this.hostPid = hostPid;
  }

  /** The client has taken or let go of a reference. */
  void used(long nowMillis, boolean stillHeld) {
    passTime(nowMillis);
    removalMillis = stillHeld ? NONE : nowMillis + CACHED_MILLIS;
    if (doubtMillis > nowMillis) {
      doubtMillis = nowMillis + CACHED_MILLIS + LINGER_MILLIS;
    }
  }

  /** The client may have taken a reference and let it go. */
  void maybeUsed(long nowMillis) {
    maybeCachedMillis = nowMillis + CACHED_MILLIS;
    doubtMillis = nowMillis + CACHED_MILLIS + LINGER_MILLIS;
  }

  /** Whether the client has the binder although it holds nothing. */
  Maybe isCached(long nowMillis) {
    return removalMillis > nowMillis
        ? Maybe.YES
        : maybeCachedMillis > nowMillis ? Maybe.UNKNOWN : Maybe.NO;
  }

  /** The unstable references that only await a timer, if their number is known. */
  OptionalInt idleReferences(long nowMillis) {
    passTime(nowMillis);
    return doubtMillis > nowMillis
        ? OptionalInt.empty()
        : OptionalInt.of((removalMillis == NONE ? 0 : 1) + (lingerMillis > nowMillis ? 1 : 0));
  }

  private void passTime(long nowMillis) {
    if (removalMillis == NONE || removalMillis > nowMillis) {
      return;
    }
    if (lingerMillis == removalMillis) {
      // Timers of two processes are due together, and either may fire first.
      doubtMillis = Math.max(doubtMillis, removalMillis + LINGER_MILLIS);
    } else if (lingerMillis < removalMillis) {
      lingerMillis = removalMillis + LINGER_MILLIS;
    }
    removalMillis = NONE;
  }
}
