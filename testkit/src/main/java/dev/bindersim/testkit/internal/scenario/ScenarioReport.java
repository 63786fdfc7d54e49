package dev.bindersim.testkit.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says what went wrong in a scenario, for a terminal, a failed test or a JUnit report. */
public final class ScenarioReport {
  private static final int MAX_DIFF_LINES = 200;

  private ScenarioReport() {}

  /** Every step that differed, then why the scenario stopped if it did. Empty if it passed. */
  public static String describe(ScenarioResult result, Palette palette) {
    List<String> parts = new ArrayList<>();
    for (StepResult step : result.steps()) {
      if (!step.matched()) {
        parts.add(describe(result.scenario(), step, palette));
      }
    }
    if (result.stop() != null) {
      parts.add(palette.bad(result.stop().message()));
    }
    return String.join("\n", parts);
  }

  /** One step's file, line and diff. */
  public static String describe(Scenario scenario, StepResult result, Palette palette) {
    Scenario.Step step = result.step();
    String problem = result.problem();
    List<String> lines = new ArrayList<>();
    lines.add(
        palette.strong(scenario.name() + ":" + step.line() + ":")
            + (problem == null ? " differs (- expected, + actual)" : " did not finish"));
    lines.add("    $ " + Palette.visible(step.command()));
    if (problem != null) {
      problem.lines().forEach(line -> lines.add("    " + palette.bad(line)));
      return String.join("\n", lines);
    }
    List<OutputDiff.Entry> entries = OutputDiff.between(step.expected(), result.output());
    entries.stream().limit(MAX_DIFF_LINES).forEach(entry -> lines.add(line(entry, palette)));
    if (entries.size() > MAX_DIFF_LINES) {
      lines.add("    (" + (entries.size() - MAX_DIFF_LINES) + " more lines)");
    }
    return String.join("\n", lines);
  }

  private static String line(OutputDiff.Entry entry, Palette palette) {
    return switch (entry.kind()) {
      case KEPT -> "    " + Palette.visible(entry.text());
      case MISSING -> palette.bad("  - " + entry.text());
      case UNEXPECTED -> palette.good("  + " + entry.text());
      case FORBIDDEN ->
          palette.bad("  - ! " + Objects.requireNonNull(entry.expectation()).pattern())
              + "\n"
              + palette.good("  + " + entry.text());
    };
  }
}
