package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.Spelling;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds unknown commands, bad arguments and missing files in a scenario, with no device. */
public final class ScenarioChecker {
  private ScenarioChecker() {}

  /**
   * Checks every step.
   *
   * @throws ScenarioException for the first that cannot be used
   */
  public static void check(Scenario scenario, CommandTable commands) {
    UserFiles files = new DeclaredFiles(scenario);
    for (Scenario.Step step : scenario.steps()) {
      try {
        commands.check(step.command(), files);
      } catch (UsageException e) {
        throw new ScenarioException(scenario.name(), step.line(), e.getMessage());
      }
    }
  }

  private record DeclaredFiles(Scenario scenario) implements UserFiles {
    @Override
    public Optional<Path> locate(String name) {
      return UserFiles.in(scenario.folder()).locate(name);
    }

    @Override
    public void willRead(String name) {
      if (ScenarioFiles.isInline(scenario, name)
          || exists(name)
          || DeviceFiles.isDevicePath(name)) {
        return;
      }
      List<String> known = new ArrayList<>(scenario.inlineFiles().keySet());
      String[] beside = new File(scenario.folder().toString()).list();
      if (beside != null) {
        known.addAll(List.of(beside));
      }
      throw UsageException.complete(
          name
              + ": No such file, inline or relative to the scenario; "
              + Spelling.likely(name, known)
                  .map(other -> "did you mean " + other + "?")
                  .orElse("an inline one starts with the line: -- " + name + " --"));
    }
  }
}
