package android.os;

import android.util.ArrayMap;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Callbacks into other processes, one for each binder, dropped when their process dies. */
public class RemoteCallbackList<E extends IInterface> {
  private final Object lock = new Object();

  @GuardedBy("lock")
  private final ArrayMap<IBinder, Registration> registered = new ArrayMap<>();

  @GuardedBy("lock")
  private boolean killed;

  /** The snapshot between beginBroadcast and finishBroadcast. Written under the lock. */
  private volatile @Nullable List<Registration> broadcast;

  public RemoteCallbackList() {}

  public boolean register(E callback) {
    return register(callback, null);
  }

  /** False if the list was killed or the callback's process is already dead. */
  public boolean register(E callback, @Nullable Object cookie) {
    Registration added = new Registration(callback, cookie);
    synchronized (lock) {
      if (killed) {
        return false;
      }
      unregister(callback);
      try {
        added.binder.linkToDeath(added, 0);
      } catch (RemoteException dead) {
        return false;
      }
      registered.put(added.binder, added);
      return true;
    }
  }

  public boolean unregister(E callback) {
    synchronized (lock) {
      Registration removed = registered.remove(callback.asBinder());
      if (removed != null) {
        removed.unlink();
      }
      return removed != null;
    }
  }

  public void kill() {
    synchronized (lock) {
      killed = true;
      registered.values().forEach(Registration::unlink);
      registered.clear();
    }
  }

  public void onCallbackDied(E callback) {}

  public void onCallbackDied(E callback, @Nullable Object cookie) {
    onCallbackDied(callback);
  }

  public int beginBroadcast() {
    synchronized (lock) {
      List<Registration> running = broadcast;
      // As on Android, an empty broadcast need not be finished.
      if (running != null && !running.isEmpty()) {
        throw new IllegalStateException("beginBroadcast() called while already in a broadcast");
      }
      broadcast = List.copyOf(registered.values());
      return registered.size();
    }
  }

  public E getBroadcastItem(int index) {
    return Objects.requireNonNull(broadcast).get(index).callback;
  }

  public @Nullable Object getBroadcastCookie(int index) {
    return Objects.requireNonNull(broadcast).get(index).cookie;
  }

  public void finishBroadcast() {
    synchronized (lock) {
      if (broadcast == null) {
        throw new IllegalStateException("finishBroadcast() called outside of a broadcast");
      }
      broadcast = null;
    }
  }

  public int getRegisteredCallbackCount() {
    synchronized (lock) {
      return registered.size();
    }
  }

  public @Nullable E getRegisteredCallbackItem(int index) {
    synchronized (lock) {
      return killed ? null : registered.valueAt(index).callback;
    }
  }

  public @Nullable Object getRegisteredCallbackCookie(int index) {
    synchronized (lock) {
      return killed ? null : registered.valueAt(index).cookie;
    }
  }

  private final class Registration implements IBinder.DeathRecipient {
    final E callback;
    final IBinder binder;
    final @Nullable Object cookie;

    Registration(E callback, @Nullable Object cookie) {
      this.callback = callback;
      binder = callback.asBinder();
      this.cookie = cookie;
    }

    void unlink() {
      binder.unlinkToDeath(this, 0);
    }

    @Override
    public void binderDied() {
      synchronized (lock) {
        registered.remove(binder);
      }
      onCallbackDied(callback, cookie);
    }
  }
}
