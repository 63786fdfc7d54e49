package dev.bindersim.sdk.internal.am;

import android.os.UserHandle;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One death, with the codes of {@code ApplicationExitInfo} (D34). */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the bytes are the app's own.
public record ExitRecord(
    long timestampMillis,
    int pid,
    int realUid,
    int packageUid,
    String processName,
    int reason,
    int subreason,
    int status,
    int importance,
    @Nullable String description,
    byte @Nullable [] stateSummary) {

  /** Android's three lines (D46). Memory is never sampled, which Android shows as 0. */
  public List<String> describe(String time) {
    return List.of(
        String.format(
            Locale.ROOT,
            "timestamp=%s pid=%d realUid=%d packageUid=%d definingUid=%d user=%d",
            time,
            pid,
            realUid,
            packageUid,
            packageUid,
            UserHandle.getUserId(packageUid)),
        String.format(
            Locale.ROOT,
            "process=%s reason=%d (%s) subreason=%d (%s) status=%d",
            processName,
            reason,
            reasonLabel(),
            subreason,
            subreasonLabel(),
            status),
        String.format(
            Locale.ROOT,
            "importance=%d pss=0.00 rss=0.00 description=%s state=%s trace=null",
            importance,
            description,
            stateSummary == null || stateSummary.length == 0
                ? "empty"
                : stateSummary.length + " bytes"));
  }

  private String reasonLabel() {
    return switch (reason) {
      case 1 -> "EXIT_SELF";
      case 2 -> "SIGNALED";
      case 3 -> "LOW_MEMORY";
      case 4 -> "APP CRASH(EXCEPTION)";
      case 5 -> "APP CRASH(NATIVE)";
      case 6 -> "ANR";
      case 7 -> "INITIALIZATION FAILURE";
      case 8 -> "PERMISSION CHANGE";
      case 10 -> "USER REQUESTED";
      case 11 -> "USER STOPPED";
      case 12 -> "DEPENDENCY DIED";
      case 13 -> "OTHER KILLS BY SYSTEM";
      default -> "UNKNOWN";
    };
  }

  private String subreasonLabel() {
    return switch (subreason) {
      case 17 -> "ISOLATED NOT NEEDED";
      case 21 -> "FORCE STOP";
      case 24 -> "KILL BACKGROUND";
      case 25 -> "PACKAGE UPDATE";
      default -> "UNKNOWN";
    };
  }
}
