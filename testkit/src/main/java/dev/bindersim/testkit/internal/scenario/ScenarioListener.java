package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.shell.ShellSession;

/** Follows one scenario as it runs, on the thread that runs it. */
public interface ScenarioListener {
  /** Hears nothing. */
  ScenarioListener NONE = new ScenarioListener() {};

  default void stepStarting(Scenario.Step step) {}

  default void stepFinished(StepResult result) {}

  /** The last look at the device, which may have failed, before it stops. */
  default void deviceClosing(ShellSession session) {}
}
