package android.os;

import static java.util.Objects.requireNonNull;

import android.util.Printer;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.TrackedThread;
import org.jspecify.annotations.Nullable;

/** Runs a thread's messages. The device waits for every looper before it counts as settled. */
public final class Looper {
  private static final ThreadLocal<Looper> CURRENT = new ThreadLocal<>();
  private static volatile @Nullable Looper main;

  private final MessageQueue queue = new MessageQueue();
  private final Thread thread = Thread.currentThread();
  private volatile @Nullable Printer messageLog;

  private Looper() {}

  public static void prepare() {
    if (myLooper() != null) {
      throw new RuntimeException("Only one Looper may be created per thread");
    }
    CURRENT.set(new Looper());
  }

  public static synchronized void prepareMainLooper() {
    prepare();
    if (main != null) {
      throw new IllegalStateException("The main Looper has already been prepared.");
    }
    main = myLooper();
  }

  @SuppressWarnings("NullAway") // Null only outside a device.
  public static Looper getMainLooper() {
    return main;
  }

  public static @Nullable Looper myLooper() {
    return CURRENT.get();
  }

  public static MessageQueue myQueue() {
    return requireNonNull(myLooper()).queue;
  }

  public static void loop() {
    Looper looper = myLooper();
    if (looper == null) {
      throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
    }
    if (Progress.tracked()) {
      looper.runMessages();
    } else {
      Progress.begin();
      TrackedThread.run(looper::runMessages);
    }
  }

  private void runMessages() {
    Binder.clearCallingIdentity();
    for (Message message = queue.take(); message != null; message = queue.take()) {
      Handler target = requireNonNull(message.target);
      Printer log = messageLog;
      if (log != null) {
        log.println(
            ">>>>> Dispatching to " + target + " " + message.callback + ": " + message.what);
      }
      target.dispatchMessage(message);
      if (log != null) {
        log.println("<<<<< Finished to " + target + " " + message.callback);
      }
      message.queued = false;
    }
  }

  public boolean isCurrentThread() {
    return Thread.currentThread().equals(thread);
  }

  public void setMessageLogging(@Nullable Printer printer) {
    messageLog = printer;
  }

  public void quit() {
    stop(false);
  }

  public void quitSafely() {
    stop(true);
  }

  private void stop(boolean finishDueMessages) {
    if (equals(main)) {
      throw new IllegalStateException("Main thread not allowed to quit.");
    }
    queue.quit(finishDueMessages);
  }

  public Thread getThread() {
    return thread;
  }

  public MessageQueue getQueue() {
    return queue;
  }

  @Override
  public String toString() {
    return String.format("Looper (%s, tid %s) {%x}", thread.getName(), thread.getId(), hashCode());
  }
}
