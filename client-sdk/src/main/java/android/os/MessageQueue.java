package android.os;

import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.process.Parker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The messages of one {@link Looper}, due by the device's clock. */
public final class MessageQueue {
  private final Object lock = new Object();

  @GuardedBy("lock")
  private final TreeMap<Long, Deque<Message>> byDueTime = new TreeMap<>();

  @GuardedBy("lock")
  private final List<IdleHandler> idleHandlers = new ArrayList<>();

  @GuardedBy("lock")
  private @Nullable Parker sleeper;

  @GuardedBy("lock")
  private boolean quitting;

  /** Runs when the queue has nothing due. */
  public interface IdleHandler {
    /** Returns whether to run again next time. */
    boolean queueIdle();
  }

  MessageQueue() {}

  public boolean isIdle() {
    synchronized (lock) {
      return nextDueTime() > SystemClock.uptimeMillis();
    }
  }

  public void addIdleHandler(IdleHandler handler) {
    if (handler == null) {
      throw new NullPointerException("Can't add a null IdleHandler");
    }
    synchronized (lock) {
      idleHandlers.add(handler);
    }
  }

  public void removeIdleHandler(IdleHandler handler) {
    synchronized (lock) {
      idleHandlers.remove(handler);
    }
  }

  /** Time 0 means ahead of everything else. */
  boolean enqueue(Message message, long when) {
    synchronized (lock) {
      if (message.queued) {
        throw new IllegalStateException(message + " This message is already in use.");
      }
      if (quitting) {
        Log.w("MessageQueue", message.target + " sending message to a Handler on a dead thread");
        return false;
      }
      if (when < nextDueTime()) {
        wake();
      }
      message.queued = true;
      message.when = when;
      Deque<Message> due = byDueTime.computeIfAbsent(when, unused -> new ArrayDeque<>(2));
      return when == 0 ? due.offerFirst(message) : due.offerLast(message);
    }
  }

  /** Waits for the next due message; null once the queue has quit and is empty. */
  @Nullable Message take() {
    boolean idleHandlersRan = false;
    while (true) {
      Parker wait = null;
      List<IdleHandler> toRun = List.of();
      synchronized (lock) {
        sleeper = null;
        if (!isIdle()) {
          return removeFirst();
        } else if (quitting) {
          return null;
        } else if (idleHandlersRan || idleHandlers.isEmpty()) {
          wait = new Parker(nextDueTime(), null);
          sleeper = wait;
        } else {
          toRun = List.copyOf(idleHandlers);
        }
      }
      idleHandlersRan = true;
      toRun.forEach(this::runIdleHandler);
      if (wait != null) {
        wait.park();
      }
    }
  }

  boolean contains(Predicate<Message> wanted) {
    synchronized (lock) {
      for (Deque<Message> due : byDueTime.values()) {
        for (Message message : due) {
          if (wanted.test(message)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  void remove(Predicate<Message> unwanted) {
    synchronized (lock) {
      byDueTime
          .values()
          .removeIf(due -> due.removeIf(message -> leaves(message, unwanted)) && due.isEmpty());
    }
  }

  void quit(boolean finishDueMessages) {
    synchronized (lock) {
      quitting = true;
      long now = SystemClock.uptimeMillis();
      remove(message -> !finishDueMessages || message.when > now);
      wake();
    }
  }

  private static boolean leaves(Message message, Predicate<Message> unwanted) {
    message.queued = !unwanted.test(message);
    return !message.queued;
  }

  private void runIdleHandler(IdleHandler handler) {
    try {
      if (handler.queueIdle()) {
        return;
      }
    } catch (RuntimeException e) {
      Log.wtf("MessageQueue", "IdleHandler threw exception", e);
    }
    removeIdleHandler(handler);
  }

  @GuardedBy("lock")
  private Message removeFirst() {
    Map.Entry<Long, Deque<Message>> first = byDueTime.firstEntry();
    Message message = first.getValue().removeFirst();
    if (first.getValue().isEmpty()) {
      byDueTime.remove(first.getKey());
    }
    return message;
  }

  @GuardedBy("lock")
  private long nextDueTime() {
    return byDueTime.isEmpty() ? Parker.NEVER : byDueTime.firstKey();
  }

  @GuardedBy("lock")
  private void wake() {
    if (sleeper != null) {
      sleeper.wake();
    }
  }
}
