package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_ALLOWED;
import static android.app.AppOpsManager.MODE_FOREGROUND;
import static android.app.AppOpsManager.MODE_IGNORED;
import static android.app.AppOpsManager.modeToName;

import android.app.AppOpsManager;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which mode of an op is in force for a package (O5, O10). Decides only. */
public final class ModePolicy {
  /** What is set for one op and package; null where nothing is. */
  public record Settings(
      boolean restricted, @Nullable Integer uidMode, @Nullable Integer packageMode) {}

  private static final Map<String, Integer> CAPABILITY_NEEDED =
      Map.of(
          "COARSE_LOCATION",
          UidState.LOCATION,
          "FINE_LOCATION",
          UidState.LOCATION,
          "MONITOR_LOCATION",
          UidState.LOCATION,
          "MONITOR_HIGH_POWER_LOCATION",
          UidState.LOCATION,
          "CAMERA",
          UidState.CAMERA,
          "RECORD_AUDIO",
          UidState.MICROPHONE);

  private ModePolicy() {}

  /** The mode before the uid's state is considered, so possibly foreground (O5). */
  public static int rawMode(Op op, String packageName, Settings settings, Reasons reasons) {
    if (settings.restricted()) {
      reasons.failed(
          "a user restriction covers the app op %s, which is then ignored (O5)", op.name());
      return MODE_IGNORED;
    }
    Op switchOp = PlatformTables.ops().get(op.switchCode());
    int mode = switchOp.defaultMode();
    String origin = "the op's default";
    if (settings.uidMode() != null) {
      mode = settings.uidMode();
      origin = "set for its uid";
    } else if (settings.packageMode() != null && settings.packageMode() != mode) {
      mode = settings.packageMode();
      origin = "set for the package";
    }
    if (mode == MODE_IGNORED || mode == AppOpsManager.MODE_ERRORED) {
      reasons.failed(
          "the app op %s of %s is %s, %s (O5)",
          switchOp.name(), packageName, modeToName(mode), origin);
    } else {
      reasons.passed(
          "the app op %s of %s is %s, %s (O5)",
          switchOp.name(), packageName, modeToName(mode), origin);
    }
    return mode;
  }

  /** Turns the mode foreground into allow or ignore, and leaves the others alone (O10). */
  public static int evaluate(Op op, int rawMode, UidState state, Reasons reasons) {
    if (rawMode != MODE_FOREGROUND) {
      return rawMode;
    }
    if (state.level() > UidState.FOREGROUND) {
      reasons.failed("the app is in the background, where the mode foreground means ignore (O10)");
      reasons.remedy("start an activity of the app first");
      return MODE_IGNORED;
    }
    int needed = CAPABILITY_NEEDED.getOrDefault(op.name(), 0);
    if (state.level() > UidState.TOP && (state.capabilities() & needed) != needed) {
      reasons.failed(
          "the app is not on top, and lacks the foreground capability that %s needs (O10)",
          op.name());
      reasons.remedy("start an activity of the app first");
      return MODE_IGNORED;
    }
    reasons.passed("the app is in the foreground, where the mode foreground means allow (O10)");
    return MODE_ALLOWED;
  }
}
