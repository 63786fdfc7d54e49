package dev.bindersim.server.internal.activity;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Bundle;
import android.os.SystemClock;
import android.util.Log;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.activity.ActivityRecord.State;
import dev.bindersim.server.internal.am.Claim;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.am.ProcessStart;
import dev.bindersim.server.internal.component.AppMessenger;
import dev.bindersim.server.internal.component.Deadline;
import dev.bindersim.server.internal.uri.ApprovedGrants;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the apps' activities in step with the tasks: the one that leaves the front is paused, the
 * new one resumed, and only then are the others stopped or destroyed. All methods need the activity
 * manager's lock.
 */
final class ActivityHistory {
  static final String TAG = "ActivityTaskManager";
  private static final long PAUSE_TIMEOUT_MILLIS = 500;
  private static final long STEP_TIMEOUT_MILLIS = 10_000;
  private static final long GRACE_MILLIS = 10_000;

  /**
   * Android relaunches a visible activity without end, and a device that did so would never settle.
   */
  private static final int MAX_LAUNCHES_WITHOUT_RESUME = 3;

  private final SystemServices services;
  private final AppMessenger messenger;
  private final Map<Integer, Screen> screens = new TreeMap<>();
  private final Map<Integer, ActivityRecord> byId = new HashMap<>();
  private final Map<Integer, Long> lastActiveByUid = new HashMap<>();

  ActivityHistory(SystemServices services) {
    this.services = services;
    this.messenger = new AppMessenger(services);
  }

  Screen screen(int userId) {
    return screens.computeIfAbsent(userId, user -> new Screen());
  }

  Map<Integer, Screen> screens() {
    return screens;
  }

  List<ActivityRecord> matching(Predicate<ActivityRecord> test) {
    return screens.values().stream()
        .flatMap(screen -> screen.activities().stream())
        .filter(test)
        .toList();
  }

  /** The activity, if the process with that pid runs it. */
  @Nullable ActivityRecord find(int id, int pid) {
    ActivityRecord activity = byId.get(id);
    return activity != null && activity.process != null && activity.process.pid() == pid
        ? activity
        : null;
  }

  void add(ActivityRecord activity, Task task) {
    task.putOnTop(activity);
    byId.put(activity.id, activity);
  }

  /** Whether the uid had an activity launched, or finished one in front, a moment ago. */
  boolean wasRecentlyActive(int uid) {
    Long last = lastActiveByUid.get(uid);
    return last != null && SystemClock.uptimeMillis() - last < GRACE_MILLIS;
  }

  /**
   * Marks the activity as finishing and sends its result (C19). It is destroyed by {@link
   * #advance}.
   */
  void finish(
      ActivityRecord activity, int resultCode, @Nullable Intent data, ApprovedGrants grants) {
    if (activity.finishing) {
      return;
    }
    activity.finishing = true;
    if (activity.isInFront()) {
      lastActiveByUid.put(activity.uid(), SystemClock.uptimeMillis());
    }
    ActivityRecord.ResultRequest request = activity.resultRequest;
    activity.resultRequest = null;
    if (request != null && request.to().state != State.REMOVED) {
      services.uriGrants().grant(grants, request.to().grants);
      request.to().results.add(new IComponentHost.ActivityResult(request.code(), resultCode, data));
    }
  }

  void finish(ActivityRecord activity) {
    finish(activity, Activity.RESULT_CANCELED, null, ApprovedGrants.NONE);
  }

  static void cancel(ActivityRecord.@Nullable ResultRequest request) {
    if (request != null) {
      request
          .to()
          .results
          .add(new IComponentHost.ActivityResult(request.code(), Activity.RESULT_CANCELED, null));
    }
  }

  /** Takes the activity out of the history, which ends its grants (C21). */
  void remove(ActivityRecord activity, String fate) {
    finish(activity);
    enter(activity, State.REMOVED);
    setClaim(activity, null);
    services.uriGrants().endOwner(activity.grants, fate);
    byId.remove(activity.id);
    Task task = activity.task();
    task.activities.remove(activity);
    if (task.activities.isEmpty()) {
      screen(activity.userId()).tasks.remove(task);
    }
    announceArrival(activity);
  }

  /** Sends whatever calls the present state of the tasks asks for. */
  void advance() {
    for (Screen screen : screens.values()) {
      advance(screen);
      ActivityRecord top = screen.top();
      screen.activities().forEach(activity -> setClaim(activity, claimFor(activity, top, screen)));
    }
  }

  private void advance(Screen screen) {
    boolean pausing = false;
    ActivityRecord top = screen.top();
    for (ActivityRecord activity : screen.activities()) {
      if (activity.isInFront() && !activity.equals(top)) {
        command(
            activity, State.PAUSING, host -> host.pauseActivity(activity.id, activity.finishing));
      } else if (activity.finishing && activity.state == State.NO_INSTANCE) {
        remove(activity, "finished");
      } else if (activity.finishing && activity.state == State.STOPPED) {
        destroy(activity);
      }
      pausing |= activity.state == State.PAUSING;
    }
    if (pausing) {
      return;
    }
    if (top != null && !bringToFront(top)) {
      remove(top, "could not be started");
      advance(screen);
    } else if (top == null || top.state == State.RESUMED) {
      screen.activities().stream()
          .filter(activity -> activity.state == State.PAUSED)
          .forEach(this::putAway);
    }
  }

  /** Returns false if the activity's process cannot be started. */
  private boolean bringToFront(ActivityRecord top) {
    if (top.state == State.NO_INSTANCE) {
      return launch(top);
    }
    if (!top.isInFront() || top.hasMail()) {
      IComponentHost.Mail mail = top.takeMail();
      command(top, State.RESUMING, host -> host.resumeActivity(top.id, mail));
    }
    return true;
  }

  private boolean launch(ActivityRecord activity) {
    ActivityInfo info = activity.info;
    if (activity.process == null) {
      activity.process =
          services
              .activityManager()
              .startProcess(
                  ProcessStart.of(
                      info.processName, info.applicationInfo, "activity", activity.name()));
    }
    if (activity.process != null && activity.process.isAttached()) {
      IComponentHost.Mail mail = activity.takeMail();
      Bundle saved = activity.savedState;
      activity.launchesWithoutResume++;
      lastActiveByUid.put(activity.uid(), SystemClock.uptimeMillis());
      command(
          activity,
          State.RESUMING,
          host -> host.launchActivity(activity.id, activity.intent, info, saved, mail));
    }
    return activity.process != null;
  }

  private void putAway(ActivityRecord activity) {
    if (activity.hasFlag(Intent.FLAG_ACTIVITY_NO_HISTORY)
        || (activity.info.flags & ActivityInfo.FLAG_NO_HISTORY) != 0) {
      finish(activity);
    }
    if (activity.finishing) {
      destroy(activity);
    } else {
      command(activity, State.STOPPING, host -> host.stopActivity(activity.id));
    }
  }

  private void destroy(ActivityRecord activity) {
    command(activity, State.DESTROYING, host -> host.destroyActivity(activity.id));
  }

  /** An app that does not answer in time is treated as if it had. */
  private void command(ActivityRecord activity, State awaiting, AppMessenger.Call call) {
    enter(activity, awaiting);
    Deadline deadline = new Deadline(services);
    activity.deadline = deadline;
    deadline.set(
        awaiting == State.PAUSING ? PAUSE_TIMEOUT_MILLIS : STEP_TIMEOUT_MILLIS,
        () -> {
          Log.w(
              TAG,
              "Activity timeout while "
                  + awaiting.name().toLowerCase(Locale.ROOT)
                  + " for "
                  + activity);
          acknowledge(activity, awaiting, null);
        });
    messenger.tell(Objects.requireNonNull(activity.process), call);
  }

  private static void enter(ActivityRecord activity, State state) {
    activity.state = state;
    if (activity.deadline != null) {
      activity.deadline.cancel();
    }
  }

  /**
   * The app has completed the step {@code done}. An answer to a step that was overtaken is ignored.
   */
  void acknowledge(ActivityRecord activity, State done, @Nullable Bundle savedState) {
    if (activity.state != done) {
      return;
    }
    switch (done) {
      case RESUMING -> {
        enter(activity, State.RESUMED);
        activity.savedState = null;
        activity.restorable = false;
        activity.launchesWithoutResume = 0;
        announceArrival(activity);
      }
      case PAUSING -> {
        enter(activity, State.PAUSED);
        announceArrival(activity);
      }
      case STOPPING -> stopped(activity, savedState);
      case DESTROYING -> remove(activity, "finished");
      default -> throw new IllegalArgumentException(done + " is not a step");
    }
    advance();
  }

  private void stopped(ActivityRecord activity, @Nullable Bundle savedState) {
    enter(activity, State.STOPPED);
    activity.savedState = savedState;
    activity.restorable = true;
    Screen screen = screen(activity.userId());
    ActivityRecord top = screen.top();
    if (top != null && !Objects.equals(top.process, activity.process)) {
      screen.previous = activity;
    }
  }

  private static void announceArrival(ActivityRecord activity) {
    activity.arrivalListeners.forEach(Runnable::run);
    activity.arrivalListeners.clear();
  }

  /** C22. {@code mayRestart} is false after a force-stop, a failed start or too many crashes. */
  void processDied(ProcessRecord process, boolean mayRestart) {
    if (process.hasCrashed()) {
      screens
          .values()
          .forEach(screen -> screen.tasks.forEach(task -> finishCrashed(task, process)));
    }
    for (ActivityRecord activity : matching(candidate -> process.equals(candidate.process))) {
      boolean needsState = (activity.info.flags & ActivityInfo.FLAG_STATE_NOT_NEEDED) == 0;
      activity.process = null;
      activity.claim = null;
      if (activity.finishing
          || !mayRestart
          || activity.launchesWithoutResume >= MAX_LAUNCHES_WITHOUT_RESUME
          || (!activity.restorable && needsState)) {
        Log.w(TAG, "Force removing " + activity + ": app died, no saved state");
        remove(activity, "was lost with its process");
      } else {
        enter(activity, State.NO_INSTANCE);
      }
    }
  }

  /** The activity below goes too unless it has stopped, lest it start the crashing one again. */
  private void finishCrashed(Task task, ProcessRecord process) {
    List<ActivityRecord> live = task.live();
    int top = live.size() - 1;
    if (top < 0 || !process.equals(live.get(top).process)) {
      return;
    }
    forceFinish(live.get(top));
    if (top > 0 && live.get(top - 1).isAwake()) {
      forceFinish(live.get(top - 1));
    }
  }

  private void forceFinish(ActivityRecord activity) {
    Log.w(TAG, "  Force finishing activity " + activity.name().flattenToShortString());
    finish(activity);
  }

  private static Claim claimFor(
      ActivityRecord activity, @Nullable ActivityRecord top, Screen screen) {
    if (activity.equals(top)) {
      return Claim.TOP_ACTIVITY;
    }
    return switch (activity.state) {
      case PAUSING, PAUSED, STOPPING -> Claim.PAUSED_ACTIVITY;
      default ->
          activity.equals(screen.previous) ? Claim.PREVIOUS_ACTIVITY : Claim.STOPPED_ACTIVITY;
    };
  }

  private void setClaim(ActivityRecord activity, @Nullable Claim claim) {
    ProcessRecord process = activity.process;
    if (process == null || claim == activity.claim) {
      return;
    }
    activity.claim = claim;
    if (claim == null) {
      services.activityManager().release(process, activity);
    } else {
      services.activityManager().claim(process, activity, claim);
    }
  }
}
