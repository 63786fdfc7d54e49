package dev.bindersim.sdk.internal.process;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One wait of one thread, during which the device counts it as settled. Interrupts are kept. */
public final class Parker {
  public static final long NEVER = Long.MAX_VALUE;

  private static final long BRIEF_NANOS = 200_000;

  /** A longer yield let another thread run, so this core needs nobody to keep it awake. */
  private static final long IDLE_YIELD_NANOS = 20_000;

  private static final long LOST_CORE_NANOS = 1_000_000;
  private static final long BACK_OFF_FACTOR = 50;
  private static final long MAX_BACK_OFF_NANOS = 1_000_000_000;

  /** On a busy machine a yield gives up a whole time slice, so none is tried for a while. */
  private static volatile long busyUntilNanos = System.nanoTime();

  private final Thread thread = Thread.currentThread();
  private final boolean tracked = Progress.tracked();
  private final long deadlineMillis;
  private final @Nullable Supplier<String> waitingFor;
  private volatile boolean woken;

  /**
   * Prepares a wait of the current thread.
   *
   * @param deadlineMillis the device's uptime at which it ends by itself, or {@link #NEVER}
   * @param waitingFor what to tell the user; null for a thread that merely has nothing to do
   */
  public Parker(long deadlineMillis, @Nullable Supplier<String> waitingFor) {
    this.deadlineMillis = deadlineMillis;
    this.waitingFor = waitingFor;
  }

  /** The deadline that lies this far ahead, without overflow. */
  public static long deadlineAfter(long delayMillis) {
    long now = DeviceClock.uptimeMillis();
    return delayMillis >= NEVER - now ? NEVER : now + Math.max(delayMillis, 0);
  }

  /** Returns at once if already woken. */
  public void park() {
    synchronized (Progress.LOCK) {
      if (woken || deadlineMillis <= DeviceClock.uptimeMillis()) {
        return;
      }
      Progress.parked(this);
    }
    boolean interrupted = false;
    while (!woken) {
      if (deadlineMillis == NEVER || DeviceClock.isVirtual()) {
        LockSupport.park(this);
      } else if (deadlineMillis > DeviceClock.uptimeMillis()) {
        long remainingMillis = deadlineMillis - DeviceClock.uptimeMillis();
        LockSupport.parkNanos(this, TimeUnit.MILLISECONDS.toNanos(remainingMillis));
      } else {
        wake();
      }
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      thread.interrupt();
    }
  }

  /**
   * As {@link #park}, for a wait that is mostly short. Staying runnable for a moment keeps the core
   * from going idle, and waking an idle core takes longer than a whole Binder call.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler here.
  public void parkBriefly() {
    long start = System.nanoTime();
    if (start - busyUntilNanos > 0) {
      long waited = 0;
      long lastYield = 0;
      while (!woken && waited < BRIEF_NANOS && lastYield < IDLE_YIELD_NANOS) {
        Thread.yield();
        lastYield = System.nanoTime() - start - waited;
        waited += lastYield;
      }
      if (waited > LOST_CORE_NANOS) {
        busyUntilNanos = start + Math.min(waited * BACK_OFF_FACTOR, MAX_BACK_OFF_NANOS);
      }
    }
    park();
  }

  public void wake() {
    synchronized (Progress.LOCK) {
      Progress.woken(this);
      woken = true;
    }
    LockSupport.unpark(thread);
  }

  Thread thread() {
    return thread;
  }

  boolean tracked() {
    return tracked;
  }

  long deadlineMillis() {
    return deadlineMillis;
  }

  @Nullable String waitingFor() {
    return waitingFor == null ? null : waitingFor.get();
  }
}
