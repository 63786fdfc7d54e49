package dev.bindersim.server.internal.service;

import java.util.List;

/** How long one service waits before each restart (C31, C32). It reads no clock. */
final class RestartBackoff {
  static final int MAX_CRASHES = 16;
  private static final long FIRST_DELAY_MILLIS = 1_000;
  private static final int GROWTH = 4;
  private static final long STABLE_AFTER_MILLIS = 60_000;
  private static final long CRASHES_COUNT_WITHIN_MILLIS = 120_000;
  private static final long DELAY_PER_CRASH_MILLIS = 30 * 60_000;
  private static final long SPACING_MILLIS = 10_000;

  private long delayMillis;
  private long startedAt;
  private int crashes;

  void started(long now) {
    startedAt = now;
  }

  void crashed(long now) {
    crashes = now > startedAt + CRASHES_COUNT_WITHIN_MILLIS ? 1 : crashes + 1;
  }

  boolean hasGivenUp() {
    return crashes >= MAX_CRASHES;
  }

  /**
   * A persistent app's service restarts at once, and never gives up. One that keeps crashing
   * pauses, which Android does not, so that the device can settle.
   */
  long nextIfPersistent() {
    return hasGivenUp() ? FIRST_DELAY_MILLIS : 0;
  }

  /** Somebody asked for the service anew. */
  void reset() {
    delayMillis = 0;
  }

  /**
   * Returns the delay before the next restart.
   *
   * @param unfinishedMillis how long the oldest start that is to be redelivered had been running
   * @param otherRestarts when other services are due to restart
   */
  long next(long now, long unfinishedMillis, List<Long> otherRestarts) {
    long least = Math.max(FIRST_DELAY_MILLIS, 2 * unfinishedMillis);
    if (delayMillis == 0) {
      delayMillis = least;
    } else if (crashes > 1) {
      delayMillis = DELAY_PER_CRASH_MILLIS * (crashes - 1);
    } else if (now > startedAt + Math.max(STABLE_AFTER_MILLIS, 2 * unfinishedMillis)) {
      delayMillis = least;
    } else {
      delayMillis = Math.max(least, delayMillis * GROWTH);
    }
    long due = now + delayMillis;
    for (long other : otherRestarts.stream().sorted().toList()) {
      if (due >= other - SPACING_MILLIS && due < other + SPACING_MILLIS) {
        due = other + SPACING_MILLIS;
      }
    }
    delayMillis = due - now;
    return delayMillis;
  }
}
