package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioException;
import dev.bindersim.testkit.internal.scenario.ScenarioFinder;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioReport;
import dev.bindersim.testkit.internal.scenario.ScenarioResult;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs scenario files as tests: a difference is an {@link AssertionError}. */
public final class ScenarioTests {
  private ScenarioTests() {}

  public static List<Path> find(Path path) {
    return usable(() -> ScenarioFinder.find(List.of(path)));
  }

  public static void run(Path file) {
    Scenario scenario = usable(() -> ScenarioRunner.load(file, StandardCommands.table()));
    Zygote zygote = TestDevice.translating(SharedZygote::get);
    List<DeviceReport> reports = new ArrayList<>();
    ScenarioListener reporter =
        new ScenarioListener() {
          @Override
          public void deviceClosing(ShellSession session) {
            reports.add(DeviceReport.of(session.shell().device(), List.of()));
          }
        };
    ScenarioResult result =
        new ScenarioRunner(zygote, DeviceOptions.defaults(), StandardCommands.table())
            .run(scenario, reporter);
    if (!result.passed()) {
      AssertionError failure = new AssertionError(ScenarioReport.describe(result, Palette.PLAIN));
      reports.forEach(failure::addSuppressed);
      throw failure;
    }
  }

  private static <T> T usable(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (ScenarioException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
