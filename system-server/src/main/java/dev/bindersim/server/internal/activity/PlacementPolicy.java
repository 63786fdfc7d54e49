package dev.bindersim.server.internal.activity;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TASK;
import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP;
import static android.content.Intent.FLAG_ACTIVITY_MULTIPLE_TASK;
import static android.content.Intent.FLAG_ACTIVITY_NEW_DOCUMENT;
import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static android.content.Intent.FLAG_ACTIVITY_REORDER_TO_FRONT;
import static android.content.Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED;
import static android.content.Intent.FLAG_ACTIVITY_SINGLE_TOP;
import static android.content.pm.ActivityInfo.LAUNCH_MULTIPLE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE_PER_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;

import android.net.Uri;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the task and the instance for one start, by launch mode and flags. It changes nothing.
 */
final class PlacementPolicy {
  private final Screen screen;
  private final ActivityRecord started;
  private final @Nullable ActivityRecord source;
  private final int mode;

  private PlacementPolicy(Screen screen, ActivityRecord started, @Nullable ActivityRecord source) {
    this.screen = screen;
    this.started = started;
    this.source =
        source == null || source.finishing || source.userId() != started.userId() ? null : source;
    this.mode = started.info.launchMode;
  }

  static Placement place(Screen screen, ActivityRecord started, @Nullable ActivityRecord source) {
    return new PlacementPolicy(screen, started, source).place();
  }

  private Placement place() {
    Task reused = null;
    Task task;
    if (source != null && (started.resultRequest != null || !wantsOwnTask(source))) {
      task = source.task();
    } else {
      reused = reusableTask();
      task = reused;
    }
    Placement placement = task == null ? Placement.NEW_TASK : within(task, reused != null);
    ActivityRecord top = task == null ? screen.top() : task.top();
    boolean onTopAlready = top != null && top.realName().equals(started.realName());
    return placement.adds()
            && top != null
            && onTopAlready
            && isSingleTop()
            && placement.cleared().isEmpty()
        ? Placement.deliver(top, List.of())
        : placement;
  }

  private boolean wantsOwnTask(ActivityRecord from) {
    return started.hasFlag(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_NEW_DOCUMENT)
        || isSingleInItsTask()
        || from.info.launchMode == LAUNCH_SINGLE_INSTANCE;
  }

  private boolean isSingleInItsTask() {
    return mode == LAUNCH_SINGLE_TASK
        || mode == LAUNCH_SINGLE_INSTANCE
        || mode == LAUNCH_SINGLE_INSTANCE_PER_TASK;
  }

  private boolean isSingleTop() {
    return mode == LAUNCH_SINGLE_TOP || started.hasFlag(FLAG_ACTIVITY_SINGLE_TOP);
  }

  private static boolean isDocument(ActivityRecord activity) {
    int mode = activity.info.launchMode;
    return activity.hasFlag(FLAG_ACTIVITY_NEW_DOCUMENT)
        && mode != LAUNCH_SINGLE_TASK
        && mode != LAUNCH_SINGLE_INSTANCE;
  }

  /** A task founded by the same class is best; failing that, one of the same affinity will do. */
  private @Nullable Task reusableTask() {
    if (started.hasFlag(FLAG_ACTIVITY_MULTIPLE_TASK)
        && mode != LAUNCH_SINGLE_TASK
        && mode != LAUNCH_SINGLE_INSTANCE) {
      return null;
    }
    Task ofSameAffinity = null;
    for (Task task : screen.tasks) {
      ActivityRecord top = task.top();
      if (top == null
          || (top.info.launchMode == LAUNCH_SINGLE_INSTANCE) != (mode == LAUNCH_SINGLE_INSTANCE)) {
        continue;
      }
      if (task.founder.realName().equals(started.realName())
          && Objects.equals(documentOf(task.founder), documentOf(started))) {
        return task;
      }
      if (ofSameAffinity == null && joinsByAffinity(task)) {
        ofSameAffinity = task;
      }
    }
    return ofSameAffinity;
  }

  private static @Nullable Uri documentOf(ActivityRecord activity) {
    return isDocument(activity) ? activity.intent.getData() : null;
  }

  /** An affinity is shared only within a uid. */
  private boolean joinsByAffinity(Task task) {
    return mode != LAUNCH_SINGLE_INSTANCE
        && mode != LAUNCH_SINGLE_INSTANCE_PER_TASK
        && !isDocument(started)
        && !isDocument(task.founder)
        && task.affinity != null
        && task.affinity.equals(started.info.taskAffinity)
        && task.founder.uid() == started.uid();
  }

  private Placement within(Task task, boolean reused) {
    List<ActivityRecord> live = task.live();
    if (reused && started.hasFlag(FLAG_ACTIVITY_CLEAR_TASK)) {
      return Placement.add(task, live);
    }
    ActivityRecord instance = task.find(started.realName());
    boolean reopensDocument = isDocument(started) && !started.hasFlag(FLAG_ACTIVITY_MULTIPLE_TASK);
    if (started.hasFlag(FLAG_ACTIVITY_CLEAR_TOP) || reopensDocument || isSingleInItsTask()) {
      if (instance == null) {
        return Placement.add(task, List.of());
      }
      int position = live.indexOf(instance);
      return mode == LAUNCH_MULTIPLE && !isSingleTop() && !reopensDocument
          ? Placement.add(task, live.subList(position, live.size()))
          : Placement.deliver(instance, live.subList(position + 1, live.size()));
    }
    if (started.hasFlag(FLAG_ACTIVITY_REORDER_TO_FRONT) && instance != null) {
      return Placement.deliver(instance, List.of());
    }
    if (reused
        && !(isSingleTop() && instance != null && instance.equals(task.top()))
        && repeatsFounder(task)) {
      return Placement.reveal(task);
    }
    return Placement.add(task, List.of());
  }

  private boolean repeatsFounder(Task task) {
    return task.founder.realName().equals(started.realName())
        ? task.founder.intent.filterEquals(started.intent)
        : started.hasFlag(FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
  }
}
