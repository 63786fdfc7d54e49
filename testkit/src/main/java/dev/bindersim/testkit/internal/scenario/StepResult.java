package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.scenario.Scenario.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one step printed, and whether that was expected.
 *
 * @param output the lines that count
 * @param problem why the command did not finish, if it did not; such a step never matches
 */
public record StepResult(
    Step step, List<String> output, boolean matched, @Nullable String problem) {

  private static final int MAX_LINES = 1_000_000;

  static StepResult finished(Step step, String output) {
    if (output.lines().skip(MAX_LINES).findAny().isPresent()) {
      return unfinished(step, "a step prints at most " + MAX_LINES + " lines");
    }
    List<String> lines = OutputMatcher.linesOf(output);
    return new StepResult(step, lines, OutputMatcher.matches(step.expected(), lines), null);
  }

  static StepResult unfinished(Step step, String problem) {
    return new StepResult(step, List.of(), false, problem);
  }

  /** Whether {@code --update} has something to write for this step. */
  public boolean needsUpdate() {
    return !matched && problem == null;
  }
}
