package dev.bindersim.server.internal.am;

import android.content.ComponentName;
import android.content.pm.ApplicationInfo;

/**
 * A request for an app process.
 *
 * @param application as installed for the user to run in
 * @param hostingType what the process is for in the log: "activity", "service", "broadcast"
 * @param hostingName the component in the log, {@code {pkg/full.Class}}
 * @param background true for a broadcast from the background, which a bad process refuses (P21)
 * @param isolated always a new process, under a fresh uid (R6); it is killed with its last claim
 */
public record ProcessStart(
    String processName,
    ApplicationInfo application,
    String hostingType,
    String hostingName,
    boolean background,
    boolean isolated) {

  /** An ordinary start for one component. */
  public static ProcessStart of(
      String processName, ApplicationInfo application, String hostingType, ComponentName name) {
    return new ProcessStart(
        processName, application, hostingType, name.toShortString(), false, false);
  }

  public ProcessStart inBackground() {
    return new ProcessStart(processName, application, hostingType, hostingName, true, isolated);
  }

  public ProcessStart inIsolation() {
    return new ProcessStart(processName, application, hostingType, hostingName, background, true);
  }
}
