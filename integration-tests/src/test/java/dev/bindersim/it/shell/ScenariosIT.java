package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.scenario.ScenarioFinder;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioReport;
import dev.bindersim.testkit.internal.scenario.ScenarioResult;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/** Every scenario of the project. {@code -Dscenarios=TEXT} keeps the paths that contain TEXT. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScenariosIT {
  private static final List<Path> FOLDERS =
      List.of(
          Project.ROOT.resolve("integration-tests/src/test/scenarios"),
          Project.ROOT.resolve("examples"));

  private final CommandTable commands = StandardCommands.table();
  private final Zygote zygote = Zygote.start(ZygoteOptions.defaults());
  private final ExecutorService pool = Executors.newFixedThreadPool(2);

  @AfterAll
  void stop() {
    pool.shutdownNow();
    zygote.close();
  }

  @TestFactory
  List<DynamicTest> scenarios() {
    return ScenarioFinder.find(FOLDERS).stream()
        .filter(ScenariosIT::isChosen)
        .map(this::start)
        .toList();
  }

  private static boolean isChosen(Path file) {
    String name = Project.ROOT.relativize(file).toString();
    return name.contains(System.getProperty("scenarios", "")) && !name.contains("/target/");
  }

  /** The pool runs ahead, and each test only collects its result. */
  private DynamicTest start(Path file) {
    ScenarioRunner runner = new ScenarioRunner(zygote, DeviceOptions.defaults(), commands);
    Future<ScenarioResult> running =
        pool.submit(() -> runner.run(ScenarioRunner.load(file, commands), ScenarioListener.NONE));
    return dynamicTest(
        Project.ROOT.relativize(file).toString(),
        file.toUri(),
        () -> {
          ScenarioResult result = running.get();
          assertThat(result.passed())
              .withFailMessage(() -> ScenarioReport.describe(result, Palette.PLAIN))
              .isTrue();
        });
  }
}
