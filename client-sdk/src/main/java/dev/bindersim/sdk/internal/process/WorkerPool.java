package dev.bindersim.sdk.internal.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Threads that grow on demand up to a limit. Work that waits for a free thread holds no unit of
 * {@link Progress}: if every thread is hung, the process has settled.
 */
public final class WorkerPool {
  private final IntFunction<String> threadNames;
  private final int maxThreads;

  @GuardedBy("this")
  private final Queue<Task> backlog = new ArrayDeque<>();

  /** The most recently used thread comes first: its caches are warm. */
  @GuardedBy("this")
  private final Deque<Worker> idle = new ArrayDeque<>();

  @GuardedBy("this")
  private int threads;

  private record Task(Runnable work, boolean tracked) {}

  public WorkerPool(int maxThreads, IntFunction<String> threadNames) {
    this.maxThreads = maxThreads;
    this.threadNames = threadNames;
  }

  public void execute(Runnable work, boolean tracked) {
    Task task = new Task(work, tracked);
    Worker worker;
    int number = 0;
    synchronized (this) {
      worker = idle.poll();
      if (worker == null && threads == maxThreads) {
        backlog.add(task);
        return;
      } else if (worker == null) {
        number = ++threads;
      }
    }
    if (tracked) {
      Progress.begin();
    }
    if (worker == null) {
      worker = new Worker(threadNames.apply(number));
      worker.handed = task;
      worker.start();
    } else {
      worker.handed = task;
      LockSupport.unpark(worker);
    }
  }

  private final class Worker extends Thread {
    volatile @Nullable Task handed;

    Worker(String name) {
      super(name);
      setDaemon(true);
    }

    @Override
    public void run() {
      while (true) {
        if (!runHanded()) {
          LockSupport.park(this);
        }
        // An interrupt meant for one task must not reach the next, or spin the park.
        Thread.interrupted();
      }
    }

    private boolean runHanded() {
      Task task = handed;
      if (task == null) {
        return false;
      }
      handed = null;
      if (task.tracked) {
        Progress.adopt();
      }
      try {
        task.work.run();
      } catch (Throwable e) {
        TrackedThread.crash(e);
      }
      takeNext();
      if (task.tracked) {
        Progress.release();
      }
      return true;
    }

    private void takeNext() {
      synchronized (WorkerPool.this) {
        Task next = backlog.poll();
        if (next == null) {
          idle.push(this);
          return;
        }
        if (next.tracked) {
          Progress.begin();
        }
        handed = next;
      }
    }
  }
}
