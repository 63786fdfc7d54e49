package dev.bindersim.server.internal.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a start leads.
 *
 * @param task the task that comes to the front, or null for a new one
 * @param cleared the activities that finish to make way
 * @param existing the instance that gets the intent in place of a new one
 * @param adds whether a new instance is made
 */
record Placement(
    @Nullable Task task,
    List<ActivityRecord> cleared,
    @Nullable ActivityRecord existing,
    boolean adds) {
  static final Placement NEW_TASK = new Placement(null, List.of(), null, true);

  static Placement add(Task task, List<ActivityRecord> cleared) {
    return new Placement(task, cleared, null, true);
  }

  static Placement deliver(ActivityRecord existing, List<ActivityRecord> cleared) {
    return new Placement(existing.task(), cleared, existing, false);
  }

  /** The task is shown as it was left; the intent goes nowhere and grants nothing. */
  static Placement reveal(Task task) {
    return new Placement(task, List.of(), null, false);
  }
}
