package dev.bindersim.cli.internal.run;

import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.scenario.ScenarioReport;
import dev.bindersim.testkit.internal.scenario.ScenarioResult;
import dev.bindersim.testkit.internal.scenario.StepResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints each file's result as it comes, and keeps the totals. */
final class RunReport {
  private final Terminal terminal;
  private final Palette palette;
  private final boolean transcribed;
  private final List<ScenarioResult> results = new ArrayList<>();
  private int failed;
  private boolean unusable;

  /** With {@code transcribed}, a {@link Transcript} has already shown the steps. */
  RunReport(Terminal terminal, boolean transcribed) {
    this.terminal = terminal;
    this.palette = terminal.palette();
    this.transcribed = transcribed;
  }

  /** Reports a file; {@code updated} says that its differing expectations were rewritten. */
  void add(ScenarioResult result, boolean updated) {
    results.add(result);
    long rewritten = updated ? result.steps().stream().filter(StepResult::needsUpdate).count() : 0;
    boolean passed = result.stop() == null && result.differed() == rewritten;
    failed += passed ? 0 : 1;
    if (!transcribed) {
      printFile(result, passed);
    }
    if (result.stop() != null) {
      problem(result.stop().message(), result.stop().unusable());
    }
    if (updated) {
      terminal
          .out()
          .println(
              Palette.visible("Updated " + steps(rewritten) + " in " + result.scenario().name()));
    }
  }

  /** Reports something that is not a step's output. */
  void problem(String message, boolean badInput) {
    terminal.err().println(Palette.visible(message));
    unusable |= badInput;
  }

  boolean isTranscribed() {
    return transcribed;
  }

  List<ScenarioResult> results() {
    return results;
  }

  /** Prints the totals, and returns the exit status. */
  int finish() {
    long matched = 0;
    long differed = 0;
    for (ScenarioResult result : results) {
      matched += result.matched();
      differed += result.differed();
    }
    String files = (results.size() - failed) + " passed, " + failed + " failed";
    terminal.out().println();
    terminal.out().println(matched + " steps matched, " + differed + " differed");
    terminal.out().println(failed == 0 ? palette.good(files) : palette.bad(files));
    if (unusable) {
      return ExitStatus.UNUSABLE_INPUT;
    }
    return failed == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private void printFile(ScenarioResult result, boolean passed) {
    String detail =
        String.format(
            Locale.ROOT,
            "(%s, %.1f s)",
            steps(result.steps().size()),
            result.duration().toMillis() / 1000.0);
    terminal
        .out()
        .println(
            (passed ? palette.good("ok  ") : palette.bad("FAIL"))
                + " "
                + Palette.visible(result.scenario().name())
                + " "
                + palette.faint(detail));
    for (StepResult step : result.steps()) {
      if (!step.matched()) {
        terminal.out().println(ScenarioReport.describe(result.scenario(), step, palette));
      }
    }
  }

  private static String steps(long count) {
    return count + (count == 1 ? " step" : " steps");
  }
}
