package dev.bindersim.sdk.internal.app;

import android.app.Application;
import android.content.pm.ApplicationInfo;
import android.os.Handler;
import android.os.Looper;
import android.os.UserHandle;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.content.ProviderCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The app side of this process: its packages and its providers. Android's ActivityThread. */
public final class RunningApp {
  private static volatile @Nullable RunningApp current;

  private final AppRuntime runtime;
  private final Handler mainHandler = new Handler(Looper.getMainLooper());
  private final ProviderCache providers;

  @GuardedBy("this")
  private final Map<String, LoadedPackage> packages = new HashMap<>();

  private volatile @Nullable LoadedPackage initialPackage;

  private RunningApp(AppRuntime runtime) {
    this.runtime = runtime;
    this.providers =
        new ProviderCache(
            Aidl.service(IActivityManager.class, IActivityManager.NAME),
            mainHandler,
            spec -> load(spec.info().applicationInfo).createProvider(spec));
  }

  /** Makes this process an app process. */
  public static RunningApp start(AppRuntime runtime) {
    RunningApp app = new RunningApp(runtime);
    current = app;
    return app;
  }

  public static RunningApp get() {
    RunningApp app = current;
    if (app == null) {
      throw new IllegalStateException("This is not an app process");
    }
    return app;
  }

  /** The package that this process was started for; null in system_server and the shell. */
  public static @Nullable LoadedPackage initialPackageOrNull() {
    RunningApp app = current;
    return app == null ? null : app.initialPackage;
  }

  /** Loads the package that this process was started for. */
  public LoadedPackage bind(ApplicationInfo info) {
    LoadedPackage loaded = load(info);
    initialPackage = loaded;
    return loaded;
  }

  /** The package that this process was started for. */
  public LoadedPackage initialPackage() {
    LoadedPackage loaded = initialPackage;
    if (loaded == null) {
      throw new IllegalStateException("The application is not bound yet");
    }
    return loaded;
  }

  /** A package with its code. There is one for each package of this process's user. */
  public synchronized LoadedPackage load(ApplicationInfo info) {
    if (UserHandle.getUserId(info.uid) != UserHandle.myUserId()) {
      return new LoadedPackage(runtime, info, true);
    }
    return packages.computeIfAbsent(
        info.packageName, name -> new LoadedPackage(runtime, info, true));
  }

  /** A package as seen by a context that was made without {@code CONTEXT_INCLUDE_CODE}. */
  LoadedPackage loadWithoutCode(ApplicationInfo info) {
    return new LoadedPackage(runtime, info, false);
  }

  /** The Applications that have been built so far. */
  public synchronized List<Application> applications() {
    List<Application> applications = new ArrayList<>();
    for (LoadedPackage loaded : packages.values()) {
      Application application = loaded.applicationOrNull();
      if (application != null) {
        applications.add(application);
      }
    }
    return applications;
  }

  public Handler mainHandler() {
    return mainHandler;
  }

  public ProviderCache providers() {
    return providers;
  }
}
