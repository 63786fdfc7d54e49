package dev.bindersim.sdk.internal.files;

/** The API level that this process's app targets, on which several behaviours depend. */
public final class TargetSdk {
  private static volatile int level = 33;

  private TargetSdk() {}

  /** Called once, when the application is bound. */
  public static void set(int targetSdkVersion) {
    level = targetSdkVersion;
  }

  public static boolean atLeast(int apiLevel) {
    return level >= apiLevel;
  }
}
