package dev.bindersim.host.internal;

import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.process.Launcher;
import dev.bindersim.sdk.internal.process.Rendezvous;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Logs an uncaught exception, reports it, and kills the process (D32). */
final class CrashHandler implements Thread.UncaughtExceptionHandler {
  private static final String TAG = "AndroidRuntime";

  /** Keeps the report far below the size of a transaction. The log has the whole text. */
  private static final int MAX_REPORT_CHARS = 8192;

  private final IActivityManager activityManager;
  private final AtomicBoolean crashing = new AtomicBoolean();

  CrashHandler(IActivityManager activityManager) {
    this.activityManager = activityManager;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable uncaught) {
    if (!crashing.compareAndSet(false, true)) {
      // Another thread is reporting. Dying now would lose its report, and replying would be a lie.
      new Rendezvous<Boolean>().await("the process to die of an earlier crash");
    }
    try {
      Log.e(
          TAG,
          "FATAL EXCEPTION: "
              + thread.getName()
              + "\nProcess: "
              + ThisProcess.name()
              + ", PID: "
              + ThisProcess.pid(),
          uncaught);
      activityManager.handleApplicationCrash(uncaught.getClass().getName(), summary(uncaught));
    } catch (RemoteException | RuntimeException e) {
      Log.e(TAG, "Error reporting crash", e);
    } finally {
      Launcher.killSelf();
    }
  }

  /** The message, and the missing API behind it if the message does not already name that. */
  private static @Nullable String summary(Throwable uncaught) {
    String message = uncaught.getMessage();
    String missing = MissingApi.find(uncaught);
    if (missing != null && (message == null || !message.contains(missing))) {
      Log.e(TAG, missing);
      message = message == null ? missing : message + " (" + missing + ")";
    }
    return message == null
        ? null
        : message.substring(0, Math.min(message.length(), MAX_REPORT_CHARS));
  }
}
