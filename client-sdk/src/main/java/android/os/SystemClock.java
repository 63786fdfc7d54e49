package android.os;

import dev.bindersim.sdk.internal.process.DeviceClock;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** The device's clock, which in tests and scenarios is virtual. The device never sleeps. */
public final class SystemClock {
  private SystemClock() {}

  /** Takes real time, on either clock. An interrupt is kept for later. */
  public static void sleep(long millis) {
    boolean interrupted = false;
    long start = System.nanoTime();
    long total = TimeUnit.MILLISECONDS.toNanos(millis);
    for (long left = total; left > 0; left = total - (System.nanoTime() - start)) {
      try {
        TimeUnit.NANOSECONDS.sleep(left);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  public static long uptimeMillis() {
    return DeviceClock.uptimeMillis();
  }

  public static long uptimeNanos() {
    return DeviceClock.uptimeNanos();
  }

  public static long elapsedRealtime() {
    return uptimeMillis();
  }

  public static long elapsedRealtimeNanos() {
    return uptimeNanos();
  }

  public static long currentThreadTimeMillis() {
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return TimeUnit.NANOSECONDS.toMillis(nanos);
  }
}
