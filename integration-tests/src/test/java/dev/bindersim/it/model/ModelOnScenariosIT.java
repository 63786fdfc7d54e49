package dev.bindersim.it.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.model.ModelChecker;
import dev.bindersim.testkit.internal.fuzz.model.Violation;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioFiles;
import dev.bindersim.testkit.internal.scenario.ScenarioFinder;
import dev.bindersim.testkit.internal.scenario.ScenarioParser;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * The scenarios show what Android does, so the model must find no fault in them. {@code
 * -Dscenarios=REGEX} keeps the paths that have a match.
 */
@Tag("long")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ModelOnScenariosIT {
  private final Zygote zygote = Zygote.start(ZygoteOptions.defaults());

  @AfterAll
  void stop() {
    zygote.close();
  }

  @TestFactory
  List<DynamicTest> raisesNoFalseAlarm() {
    Pattern wanted = Pattern.compile(System.getProperty("scenarios", ""));
    return ScenarioFinder.find(List.of(Path.of("src/test/scenarios"))).stream()
        .filter(file -> wanted.matcher(file.toString()).find())
        .map(file -> dynamicTest(file.toString(), () -> assertThat(violationsIn(file)).isEmpty()))
        .toList();
  }

  private List<Violation> violationsIn(Path file) {
    Scenario scenario = ScenarioParser.read(file);
    try (RunningDevice device = RunningDevice.boot(zygote, DeviceOptions.defaults());
        DeviceShell shell = new DeviceShell(device, StandardCommands.table())) {
      ShellSession session = shell.open(ScenarioFiles.unpack(scenario, device.root()));
      ModelChecker model = ModelChecker.on(session);
      List<Violation> violations = new ArrayList<>();
      for (Scenario.Step step : scenario.steps()) {
        violations.addAll(model.step(step.command(), session.run(step.command()).output()));
      }
      violations.addAll(model.audit());
      return violations;
    }
  }
}
