package dev.bindersim.server.internal.activity;

import android.content.ComponentName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A back stack of activities. */
final class Task {
  final int id;
  final @Nullable String affinity;

  /** Bottom first. Finishing activities stay until they are destroyed. */
  final List<ActivityRecord> activities = new ArrayList<>();

  /** The start that the task stands for, by which a repeated start recognises it. */
  ActivityRecord founder;

  Task(int id, ActivityRecord founder) {
    this.id = id;
    this.affinity = founder.info.taskAffinity;
    this.founder = founder;
  }

  /** Those that are not finishing, bottom first. */
  List<ActivityRecord> live() {
    return activities.stream().filter(activity -> !activity.finishing).toList();
  }

  @Nullable ActivityRecord top() {
    List<ActivityRecord> live = live();
    return live.isEmpty() ? null : live.get(live.size() - 1);
  }

  boolean isRoot(ActivityRecord activity) {
    return live().indexOf(activity) == 0;
  }

  /** The topmost live instance of a class. */
  @Nullable ActivityRecord find(ComponentName realName) {
    return live().stream()
        .filter(activity -> activity.realName().equals(realName))
        .reduce((lower, upper) -> upper)
        .orElse(null);
  }

  boolean hasUid(int uid) {
    return activities.stream().anyMatch(activity -> activity.uid() == uid);
  }

  void putOnTop(ActivityRecord activity) {
    activities.remove(activity);
    activities.add(activity);
    activity.task = this;
  }
}
