package dev.bindersim.server.internal.activity;

import android.content.Intent;
import android.os.Binder;
import android.os.Bundle;
import android.os.Process;
import dev.bindersim.sdk.internal.component.IActivityTaskManager;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.activity.ActivityRecord.State;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.permission.CrossUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.uri.ApprovedGrants;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The calls that apps make about activities. An app can name only those that its process runs. */
final class ActivityCalls implements IActivityTaskManager {
  private final SystemServices services;
  private final ActivityHistory history;
  private final ActivityStarter starter;
  private final DeviceAccess access;
  private final Object lock;

  ActivityCalls(
      SystemServices services,
      ActivityHistory history,
      ActivityStarter starter,
      DeviceAccess access) {
    this.services = services;
    this.history = history;
    this.starter = starter;
    this.access = access;
    this.lock = services.activityManager().lock();
  }

  private @Nullable ActivityRecord callersActivity(int id) {
    synchronized (lock) {
      return history.find(id, Binder.getCallingPid());
    }
  }

  /** Runs a change on one of the caller's activities, if it is still in the history. */
  private void change(int id, Consumer<ActivityRecord> change) {
    synchronized (lock) {
      ActivityRecord activity = callersActivity(id);
      if (activity != null) {
        change.accept(activity);
        history.advance();
      }
    }
  }

  @Override
  public boolean startActivity(Start start) {
    return startActivities(List.of(start));
  }

  @Override
  public boolean startActivities(List<Start> starts) {
    try {
      ActivityRecord source = starts.isEmpty() ? null : callersActivity(starts.get(0).source());
      for (Start start : starts) {
        StartResult result = starter.start(request(start, source));
        if (result.kind() == StartResult.Kind.NOT_FOUND) {
          return false;
        }
        source = result.activity() == null ? source : result.activity();
      }
      return true;
    } finally {
      synchronized (lock) {
        history.advance();
      }
    }
  }

  private StartRequest request(Start start, @Nullable ActivityRecord source) {
    Caller caller = access.caller(start.callingPackage());
    services.activityManager().enforceNotIsolatedCaller("startActivityAsUser");
    InstalledPackage named =
        services.packages().snapshot().find(start.callingPackage(), caller.userId());
    if (caller.uid() != Process.ROOT_UID
        && caller.uid() != Process.SYSTEM_UID
        && (named == null || named.uid(caller.userId()) != caller.uid())) {
      throw Ruling.denial(
          ActivityHistory.TAG,
          "Permission Denial: package="
              + start.callingPackage()
              + " does not belong to uid="
              + caller.uid(),
          new Reasons()
              .failed(
                  "the context is one of %s, which is not a package of uid %d",
                  start.callingPackage(), caller.uid()));
    }
    int userId =
        services
            .permissions()
            .handleIncomingUser(
                caller.pid(),
                caller.uid(),
                start.userId(),
                false,
                CrossUser.NON_FULL,
                "startActivityAsUser",
                null);
    return new StartRequest(
        caller,
        start.intent(),
        start.resolvedType(),
        userId,
        start.origin(),
        source,
        resultRequest(start, source));
  }

  private ActivityRecord.@Nullable ResultRequest resultRequest(
      Start start, @Nullable ActivityRecord source) {
    synchronized (lock) {
      if (source == null) {
        return null;
      }
      if ((start.intent().getFlags() & Intent.FLAG_ACTIVITY_FORWARD_RESULT) != 0) {
        ActivityRecord.ResultRequest forwarded = source.resultRequest;
        source.resultRequest = null;
        return forwarded;
      }
      return start.requestCode() < 0 || source.finishing
          ? null
          : new ActivityRecord.ResultRequest(source, start.requestCode());
    }
  }

  @Override
  public void finishActivity(int id, int resultCode, @Nullable Intent data, FinishScope scope) {
    if (data != null && data.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    ActivityRecord.ResultRequest request;
    synchronized (lock) {
      ActivityRecord activity = callersActivity(id);
      request = activity == null ? null : activity.resultRequest;
    }
    ApprovedGrants grants =
        request == null
            ? ApprovedGrants.NONE
            : services
                .uriGrants()
                .approve(
                    data,
                    Binder.getCallingUid(),
                    request.to().info.packageName,
                    request.to().userId());
    change(
        id,
        activity -> {
          List<ActivityRecord> others = alsoFinished(activity, scope);
          history.finish(activity, resultCode, data, grants);
          others.forEach(history::finish);
        });
  }

  private static List<ActivityRecord> alsoFinished(ActivityRecord activity, FinishScope scope) {
    List<ActivityRecord> live = activity.task().live();
    int end = Math.max(0, live.indexOf(activity));
    int start = end;
    while (scope == FinishScope.AFFINITY
        && start > 0
        && Objects.equals(live.get(start - 1).info.taskAffinity, activity.info.taskAffinity)) {
      start--;
    }
    return scope == FinishScope.TASK && activity.task().isRoot(activity)
        ? live
        : live.subList(start, end);
  }

  @Override
  public void finishStartedFor(int id, int requestCode) {
    change(
        id,
        activity -> {
          ActivityRecord.ResultRequest request =
              new ActivityRecord.ResultRequest(activity, requestCode);
          history.matching(other -> request.equals(other.resultRequest)).forEach(history::finish);
        });
  }

  @Override
  public boolean moveTaskToBack(int id, boolean evenIfNotRoot) {
    synchronized (lock) {
      ActivityRecord activity = callersActivity(id);
      if (activity == null || !(evenIfNotRoot || activity.task().isRoot(activity))) {
        return false;
      }
      history.screen(activity.userId()).moveToBack(activity.task());
      history.advance();
      return true;
    }
  }

  @Override
  public Facts facts(int id) {
    synchronized (lock) {
      ActivityRecord activity = callersActivity(id);
      if (activity == null) {
        return new Facts(-1, false, null, null);
      }
      ActivityRecord.ResultRequest request = activity.resultRequest;
      return new Facts(
          activity.task().id,
          activity.task().isRoot(activity),
          request == null ? null : request.to().name(),
          activity.launchedFromPackage);
    }
  }

  @Override
  public void activityResumed(int id) {
    acknowledge(id, State.RESUMING, null);
  }

  @Override
  public void activityPaused(int id) {
    acknowledge(id, State.PAUSING, null);
  }

  @Override
  public void activityStopped(int id, @Nullable Bundle savedState) {
    acknowledge(id, State.STOPPING, savedState);
  }

  @Override
  public void activityDestroyed(int id) {
    acknowledge(id, State.DESTROYING, null);
  }

  private void acknowledge(int id, State step, @Nullable Bundle savedState) {
    change(id, activity -> history.acknowledge(activity, step, savedState));
  }
}
