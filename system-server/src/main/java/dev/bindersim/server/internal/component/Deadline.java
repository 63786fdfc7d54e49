package dev.bindersim.server.internal.component;

import android.os.Handler;
import dev.bindersim.server.internal.SystemServices;
import org.jspecify.annotations.Nullable;

/** A timer on the device's clock whose action runs under a lock, which also guards the timer. */
public final class Deadline {
  private final Handler handler;
  private final Object lock;
  private @Nullable Runnable armed;

  public Deadline(SystemServices services) {
    handler = services.handler();
    lock = services.activityManager().lock();
  }

  /** Replaces whatever was set. */
  public void set(long delayMillis, Runnable action) {
    cancel();
    armed =
        new Runnable() {
          @Override
          public void run() {
            synchronized (lock) {
              // It may have been cancelled while it waited for the lock.
              if (this.equals(armed)) {
                armed = null;
                action.run();
              }
            }
          }
        };
    handler.postDelayed(armed, delayMillis);
  }

  public boolean isSet() {
    return armed != null;
  }

  public void cancel() {
    if (armed != null) {
      handler.removeCallbacks(armed);
      armed = null;
    }
  }
}
