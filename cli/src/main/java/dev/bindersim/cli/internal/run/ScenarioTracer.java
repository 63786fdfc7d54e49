package dev.bindersim.cli.internal.run;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.StepResult;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.trace.Timeline;
import dev.bindersim.testkit.internal.trace.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/** {@code run --trace}: writes each scenario's trace just before its device stops. */
final class ScenarioTracer {
  private final Path requested;
  private final Set<String> takenNames = new HashSet<>();
  private final Queue<String> problems = new ConcurrentLinkedQueue<>();

  /** Refuses a file that cannot be written, before anything has run. */
  ScenarioTracer(Path requested) {
    this.requested = requested;
    if (!TraceFiles.hasKnownEnding(requested.toString())) {
      throw CommandException.unusable("--trace: " + TraceFiles.complaint(requested.toString()));
    }
    Path folder = requested.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw CommandException.unusable("--trace: there is no folder " + folder);
    }
  }

  /** Adds the trace to {@code next}. Among several, a scenario's name goes into its file's. */
  ScenarioListener listener(Scenario scenario, boolean several, ScenarioListener next) {
    Path file = several ? fileFor(scenario) : requested;
    return new ScenarioListener() {
      @Override
      public void stepStarting(Scenario.Step step) {
        next.stepStarting(step);
      }

      @Override
      public void stepFinished(StepResult result) {
        next.stepFinished(result);
      }

      @Override
      public void deviceClosing(ShellSession session) {
        next.deviceClosing(session);
        try {
          TraceFiles.write(Timeline.of(session.shell().device(), scenario.name()), file);
        } catch (IOException e) {
          problems.add("bindersim: cannot write " + file + ": " + IoProblems.describe(e));
        }
      }
    };
  }

  List<String> problems() {
    return new ArrayList<>(problems);
  }

  private Path fileFor(Scenario scenario) {
    String stem =
        String.valueOf(Path.of(scenario.name()).getFileName()).replaceFirst("\\.sim$", "");
    String unique = stem;
    for (int copy = 2; !takenNames.add(unique); copy++) {
      unique = stem + "-" + copy;
    }
    String name = String.valueOf(requested.getFileName());
    int dot = name.lastIndexOf('.');
    return requested.resolveSibling(name.substring(0, dot) + "-" + unique + name.substring(dot));
  }
}
