package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.check.Checks;
import dev.bindersim.testkit.internal.scenario.Scenario.Step;
import dev.bindersim.testkit.internal.scenario.ScenarioResult.Stop;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs scenarios, each on a fresh device. Thread-safe. */
public final class ScenarioRunner {
  private static final Pattern TRACE_COMMAND = Pattern.compile("(^|[;&|])\\s*trace\\b");

  private final Zygote zygote;
  private final DeviceOptions options;
  private final CommandTable commands;

  public ScenarioRunner(Zygote zygote, DeviceOptions options, CommandTable commands) {
    this.zygote = zygote;
    this.options = options;
    this.commands = commands;
  }

  /**
   * Reads a scenario and checks it against {@code commands}.
   *
   * @throws ScenarioException if it cannot be used
   */
  public static Scenario load(Path file, CommandTable commands) {
    Scenario scenario = ScenarioParser.read(file);
    ScenarioChecker.check(scenario, commands);
    return scenario;
  }

  /** Runs a scenario. Whatever goes wrong with it or its device is in the result. */
  public ScenarioResult run(Scenario scenario, ScenarioListener listener) {
    long start = System.nanoTime();
    List<StepResult> results = new ArrayList<>();
    Stop stop;
    try (RunningDevice device = boot(scenario);
        DeviceShell shell = new DeviceShell(device, commands)) {
      ShellSession session = shell.open(ScenarioFiles.unpack(scenario, device.root()));
      Checks.startIfAsked(session, scenario.steps().stream().map(Step::command).toList());
      stop = runSteps(scenario, session, listener, results);
      listener.deviceClosing(session);
    } catch (DeviceException e) {
      stop = new Stop(scenario.name() + ": " + e.getMessage(), false);
    } catch (ScenarioException e) {
      stop = new Stop(String.valueOf(e.getMessage()), true);
    }
    return new ScenarioResult(
        scenario, List.copyOf(results), stop, Duration.ofNanos(System.nanoTime() - start));
  }

  /** The time limit is for steps: a short one must not cut off the boot. */
  private RunningDevice boot(Scenario scenario) {
    DeviceOptions wanted = options.withTracing(options.tracing() || asksForTrace(scenario));
    Duration usual = DeviceOptions.defaults().timeout();
    boolean shorter = options.timeout().compareTo(usual) < 0;
    RunningDevice device = RunningDevice.boot(zygote, shorter ? wanted.withTimeout(usual) : wanted);
    device.setTimeout(options.timeout());
    return device;
  }

  /** The {@code trace} command shows what came before it, so that must have been recorded. */
  private static boolean asksForTrace(Scenario scenario) {
    return scenario.steps().stream().anyMatch(step -> TRACE_COMMAND.matcher(step.command()).find());
  }

  private static @Nullable Stop runSteps(
      Scenario scenario,
      ShellSession session,
      ScenarioListener listener,
      List<StepResult> results) {
    for (Step step : scenario.steps()) {
      String place = scenario.name() + ":" + step.line() + ": ";
      listener.stepStarting(step);
      StepResult result;
      try {
        ShellResult printed = session.run(step.command());
        result = StepResult.finished(step, printed.output());
        if (!result.matched() && printed.misuse() != null) {
          return new Stop(place + printed.misuse(), true);
        }
      } catch (DeviceException e) {
        result = StepResult.unfinished(step, String.valueOf(e.getMessage()));
      }
      results.add(result);
      listener.stepFinished(result);
      int left = scenario.steps().size() - results.size();
      if (result.problem() != null && left > 0 && !isUsable(session.shell().device())) {
        return new Stop(place + "the device cannot go on; steps not run: " + left, false);
      }
    }
    return null;
  }

  /** A device on which only one command is stuck still settles, and can run the next step. */
  private static boolean isUsable(RunningDevice device) {
    try {
      device.settle();
      return !Thread.currentThread().isInterrupted();
    } catch (DeviceException e) {
      return false;
    }
  }
}
