package android.os;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.ArrayList;
import java.util.List;

/** A gate that threads wait at until it is opened. Timeouts run on the device's clock. */
public class ConditionVariable {
  private static final String WAITING_FOR = "a ConditionVariable to open";

  @GuardedBy("this")
  private final List<Rendezvous<Boolean>> waiters = new ArrayList<>();

  @GuardedBy("this")
  private boolean open;

  public ConditionVariable() {}

  public ConditionVariable(boolean state) {
    open = state;
  }

  public synchronized void open() {
    open = true;
    waiters.forEach(waiter -> waiter.complete(true));
    waiters.clear();
  }

  public synchronized void close() {
    open = false;
  }

  public void block() {
    block(0);
  }

  /** Returns false on timeout. Zero waits for ever. */
  public boolean block(long timeoutMs) {
    Rendezvous<Boolean> opened = new Rendezvous<>();
    synchronized (this) {
      if (open || timeoutMs < 0) {
        return open;
      }
      waiters.add(opened);
    }
    try {
      return timeoutMs == 0
          ? opened.await(WAITING_FOR)
          : opened.await(WAITING_FOR, timeoutMs) != null;
    } finally {
      synchronized (this) {
        waiters.remove(opened);
      }
    }
  }
}
