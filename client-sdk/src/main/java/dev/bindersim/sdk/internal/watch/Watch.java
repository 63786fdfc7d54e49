package dev.bindersim.sdk.internal.watch;

import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.process.Launcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the fuzzer's checks look at this process, and where in the app's code a thread is. Until
 * the launcher asks, each hook costs one volatile read.
 */
public final class Watch {
  private static final ThreadLocal<Boolean> IN_CALL = ThreadLocal.withInitial(() -> false);

  private static volatile boolean on;
  private static volatile boolean coverage;
  private static volatile boolean hasAppCode;
  private static volatile Runnable afterCall = () -> {};

  private Watch() {}

  public static void set(boolean watching, boolean withCoverage) {
    on = watching;
    coverage = withCoverage;
  }

  public static boolean on() {
    return on;
  }

  /** Whether app classes that are loaded from now on are to be instrumented. */
  public static boolean coverage() {
    return coverage;
  }

  /** Sets what runs whenever the outermost provider call of a thread ends. */
  public static void afterEachCall(Runnable action) {
    afterCall = action;
  }

  /** Notes that a provider's method begins. Hand the result to {@link #leaveCall}. */
  public static boolean enterCall() {
    boolean outermost = on && !IN_CALL.get();
    if (outermost) {
      IN_CALL.set(true);
    }
    return outermost;
  }

  public static void leaveCall(boolean outermost) {
    if (outermost) {
      IN_CALL.set(false);
      afterCall.run();
    }
  }

  /** Whether this thread is inside a provider's method. */
  public static boolean inCall() {
    return IN_CALL.get();
  }

  /** Tells the launcher a fact. The kinds and their fields are listed in control.proto. */
  public static void report(String kind, List<String> fields) {
    Launcher.observed(kind, fields);
  }

  public static void appCodeLoaded() {
    hasAppCode = true;
  }

  /** {@link #appSite} of this thread, without the cost of a stack trace among stand-ins. */
  static @Nullable String currentAppSite() {
    return hasAppCode ? appSite(new Throwable().getStackTrace()) : null;
  }

  /** The innermost frame of app code, as {@code Class.method(File:line)}; null if there is none. */
  public static @Nullable String appSite(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      if (String.valueOf(frame.getClassLoaderName()).startsWith(MissingApi.LOADER_PREFIX)) {
        return new StackTraceElement(
                frame.getClassName(),
                frame.getMethodName(),
                frame.getFileName(),
                frame.getLineNumber())
            .toString();
      }
    }
    return null;
  }
}
