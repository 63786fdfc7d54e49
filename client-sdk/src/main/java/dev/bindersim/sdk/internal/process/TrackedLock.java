package dev.bindersim.sdk.internal.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A fair, reentrant lock whose waiters count as settled. It may be held across a Binder call. */
public final class TrackedLock {
  @GuardedBy("this")
  private final Queue<Parker> waiters = new ArrayDeque<>(2);

  @GuardedBy("this")
  private @Nullable Thread owner;

  @GuardedBy("this")
  private int depth;

  public void lock(String waitingFor) {
    Parker parker;
    synchronized (this) {
      if (owner == null || isHeldByCurrentThread()) {
        owner = Thread.currentThread();
        depth++;
        return;
      }
      parker = new Parker(Parker.NEVER, () -> waitingFor);
      waiters.add(parker);
    }
    parker.park();
  }

  public synchronized void unlock() {
    if (!isHeldByCurrentThread()) {
      throw new IllegalMonitorStateException();
    }
    if (--depth > 0) {
      return;
    }
    Parker next = waiters.poll();
    owner = next == null ? null : next.thread();
    if (next != null) {
      depth = 1;
      next.wake();
    }
  }

  public synchronized boolean isHeldByCurrentThread() {
    return Thread.currentThread().equals(owner);
  }
}
