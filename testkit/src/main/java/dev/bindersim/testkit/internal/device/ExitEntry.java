package dev.bindersim.testkit.internal.device;

import org.jspecify.annotations.Nullable;

/**
 * A death as the activity manager recorded it.
 *
 * @param reason the name of {@code ApplicationExitInfo}'s constant, without {@code REASON_}
 */
public record ExitEntry(
    int pid, String process, int uid, String reason, @Nullable String description) {
  public String listedName() {
    return DeviceProcess.listedName(process, uid);
  }

  /** The line of the {@code exits} listing. */
  public String line() {
    return listedName() + " " + reason + (description == null ? "" : " " + description);
  }
}
