package android.os;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A one-way switch that cancels an operation in progress. Thread-safe. */
public final class CancellationSignal {
  /** Held while listeners run, so that none is still running once it has been replaced. */
  private final ReentrantLock delivery = new ReentrantLock();

  private volatile boolean canceled;

  @GuardedBy("delivery")
  private @Nullable OnCancelListener listener;

  @GuardedBy("delivery")
  private @Nullable ICancellationSignal remote;

  public CancellationSignal() {}

  public boolean isCanceled() {
    return canceled;
  }

  public void throwIfCanceled() {
    if (canceled) {
      throw new OperationCanceledException();
    }
  }

  public void cancel() {
    if (canceled) {
      return;
    }
    delivery.lock();
    try {
      if (!canceled) {
        canceled = true;
        if (listener != null) {
          listener.onCancel();
        }
        forward(remote);
      }
    } finally {
      delivery.unlock();
    }
  }

  /** Calls the new listener at once if the signal is already cancelled. */
  @SuppressWarnings("ReferenceEquality") // Setting the same listener again must not call it again.
  public void setOnCancelListener(@Nullable OnCancelListener listener) {
    boolean missed;
    delivery.lock();
    try {
      missed = canceled && this.listener != listener;
      this.listener = listener;
    } finally {
      delivery.unlock();
    }
    if (missed && listener != null) {
      listener.onCancel();
    }
  }

  /** Links the signal to another process, leaving the app's own listener in place. */
  public void setRemote(@Nullable ICancellationSignal remote) {
    boolean missed;
    delivery.lock();
    try {
      missed = canceled && !Objects.equals(this.remote, remote);
      this.remote = remote;
    } finally {
      delivery.unlock();
    }
    if (missed) {
      forward(remote);
    }
  }

  private static void forward(@Nullable ICancellationSignal remote) {
    try {
      if (remote != null) {
        remote.cancel();
      }
    } catch (RemoteException ignored) {
      // The work ended with its process.
    }
  }

  /** Told of the cancellation, on the cancelling thread. */
  public interface OnCancelListener {
    void onCancel();
  }
}
