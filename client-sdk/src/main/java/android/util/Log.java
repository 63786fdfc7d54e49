package android.util;

import dev.bindersim.sdk.internal.process.Launcher;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/** Writes to the device's log, which {@code logcat} shows. */
public final class Log {
  public static final int VERBOSE = 2;
  public static final int DEBUG = 3;
  public static final int INFO = 4;
  public static final int WARN = 5;
  public static final int ERROR = 6;
  public static final int ASSERT = 7;

  private static final int MAX_CAUSES = 100;

  private Log() {}

  public static int v(@Nullable String tag, @Nullable String message) {
    return println(VERBOSE, tag, message);
  }

  public static int v(@Nullable String tag, @Nullable String message, @Nullable Throwable thrown) {
    return println(VERBOSE, tag, message + '\n' + getStackTraceString(thrown));
  }

  public static int d(@Nullable String tag, @Nullable String message) {
    return println(DEBUG, tag, message);
  }

  public static int d(@Nullable String tag, @Nullable String message, @Nullable Throwable thrown) {
    return println(DEBUG, tag, message + '\n' + getStackTraceString(thrown));
  }

  public static int i(@Nullable String tag, @Nullable String message) {
    return println(INFO, tag, message);
  }

  public static int i(@Nullable String tag, @Nullable String message, @Nullable Throwable thrown) {
    return println(INFO, tag, message + '\n' + getStackTraceString(thrown));
  }

  public static int w(@Nullable String tag, @Nullable String message) {
    return println(WARN, tag, message);
  }

  public static int w(@Nullable String tag, @Nullable String message, @Nullable Throwable thrown) {
    return println(WARN, tag, message + '\n' + getStackTraceString(thrown));
  }

  public static int w(@Nullable String tag, @Nullable Throwable thrown) {
    return println(WARN, tag, getStackTraceString(thrown));
  }

  public static int e(@Nullable String tag, @Nullable String message) {
    return println(ERROR, tag, message);
  }

  public static int e(@Nullable String tag, @Nullable String message, @Nullable Throwable thrown) {
    return println(ERROR, tag, message + '\n' + getStackTraceString(thrown));
  }

  public static int wtf(@Nullable String tag, @Nullable String message) {
    return println(ERROR, tag, message);
  }

  public static int wtf(
      @Nullable String tag, @Nullable String message, @Nullable Throwable thrown) {
    return println(ERROR, tag, message + '\n' + getStackTraceString(thrown));
  }

  public static int wtf(@Nullable String tag, @Nullable Throwable thrown) {
    return println(ERROR, tag, getStackTraceString(thrown));
  }

  /** No {@code log.tag} property is ever set, so the default level holds for every tag. */
  public static boolean isLoggable(@Nullable String tag, int level) {
    return level >= INFO;
  }

  /** As on Android, a failed name lookup anywhere in the chain gives no trace. */
  public static String getStackTraceString(@Nullable Throwable thrown) {
    if (thrown == null) {
      return "";
    }
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      if (cause instanceof UnknownHostException) {
        return "";
      }
      cause = cause.getCause();
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  public static int println(int priority, @Nullable String tag, @Nullable String message) {
    if (message == null) {
      throw new NullPointerException("println needs a message");
    }
    Launcher.log(priority, tag == null ? "" : tag, message);
    return Math.max(message.length(), 1);
  }
}
