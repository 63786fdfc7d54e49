package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.shell.IoProblems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the files and folders that a user names into scenario files. */
public final class ScenarioFinder {
  private ScenarioFinder() {}

  /**
   * Each file as named, and for a folder the {@code *.sim} files anywhere under it, sorted. A file
   * that is reached twice is listed once.
   *
   * @throws ScenarioException for a folder with no scenario
   */
  public static List<Path> find(List<Path> named) {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path path : named) {
      for (Path file : Files.isDirectory(path) ? under(path) : List.of(path)) {
        found.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(found.values());
  }

  private static List<Path> under(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      // Walking the real path enters a folder that is itself a link, but no link below it.
      Path real = folder.toRealPath();
      try (Stream<Path> tree = Files.walk(real)) {
        tree.filter(ScenarioFinder::isScenario)
            .sorted()
            .forEach(file -> files.add(folder.resolve(real.relativize(file))));
      }
    } catch (IOException e) {
      throw new ScenarioException(folder.toString(), IoProblems.describe(e));
    } catch (UncheckedIOException e) {
      throw new ScenarioException(folder.toString(), "cannot read " + e.getMessage());
    }
    if (files.isEmpty()) {
      throw new ScenarioException(folder.toString(), "there is no .sim file in this folder");
    }
    return files;
  }

  /** Hidden files are editors' locks and the like. */
  private static boolean isScenario(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".sim") && !name.startsWith(".") && Files.isRegularFile(file);
  }
}
