package dev.bindersim.testkit.internal.trace;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of a timeline. Its fields are the page's data, and are filled in as events arrive. */
final class Item {
  /** What a row shows. */
  enum Kind {
    /** A line typed into the shell. */
    STEP,
    /** What the shell then asked of one process. */
    COMMAND,
    START,
    CALL,
    /** A call's reply that is an exception, or its lack of one. */
    FAILURE,
    REFS,
    /** A refusal, an ignored call or a missing provider. */
    REFUSAL,
    FAULT,
    DEATH
  }

  final Kind kind;

  /** Real time since the first event. */
  final long micros;

  /** The device's own clock, which may be virtual. */
  final long uptimeMillis;

  final int lane;
  final int pid;
  final int thread;
  final Map<String, String> details = new LinkedHashMap<>();
  String text;
  boolean housekeeping;

  /** The lane of a call's receiver, or of the process that a refusal is for. */
  @Nullable Integer other;

  /** How long a two-way call took, once it has returned. */
  @Nullable Long durationMicros;

  /** What {@code why} says of it. */
  @Nullable Story why;

  /** The place of the death that caused this one, or of the call that this failure answers. */
  @Nullable Integer cause;

  Item(Kind kind, long micros, long uptimeMillis, int lane, int pid, int thread, String text) {
    this.kind = kind;
    this.micros = micros;
    this.uptimeMillis = uptimeMillis;
    this.lane = lane;
    this.pid = pid;
    this.thread = thread;
    this.text = text;
  }
}
