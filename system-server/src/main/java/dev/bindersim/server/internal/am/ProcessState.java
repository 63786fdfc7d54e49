package dev.bindersim.server.internal.am;

/** Android's process states, most important first, with their codes and log labels (D39). */
public enum ProcessState {
  PERSISTENT(0, "PER ", 100),
  TOP(2, "TOP ", 100),
  BOUND_TOP(3, "BTOP", 100),
  FOREGROUND_SERVICE(4, "FGS ", 125),
  BOUND_FOREGROUND_SERVICE(5, "BFGS", 125),
  IMPORTANT_FOREGROUND(6, "IMPF", 200),
  IMPORTANT_BACKGROUND(7, "IMPB", 200),
  TRANSIENT_BACKGROUND(8, "TRNB", 230),
  SERVICE(10, "SVC ", 300),
  RECEIVER(11, "RCVR", 300),
  LAST_ACTIVITY(15, "LAST", 400),
  CACHED_ACTIVITY(16, "CAC ", 400),
  CACHED_EMPTY(19, "CEM ", 400),
  NONEXISTENT(20, "NONE", 1000);

  private final int code;
  private final String label;
  private final int importance;

  ProcessState(int code, String label, int importance) {
    this.code = code;
    this.label = label;
    this.importance = importance;
  }

  /** The value of {@code ActivityManager.PROCESS_STATE_*}. */
  public int code() {
    return code;
  }

  public String label() {
    return label;
  }

  /** The value of {@code RunningAppProcessInfo.IMPORTANCE_*}. */
  public int importance() {
    return importance;
  }

  /** Whether this state is as important as the other, or more. */
  public boolean atLeast(ProcessState other) {
    return code <= other.code;
  }

  ProcessState best(ProcessState other) {
    return atLeast(other) ? this : other;
  }

  ProcessState worst(ProcessState other) {
    return atLeast(other) ? other : this;
  }
}
