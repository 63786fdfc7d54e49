package dev.bindersim.server.internal.am;

import android.app.ApplicationExitInfo;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Why a process died, as {@code ApplicationExitInfo} puts it (D34). */
record ExitCause(int reason, int subreason, int status, @Nullable String description) {
  private static final int SUBREASON_ISOLATED_NOT_NEEDED = 17;
  private static final int SUBREASON_FORCE_STOP = 21;
  private static final int SUBREASON_KILL_BACKGROUND = 24;
  private static final int SUBREASON_PACKAGE_UPDATE = 25;

  /** SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGSEGV, SIGSTKFLT, SIGSYS: a native crash. */
  private static final Set<Integer> FAULT_SIGNALS = Set.of(4, 5, 6, 7, 8, 11, 16, 31);

  private static final List<String> REASON_NAMES =
      List.of(
          "UNKNOWN",
          "EXIT_SELF",
          "SIGNALED",
          "LOW_MEMORY",
          "CRASH",
          "CRASH_NATIVE",
          "ANR",
          "INITIALIZATION_FAILURE",
          "PERMISSION_CHANGE",
          "EXCESSIVE_RESOURCE_USAGE",
          "USER_REQUESTED",
          "USER_STOPPED",
          "DEPENDENCY_DIED",
          "OTHER",
          "FREEZER");

  static final ExitCause CRASH = of(ApplicationExitInfo.REASON_CRASH, "crash");
  static final ExitCause LOW_MEMORY =
      new ExitCause(ApplicationExitInfo.REASON_LOW_MEMORY, 0, 0, null);
  static final ExitCause START_TIMEOUT =
      of(ApplicationExitInfo.REASON_INITIALIZATION_FAILURE, "start timeout");
  static final ExitCause PUBLISH_TIMEOUT =
      of(ApplicationExitInfo.REASON_INITIALIZATION_FAILURE, "timeout publishing content providers");
  static final ExitCause REPORTED_BY_CLIENT =
      of(ApplicationExitInfo.REASON_OTHER, "unstable content provider");
  static final ExitCause ISOLATED_NOT_NEEDED =
      new ExitCause(
          ApplicationExitInfo.REASON_OTHER,
          SUBREASON_ISOLATED_NOT_NEEDED,
          0,
          "isolated not needed");

  static ExitCause of(int reason, String description) {
    return new ExitCause(reason, 0, 0, description);
  }

  static ExitCause forceStop(String packageName, String why) {
    return new ExitCause(
        ApplicationExitInfo.REASON_USER_REQUESTED,
        SUBREASON_FORCE_STOP,
        0,
        "stop " + packageName + " due to " + why);
  }

  static ExitCause userStopped(int userId) {
    return new ExitCause(
        ApplicationExitInfo.REASON_USER_STOPPED,
        SUBREASON_FORCE_STOP,
        0,
        "stop user " + userId + " due to finish user");
  }

  static ExitCause packageChanged(String packageName) {
    return new ExitCause(
        ApplicationExitInfo.REASON_USER_REQUESTED,
        SUBREASON_PACKAGE_UPDATE,
        0,
        "change " + packageName);
  }

  static ExitCause background(String description) {
    return new ExitCause(
        ApplicationExitInfo.REASON_USER_REQUESTED, SUBREASON_KILL_BACKGROUND, 0, description);
  }

  /** What the exit status alone tells; {@code signal} is 0 for a process that exited. */
  static ExitCause observed(int signal, int status) {
    if (signal == 0) {
      return new ExitCause(ApplicationExitInfo.REASON_EXIT_SELF, 0, status, null);
    }
    return FAULT_SIGNALS.contains(signal)
        ? new ExitCause(ApplicationExitInfo.REASON_CRASH_NATIVE, 0, signal, "crash")
        : new ExitCause(ApplicationExitInfo.REASON_SIGNALED, 0, signal, null);
  }

  /** The constant's name without {@code REASON_}, as {@code exits} shows it. */
  String reasonName() {
    return REASON_NAMES.get(reason);
  }
}
