package dev.bindersim.sdk.internal.process;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** Starts threads that the device waits for. */
public final class TrackedThread {
  private TrackedThread() {}

  @CanIgnoreReturnValue
  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(() -> run(work), name);
    thread.setDaemon(true);
    Progress.begin();
    thread.start();
    return thread;
  }

  /** Runs work for which a unit was taken. A crash is handled while the unit is still held. */
  public static void run(Runnable work) {
    Progress.adopt();
    try {
      work.run();
    } catch (Throwable e) {
      crash(e);
    } finally {
      Progress.release();
    }
  }

  /** Treats the throwable as uncaught on the current thread. */
  public static void crash(Throwable uncaught) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, uncaught);
  }
}
