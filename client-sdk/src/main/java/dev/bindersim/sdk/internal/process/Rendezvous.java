package dev.bindersim.sdk.internal.process;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that is given once, and that any number of threads may wait for on the device's clock.
 */
public final class Rendezvous<T> {
  @GuardedBy("this")
  private final List<Parker> waiters = new ArrayList<>(1);

  @GuardedBy("this")
  private @Nullable T value;

  /** Returns false, changing nothing, if a value was given before. */
  @CanIgnoreReturnValue
  public synchronized boolean complete(T result) {
    if (value != null) {
      return false;
    }
    value = requireNonNull(result);
    waiters.forEach(Parker::wake);
    return true;
  }

  public synchronized boolean isDone() {
    return value != null;
  }

  @CanIgnoreReturnValue
  public T await(String waitingFor) {
    return requireNonNull(await(waitingFor, Parker.NEVER));
  }

  /** Returns null if the time passes first. */
  @CanIgnoreReturnValue
  public @Nullable T await(String waitingFor, long timeoutMillis) {
    Parker parker;
    synchronized (this) {
      if (value != null) {
        return value;
      }
      parker = new Parker(Parker.deadlineAfter(timeoutMillis), () -> waitingFor);
      waiters.add(parker);
    }
    parker.park();
    synchronized (this) {
      waiters.remove(parker);
      return value;
    }
  }
}
