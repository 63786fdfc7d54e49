package dev.bindersim.sdk.internal.component;

import android.app.Activity;
import android.app.Application;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Bundle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the framework drive an activity without adding to Activity's public members. */
public abstract class ActivityAccess {
  private static volatile @Nullable ActivityAccess installed;

  /** The lifecycle callbacks. Those that take a Bundle are given the saved state. */
  public enum Step {
    CREATE,
    RESTART,
    START,
    RESTORE_STATE,
    POST_CREATE,
    RESUME,
    PAUSE,
    SAVE_STATE,
    STOP,
    DESTROY
  }

  /** What an activity has of the process that runs it. */
  public interface Host {
    /** The number by which the system server knows the activity. */
    int id();

    ActivityInfo info();

    /** Runs {@code delivery} later on the main thread, with the activity not resumed. */
    void interrupt(Runnable delivery);

    /** Replaces the instance soon, as a configuration change would. */
    void recreate();

    boolean isRecreating();
  }

  /** Called once, when Activity is initialised. */
  public static void install(ActivityAccess access) {
    installed = access;
  }

  /** Available once any activity exists. */
  public static ActivityAccess get() {
    return Objects.requireNonNull(installed);
  }

  public abstract void attach(
      Activity activity, Context base, Application application, Intent intent, Host host);

  public abstract void perform(Activity activity, Step step, @Nullable Bundle state);

  public abstract void deliver(Activity activity, IComponentHost.Mail mail);

  /** Notes that the system is finishing the activity. */
  public abstract void markFinishing(Activity activity);
}
