package dev.bindersim.cli.internal.run;

import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioReport;
import dev.bindersim.testkit.internal.scenario.StepResult;
import java.io.PrintStream;

/** Prints a scenario as it runs: its comments, its commands and what they really print. */
final class Transcript implements ScenarioListener {
  private final Scenario scenario;
  private final PrintStream out;
  private final Palette palette;
  private boolean started;

  Transcript(Scenario scenario, Terminal terminal) {
    this.scenario = scenario;
    this.out = terminal.out();
    this.palette = terminal.palette();
  }

  @Override
  public void stepStarting(Scenario.Step step) {
    if (started && !step.comments().isEmpty()) {
      out.println();
    }
    started = true;
    step.comments().forEach(comment -> out.println(palette.faint(comment)));
    out.println(palette.strong("$ " + step.command()));
  }

  @Override
  public void stepFinished(StepResult result) {
    result.output().forEach(line -> out.println(Palette.visible(line)));
    if (!result.matched()) {
      out.println(ScenarioReport.describe(scenario, result, palette));
    }
  }
}
