package dev.bindersim.server.internal.am;

import java.util.Set;

/** Hears of app processes' lives. Always called with the activity manager's lock held. */
public interface ProcessListener {
  /** The process has been sent bindApplication and can take components. */
  default void attached(ProcessRecord process) {}

  /**
   * The process is dead or being killed, attached or not. Called once for each record; its claims
   * are already gone.
   *
   * @param mayRestart false for a force-stop, a failed start and a process that crashes too often
   */
  default void died(ProcessRecord process, boolean mayRestart) {}

  /** A package was force-stopped, updated, removed or cleared; its processes have just died. */
  default void packageStopped(PackageStop stop) {}

  /** Components of a package, given by class name, were disabled (D28). */
  default void componentsDisabled(String packageName, int userId, Set<String> classNames) {}
}
