package android.os;

import static java.util.Objects.requireNonNull;

import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.Rendezvous;
import dev.bindersim.sdk.internal.process.TrackedThread;

/** A thread with a {@link Looper}. */
public class HandlerThread extends Thread {
  private final Rendezvous<Looper> looper = new Rendezvous<>();
  private final int androidPriority;
  private volatile int tid = -1;

  public HandlerThread(String name) {
    this(name, Process.THREAD_PRIORITY_DEFAULT);
  }

  public HandlerThread(String name, int priority) {
    super(name);
    androidPriority = priority;
  }

  protected void onLooperPrepared() {}

  @Override
  public void run() {
    Progress.begin();
    TrackedThread.run(
        () -> {
          tid = Process.myTid();
          Looper.prepare();
          looper.complete(requireNonNull(Looper.myLooper()));
          Process.setThreadPriority(androidPriority);
          onLooperPrepared();
          Looper.loop();
          tid = -1;
        });
  }

  /** Null unless the thread is running. */
  @SuppressWarnings("NullAway") // Callers that started the thread never see the null.
  public Looper getLooper() {
    if (!isAlive()) {
      return null;
    }
    // The new thread holds no unit until it runs, so the wait for it keeps one.
    Progress.begin();
    try {
      return looper.await("thread " + getName() + " to start");
    } finally {
      Progress.end();
    }
  }

  public boolean quit() {
    Looper running = getLooper();
    if (running != null) {
      running.quit();
    }
    return running != null;
  }

  public boolean quitSafely() {
    Looper running = getLooper();
    if (running != null) {
      running.quitSafely();
    }
    return running != null;
  }

  public int getThreadId() {
    return tid;
  }
}
