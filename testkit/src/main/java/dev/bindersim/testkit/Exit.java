package dev.bindersim.testkit;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The death of an app's process, as the activity manager recorded it.
 *
 * @param processName such as {@code com.example.notes} or {@code com.example.notes:sync}
 * @param pid the process's real pid on the host
 * @param uid the app's uid, which includes its user
 * @param reason why it died
 * @param description Android's words for the cause, if it has any
 */
public record Exit(
    String processName, int pid, int uid, ExitReason reason, @Nullable String description)
    implements Serializable {
  /** {@return the process, the reason and the description, on one line} */
  @Override
  public String toString() {
    return processName + " " + reason + (description == null ? "" : " " + description);
  }
}
