package dev.bindersim.testkit.internal.scenario;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a scenario went.
 *
 * @param steps the steps that ran, in order
 * @param stop why the others did not, if it ended early
 */
public record ScenarioResult(
    Scenario scenario, List<StepResult> steps, @Nullable Stop stop, Duration duration) {

  /**
   * An early end.
   *
   * @param message starts with the file, and the line if there is one
   * @param unusable whether the scenario is at fault, rather than the device
   */
  public record Stop(String message, boolean unusable) {}

  /** Whether every step ran and matched. */
  public boolean passed() {
    return stop == null && differed() == 0;
  }

  public long matched() {
    return steps.stream().filter(StepResult::matched).count();
  }

  public long differed() {
    return steps.size() - matched();
  }
}
