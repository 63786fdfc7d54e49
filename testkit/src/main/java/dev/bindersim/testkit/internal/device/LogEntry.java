package dev.bindersim.testkit.internal.device;

/**
 * One entry of a device's log. The message may hold several lines.
 *
 * @param priority as in {@code android.util.Log}: 2 for verbose up to 7 for assert
 */
public record LogEntry(
    long sequence,
    long wallMillis,
    int pid,
    int tid,
    int uid,
    int priority,
    String tag,
    String message) {
  /** The letter that logcat shows for the priority. */
  public char level() {
    return "VDIWEF".charAt(Math.min(Math.max(priority, 2), 7) - 2);
  }
}
