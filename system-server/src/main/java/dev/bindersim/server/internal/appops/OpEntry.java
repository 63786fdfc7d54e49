package dev.bindersim.server.internal.appops;

import dev.bindersim.sdk.internal.permission.Attribution;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One op of one package: its package mode, and the latest accesses. Not thread-safe. */
final class OpEntry {
  static final int SELF = 1;
  static final int TRUSTED_PROXY = 2;
  static final int UNTRUSTED_PROXY = 4;
  static final int TRUSTED_PROXIED = 8;
  static final int UNTRUSTED_PROXIED = 16;

  /** Stands for a time or a duration that was never recorded. */
  static final long NEVER = -1;

  /**
   * What accesses are kept apart by.
   *
   * @param role one of the five constants (O17)
   */
  record Circumstance(@Nullable String tag, int uidLevel, int role) {}

  /** The latest access and refusal in one circumstance, in wall-clock milliseconds. */
  record History(long accessTime, long rejectTime, long duration, @Nullable Attribution proxy) {
    static final History NONE = new History(NEVER, NEVER, NEVER, null);
  }

  private final Map<Circumstance, History> histories = new LinkedHashMap<>();
  private int mode;

  OpEntry(int mode) {
    this.mode = mode;
  }

  int mode() {
    return mode;
  }

  void setMode(int mode) {
    this.mode = mode;
  }

  Map<Circumstance, History> histories() {
    return Collections.unmodifiableMap(histories);
  }

  void put(Circumstance when, History history) {
    histories.put(when, history);
  }

  void accessed(Circumstance when, long time, long duration, @Nullable Attribution proxy) {
    put(
        when,
        new History(
            time, histories.getOrDefault(when, History.NONE).rejectTime(), duration, proxy));
  }

  void rejected(Circumstance when, long time) {
    History past = histories.getOrDefault(when, History.NONE);
    put(when, new History(past.accessTime(), time, past.duration(), past.proxy()));
  }

  /** The latest of all circumstances, or of those with one tag. */
  History latest(@Nullable String onlyTag) {
    History access = History.NONE;
    long rejectTime = NEVER;
    for (Map.Entry<Circumstance, History> entry : histories.entrySet()) {
      History history = entry.getValue();
      if (onlyTag == null || onlyTag.equals(entry.getKey().tag())) {
        access = history.accessTime() > access.accessTime() ? history : access;
        rejectTime = Math.max(rejectTime, history.rejectTime());
      }
    }
    return new History(access.accessTime(), rejectTime, access.duration(), access.proxy());
  }
}
