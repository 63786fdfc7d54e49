package dev.bindersim.server.internal.appops;

import android.os.Handler;
import android.os.SystemClock;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.server.internal.am.ProcessState;
import dev.bindersim.server.internal.am.UidStateListener;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Follows each uid's importance, and lets a loss take effect only after a pause (O9). Thread-safe.
 */
final class UidStates implements UidStateListener {
  /** Hears of a state that has taken effect. It is called with no lock of this class held. */
  interface Listener {
    void changed(int uid, UidState before, UidState now);
  }

  /** A loss that is waiting. */
  private static final class Pending {
    UidState state;

    Pending(UidState state) {
      this.state = state;
    }
  }

  private final Handler handler;
  private final Listener listener;

  /** Written under the monitor, read without. A uid with no entry is idle. */
  private final Map<Integer, UidState> states = new ConcurrentHashMap<>();

  @GuardedBy("this")
  private final Map<Integer, Pending> pending = new HashMap<>();

  UidStates(Handler handler, Listener listener) {
    this.handler = handler;
    this.listener = listener;
  }

  UidState of(int uid) {
    return states.getOrDefault(uid, UidState.IDLE);
  }

  @Override
  public void uidStateChanged(int uid, ProcessState state, int capabilities) {
    UidState next = UidState.of(state, capabilities);
    UidState before;
    synchronized (this) {
      before = of(uid);
      long linger = before.lingerMillis(next);
      if (linger > 0) {
        defer(uid, next, linger);
        return;
      }
      Pending overtaken = pending.remove(uid);
      if (overtaken != null) {
        handler.removeCallbacksAndMessages(overtaken);
      }
      store(uid, next);
    }
    listener.changed(uid, before, next);
  }

  /** A further loss does not prolong the wait. */
  @GuardedBy("this")
  private void defer(int uid, UidState next, long millis) {
    Pending waiting = pending.get(uid);
    if (waiting != null) {
      waiting.state = next;
      return;
    }
    Pending loss = new Pending(next);
    pending.put(uid, loss);
    handler.postAtTime(() -> commit(uid, loss), loss, SystemClock.uptimeMillis() + millis + 1);
  }

  private void commit(int uid, Pending loss) {
    UidState before;
    UidState now;
    synchronized (this) {
      if (!pending.remove(uid, loss)) {
        return;
      }
      before = of(uid);
      now = loss.state;
      store(uid, now);
    }
    listener.changed(uid, before, now);
  }

  @GuardedBy("this")
  private void store(int uid, UidState state) {
    if (state.equals(UidState.IDLE)) {
      states.remove(uid);
    } else {
      states.put(uid, state);
    }
  }
}
