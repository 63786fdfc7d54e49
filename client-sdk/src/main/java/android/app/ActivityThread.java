package android.app;

import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.process.ThisProcess;
import org.jspecify.annotations.Nullable;

/** The few hidden members by which libraries without a Context find their app, by reflection. */
public final class ActivityThread {
  private static final ActivityThread INSTANCE = new ActivityThread();

  private ActivityThread() {}

  public static ActivityThread currentActivityThread() {
    return INSTANCE;
  }

  /** Null until the Application has been attached. */
  public static @Nullable Application currentApplication() {
    LoadedPackage loaded = RunningApp.initialPackageOrNull();
    return loaded == null ? null : loaded.applicationOrNull();
  }

  public static @Nullable String currentPackageName() {
    LoadedPackage loaded = RunningApp.initialPackageOrNull();
    return loaded == null ? null : loaded.info().packageName;
  }

  public static String currentProcessName() {
    return ThisProcess.name();
  }

  public @Nullable Application getApplication() {
    return currentApplication();
  }

  public String getProcessName() {
    return currentProcessName();
  }
}
