package dev.bindersim.sdk.internal.app;

import android.app.Application;
import android.app.Application.ActivityLifecycleCallbacks;
import android.content.Context;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The framework's way into an Application, whose public members must all be Android's. */
public abstract class ApplicationAccess {
  private static volatile @Nullable ApplicationAccess instance;

  /** Called as the Application class is initialised, so before any instance exists. */
  public static void install(ApplicationAccess access) {
    instance = access;
  }

  public static ApplicationAccess get() {
    return Objects.requireNonNull(instance, "no Application has been built");
  }

  public abstract void attach(Application application, Context base);

  /** The callbacks that are registered now, in order of registration. */
  public abstract List<ActivityLifecycleCallbacks> activityCallbacks(Application application);
}
