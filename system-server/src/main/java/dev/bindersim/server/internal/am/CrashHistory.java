package dev.bindersim.server.internal.am;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Decides which processes crash too often, and remembers those found bad (P20, P21, D32). */
final class CrashHistory {
  /** What a crash amounts to. */
  enum Verdict {
    TOLERATED(""),
    TOO_QUICK("crashed quickly"),
    TOO_MANY("over process crash limit");

    final String text;

    Verdict(String text) {
      this.text = text;
    }
  }

  private static final long QUICK_MILLIS = 2 * 60_000L;
  private static final long COUNTING_MILLIS = 12 * 60 * 60_000L;
  private static final int LIMIT = 12;

  private record Crashes(long firstMillis, long lastMillis, int count) {}

  private final Map<ProcessRecord.Key, Crashes> crashes = new HashMap<>();
  private final Set<ProcessRecord.Key> bad = new HashSet<>();

  /** Counts a crash. A process that is not persistent becomes bad unless it is tolerated. */
  Verdict crashed(ProcessRecord.Key process, boolean persistent, long nowMillis) {
    Crashes before = crashes.get(process);
    boolean counting = before != null && nowMillis - before.firstMillis() <= COUNTING_MILLIS;
    Verdict verdict = Verdict.TOLERATED;
    if (before != null && nowMillis < before.lastMillis() + QUICK_MILLIS) {
      verdict = Verdict.TOO_QUICK;
    } else if (before != null && counting && before.count() >= LIMIT) {
      verdict = Verdict.TOO_MANY;
    }
    if (verdict != Verdict.TOLERATED && !persistent) {
      bad.add(process);
      crashes.remove(process);
    } else if (before != null && counting) {
      crashes.put(process, new Crashes(before.firstMillis(), nowMillis, before.count() + 1));
    } else {
      crashes.put(process, new Crashes(nowMillis, nowMillis, 1));
    }
    return verdict;
  }

  boolean isBad(ProcessRecord.Key process) {
    return bad.contains(process);
  }

  /** Whether a persistent process keeps crashing, and has just done so again. */
  boolean isLooping(ProcessRecord.Key process, long nowMillis) {
    Crashes known = crashes.get(process);
    return known != null && known.count() >= LIMIT && nowMillis < known.lastMillis() + QUICK_MILLIS;
  }

  /** A start from the foreground gives the process a clean slate. */
  void forgive(ProcessRecord.Key process) {
    crashes.remove(process);
    bad.remove(process);
  }

  /** A force-stop forgets crash times; only an uninstall also forgets the bad marks. */
  void forget(Predicate<ProcessRecord.Key> which, boolean badMarks) {
    crashes.keySet().removeIf(which);
    if (badMarks) {
      bad.removeIf(which);
    }
  }
}
