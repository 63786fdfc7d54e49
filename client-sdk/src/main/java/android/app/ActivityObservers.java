package android.app;

import android.app.Application.ActivityLifecycleCallbacks;
import android.os.Bundle;
import dev.bindersim.sdk.internal.app.ApplicationAccess;
import dev.bindersim.sdk.internal.component.ActivityAccess.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Tells the application's lifecycle callbacks, and one activity's own, of each step. */
final class ActivityObservers {
  private final Activity activity;
  private final List<ActivityLifecycleCallbacks> own = new CopyOnWriteArrayList<>();

  ActivityObservers(Activity activity) {
    this.activity = activity;
  }

  void add(ActivityLifecycleCallbacks callbacks) {
    own.add(callbacks);
  }

  void remove(ActivityLifecycleCallbacks callbacks) {
    own.remove(callbacks);
  }

  void before(Step step, @Nullable Bundle state) {
    for (ActivityLifecycleCallbacks observer : observers(true, isWindingDown(step))) {
      switch (step) {
        case CREATE -> observer.onActivityPreCreated(activity, state);
        case START -> observer.onActivityPreStarted(activity);
        case RESUME -> observer.onActivityPreResumed(activity);
        case PAUSE -> observer.onActivityPrePaused(activity);
        case SAVE_STATE ->
            observer.onActivityPreSaveInstanceState(activity, Objects.requireNonNull(state));
        case STOP -> observer.onActivityPreStopped(activity);
        case DESTROY -> observer.onActivityPreDestroyed(activity);
        default -> {}
      }
    }
  }

  /** For the moment when the activity calls through to its superclass. */
  void during(Step step, @Nullable Bundle state) {
    for (ActivityLifecycleCallbacks observer :
        observers(!isWindingDown(step), isWindingDown(step))) {
      switch (step) {
        case CREATE -> observer.onActivityCreated(activity, state);
        case START -> observer.onActivityStarted(activity);
        case RESUME -> observer.onActivityResumed(activity);
        case PAUSE -> observer.onActivityPaused(activity);
        case SAVE_STATE ->
            observer.onActivitySaveInstanceState(activity, Objects.requireNonNull(state));
        case STOP -> observer.onActivityStopped(activity);
        case DESTROY -> observer.onActivityDestroyed(activity);
        default -> {}
      }
    }
  }

  void after(Step step, @Nullable Bundle state) {
    for (ActivityLifecycleCallbacks observer : observers(false, isWindingDown(step))) {
      switch (step) {
        case CREATE -> observer.onActivityPostCreated(activity, state);
        case START -> observer.onActivityPostStarted(activity);
        case RESUME -> observer.onActivityPostResumed(activity);
        case PAUSE -> observer.onActivityPostPaused(activity);
        case SAVE_STATE ->
            observer.onActivityPostSaveInstanceState(activity, Objects.requireNonNull(state));
        case STOP -> observer.onActivityPostStopped(activity);
        case DESTROY -> observer.onActivityPostDestroyed(activity);
        default -> {}
      }
    }
  }

  private static boolean isWindingDown(Step step) {
    return step.compareTo(Step.PAUSE) >= 0;
  }

  private List<ActivityLifecycleCallbacks> observers(
      boolean applicationFirst, boolean ownReversed) {
    List<ActivityLifecycleCallbacks> all = new ArrayList<>(own);
    if (activity.getClass() == Activity.class) {
      return all; // A stand-in runs no app code. AndroidX's callbacks would add a fragment to it.
    }
    if (ownReversed) {
      Collections.reverse(all);
    }
    all.addAll(
        applicationFirst ? 0 : all.size(),
        ApplicationAccess.get().activityCallbacks(activity.getApplication()));
    return all;
  }
}
