package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a file name means in a scenario: an inline file, else a path relative to the scenario. */
public final class ScenarioFiles implements UserFiles {
  /** Inside the device's folder, so that whatever removes that removes these. */
  private static final String FOLDER = ".inline-files";

  private final Scenario scenario;
  private final Path inlineFolder;

  private ScenarioFiles(Scenario scenario, Path inlineFolder) {
    this.scenario = scenario;
    this.inlineFolder = inlineFolder;
  }

  /** Writes out the inline files for the device whose folder is {@code deviceRoot}. */
  public static ScenarioFiles unpack(Scenario scenario, Path deviceRoot) {
    Path folder = deviceRoot.resolve(FOLDER);
    for (Map.Entry<String, String> file : scenario.inlineFiles().entrySet()) {
      try {
        Path target = folder.resolve(file.getKey());
        Files.createDirectories(target.getParent());
        Files.writeString(target, file.getValue());
      } catch (IOException | InvalidPathException e) {
        String cause = e instanceof IOException io ? IoProblems.describe(io) : e.getMessage();
        throw new ScenarioException(
            scenario.name(), "cannot write the inline file " + file.getKey() + ": " + cause);
      }
    }
    return new ScenarioFiles(scenario, folder);
  }

  /** Whether {@code name} is an inline file, or a folder that holds one. */
  public static boolean isInline(Scenario scenario, String name) {
    String plain = name.replaceFirst("^(\\./)+", "").replaceFirst("/$", "");
    return scenario.inlineFiles().containsKey(plain)
        || scenario.inlineFiles().keySet().stream()
            .anyMatch(file -> ScenarioParser.nests(plain, file));
  }

  @Override
  public Optional<Path> locate(String name) {
    return UserFiles.in(isInline(scenario, name) ? inlineFolder : scenario.folder()).locate(name);
  }
}
