package android.app;

import android.content.ComponentCallbacks;
import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.res.Configuration;
import android.os.Bundle;
import dev.bindersim.sdk.internal.app.ApplicationAccess;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A package's state in one process. Its providers are created before its onCreate runs (P16). */
public class Application extends ContextWrapper implements ComponentCallbacks2 {
  static {
    ApplicationAccess.install(
        new ApplicationAccess() {
          @Override
          public void attach(Application application, Context base) {
            application.attachBaseContext(base);
          }

          @Override
          public List<ActivityLifecycleCallbacks> activityCallbacks(Application application) {
            return List.copyOf(application.activityCallbacks);
          }
        });
  }

  /** Hears of the life of every activity of the application. */
  public interface ActivityLifecycleCallbacks {
    default void onActivityPreCreated(Activity activity, @Nullable Bundle savedState) {}

    void onActivityCreated(Activity activity, @Nullable Bundle savedState);

    default void onActivityPostCreated(Activity activity, @Nullable Bundle savedState) {}

    default void onActivityPreStarted(Activity activity) {}

    void onActivityStarted(Activity activity);

    default void onActivityPostStarted(Activity activity) {}

    default void onActivityPreResumed(Activity activity) {}

    void onActivityResumed(Activity activity);

    default void onActivityPostResumed(Activity activity) {}

    default void onActivityPrePaused(Activity activity) {}

    void onActivityPaused(Activity activity);

    default void onActivityPostPaused(Activity activity) {}

    default void onActivityPreStopped(Activity activity) {}

    void onActivityStopped(Activity activity);

    default void onActivityPostStopped(Activity activity) {}

    default void onActivityPreSaveInstanceState(Activity activity, Bundle outState) {}

    void onActivitySaveInstanceState(Activity activity, Bundle outState);

    default void onActivityPostSaveInstanceState(Activity activity, Bundle outState) {}

    default void onActivityPreDestroyed(Activity activity) {}

    void onActivityDestroyed(Activity activity);

    default void onActivityPostDestroyed(Activity activity) {}
  }

  private final List<ActivityLifecycleCallbacks> activityCallbacks = new CopyOnWriteArrayList<>();
  private final List<ComponentCallbacks> componentCallbacks = new CopyOnWriteArrayList<>();

  public Application() {
    super(null);
  }

  public static String getProcessName() {
    return ThisProcess.name();
  }

  public void onCreate() {}

  /** Never called, as on a real device. */
  public void onTerminate() {}

  @Override
  public void onConfigurationChanged(Configuration newConfig) {
    componentCallbacks.forEach(callbacks -> callbacks.onConfigurationChanged(newConfig));
  }

  @Override
  public void onLowMemory() {
    componentCallbacks.forEach(ComponentCallbacks::onLowMemory);
  }

  @Override
  public void onTrimMemory(int level) {
    for (ComponentCallbacks callbacks : componentCallbacks) {
      if (callbacks instanceof ComponentCallbacks2 trimmable) {
        trimmable.onTrimMemory(level);
      }
    }
  }

  @Override
  public void registerComponentCallbacks(ComponentCallbacks callbacks) {
    componentCallbacks.add(callbacks);
  }

  @Override
  public void unregisterComponentCallbacks(ComponentCallbacks callbacks) {
    componentCallbacks.remove(callbacks);
  }

  public void registerActivityLifecycleCallbacks(ActivityLifecycleCallbacks callbacks) {
    activityCallbacks.add(callbacks);
  }

  public void unregisterActivityLifecycleCallbacks(ActivityLifecycleCallbacks callbacks) {
    activityCallbacks.remove(callbacks);
  }
}
