package dev.bindersim.server.internal.am;

import android.os.Handler;
import android.os.Looper;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/** Timers on the device's clock whose actions run under the activity manager's lock. */
final class Timers {
  private final Handler handler;
  private final Object lock;

  /**
   * The live timers of each owner. One that was cancelled while waiting for the lock is not here.
   */
  private final IdentityHashMap<Object, Set<Runnable>> pending = new IdentityHashMap<>();

  Timers(Looper looper, Object lock) {
    this.handler = new Handler(looper);
    this.lock = lock;
  }

  /** Call with the lock held. */
  void after(long delayMillis, Object owner, Runnable action) {
    Runnable timer =
        new Runnable() {
          @Override
          public void run() {
            synchronized (lock) {
              if (expire(owner, this)) {
                action.run();
              }
            }
          }
        };
    pending.computeIfAbsent(owner, unused -> new HashSet<>()).add(timer);
    handler.postDelayed(timer, owner, delayMillis);
  }

  /** Call with the lock held. None of the owner's timers runs afterwards. */
  void cancel(Object owner) {
    if (pending.remove(owner) != null) {
      handler.removeCallbacksAndMessages(owner);
    }
  }

  /** Runs the action soon. Needs no lock. */
  void post(Runnable action) {
    handler.post(
        () -> {
          synchronized (lock) {
            action.run();
          }
        });
  }

  private boolean expire(Object owner, Runnable timer) {
    Set<Runnable> timers = pending.get(owner);
    if (timers == null || !timers.remove(timer)) {
      return false;
    }
    if (timers.isEmpty()) {
      pending.remove(owner);
    }
    return true;
  }
}
