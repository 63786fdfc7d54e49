package dev.bindersim.sdk.internal.process;

import android.os.Looper;

/** Finds the app's own classes for code that was given no class loader. */
public final class AppClasses {
  private AppClasses() {}

  /** The main thread's context class loader, which is the app's once it is bound. */
  public static ClassLoader loader() {
    Looper main = Looper.getMainLooper();
    Thread thread = main == null ? Thread.currentThread() : main.getThread();
    ClassLoader loader = thread.getContextClassLoader();
    return loader == null ? ClassLoader.getSystemClassLoader() : loader;
  }
}
