package dev.bindersim.server.internal.activity;

import org.jspecify.annotations.Nullable;

/**
 * How a start ended, short of an exception.
 *
 * @param activity the one that the start brings to the front, if any
 */
record StartResult(Kind kind, @Nullable ActivityRecord activity) {
  /** The cases that {@code am start} tells apart. */
  enum Kind {
    STARTED,
    DELIVERED_TO_TOP,
    TASK_TO_FRONT,
    NOT_FOUND,
    NOTHING_SHOWN
  }

  static final StartResult NOT_FOUND = new StartResult(Kind.NOT_FOUND, null);
  static final StartResult NOTHING_SHOWN = new StartResult(Kind.NOTHING_SHOWN, null);
}
