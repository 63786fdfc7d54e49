package dev.bindersim.server.internal.component;

import android.content.Intent;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.intent.IntentArguments;
import dev.bindersim.server.internal.ShellArguments;
import dev.bindersim.server.internal.ShellCall;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The intent and options of an {@code am} command. */
public final class AmArguments {
  public static final String SHELL_PACKAGE = "com.android.shell";

  /**
   * Options of windows, debugging and profiling, which mean nothing here; and how many values each
   * has.
   */
  private static final Map<String, Integer> IGNORED =
      Map.of(
          "--display",
          1,
          "--windowingMode",
          1,
          "--activityType",
          1,
          "--splashscreen-show-icon",
          0,
          "--dismiss-keyguard-if-insecure",
          0,
          "--track-allocation",
          0,
          "-D",
          0,
          "-N",
          0);

  private final Set<String> switches = new HashSet<>();
  private final Intent intent;
  private int userId = UserHandle.USER_CURRENT;
  private @Nullable String receiverPermission;

  public AmArguments(ShellCall call) {
    intent = IntentArguments.parse(call.args().rest(), this::take);
  }

  private boolean take(String option, IntentArguments arguments) {
    switch (option) {
      case "--user" -> userId = new ShellArguments(option, List.of(arguments.value())).nextUser();
      case "--receiver-permission" -> receiverPermission = arguments.value();
      case "-W", "-S", "--async" -> switches.add(option);
      default -> {
        if (IGNORED.getOrDefault(option, 0) == 1) {
          arguments.value();
        }
        return IGNORED.containsKey(option);
      }
    }
    return true;
  }

  public Intent intent() {
    return intent;
  }

  public int userId() {
    return userId;
  }

  public List<String> receiverPermissions() {
    return receiverPermission == null ? List.of() : List.of(receiverPermission);
  }

  /** Whether {@code -W}, {@code -S} or {@code --async} was given. */
  public boolean has(String option) {
    return switches.contains(option);
  }
}
