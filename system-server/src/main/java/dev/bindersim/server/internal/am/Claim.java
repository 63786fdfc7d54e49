package dev.bindersim.server.internal.am;

/** Something that a process is doing which makes it important by itself. */
public enum Claim {
  TOP_ACTIVITY(Adj.FOREGROUND, ProcessState.TOP, "top-activity"),
  VISIBLE_ACTIVITY(Adj.VISIBLE, ProcessState.TOP, "vis-activity"),
  PAUSED_ACTIVITY(Adj.PERCEPTIBLE, ProcessState.TOP, "pause-activity"),
  /** The stopped activity that was on top last, in another process than the present one. */
  PREVIOUS_ACTIVITY(Adj.PREVIOUS, ProcessState.LAST_ACTIVITY, "previous"),
  STOPPED_ACTIVITY(Adj.CACHED, ProcessState.CACHED_ACTIVITY, "cch-act"),
  FOREGROUND_SERVICE(Adj.PERCEPTIBLE, ProcessState.FOREGROUND_SERVICE, "fg-service"),
  /** Foreground services that may go on using what is allowed only while in use (O10). */
  LOCATION_SERVICE(Adj.PERCEPTIBLE, ProcessState.FOREGROUND_SERVICE, "fg-service"),
  CAMERA_SERVICE(Adj.PERCEPTIBLE, ProcessState.FOREGROUND_SERVICE, "fg-service"),
  MICROPHONE_SERVICE(Adj.PERCEPTIBLE, ProcessState.FOREGROUND_SERVICE, "fg-service"),
  /** Counts as cached in a process that has shown UI. */
  STARTED_SERVICE(Adj.SERVICE, ProcessState.SERVICE, "started-services"),
  EXECUTING_SERVICE(Adj.FOREGROUND, ProcessState.SERVICE, "exec-service"),
  RECEIVING_BROADCAST(Adj.FOREGROUND, ProcessState.RECEIVER, "broadcast"),
  EXTERNAL_PROVIDER(Adj.FOREGROUND, ProcessState.IMPORTANT_FOREGROUND, "ext-provider"),
  RECENT_PROVIDER(Adj.PREVIOUS, ProcessState.LAST_ACTIVITY, "recent-provider"),
  PERSISTENT(Adj.PERSISTENT, ProcessState.PERSISTENT, "fixed");

  final int adj;
  final ProcessState state;
  final String label;

  Claim(int adj, ProcessState state, String label) {
    this.adj = adj;
    this.state = state;
    this.label = label;
  }

  /** Android's {@code PROCESS_CAPABILITY_*} bits. */
  int capabilities() {
    return switch (this) {
      case LOCATION_SERVICE -> 1;
      case CAMERA_SERVICE -> 2;
      case MICROPHONE_SERVICE -> 4;
      default -> state.atLeast(ProcessState.TOP) ? ImportancePolicy.ALL_CAPABILITIES : 0;
    };
  }

  boolean showsUi() {
    return this == TOP_ACTIVITY || this == VISIBLE_ACTIVITY || this == PAUSED_ACTIVITY;
  }
}
