package dev.bindersim.server.internal.activity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One user's tasks. Each user has a screen of their own, with one activity in front. */
final class Screen {
  /** Front first. */
  final List<Task> tasks = new ArrayList<>();

  /** The stopped activity of another process that the user left last. */
  @Nullable ActivityRecord previous;

  /** The activity that should be in front. */
  @Nullable ActivityRecord top() {
    return tasks.stream().map(Task::top).filter(Objects::nonNull).findFirst().orElse(null);
  }

  List<ActivityRecord> activities() {
    return tasks.stream().flatMap(task -> task.activities.stream()).toList();
  }

  void moveToFront(Task task) {
    tasks.remove(task);
    tasks.add(0, task);
  }

  void moveToBack(Task task) {
    tasks.remove(task);
    tasks.add(task);
  }
}
