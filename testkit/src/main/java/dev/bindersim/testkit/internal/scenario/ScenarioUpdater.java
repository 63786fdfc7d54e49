package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.scenario.Scenario.Expectation;
import dev.bindersim.testkit.internal.scenario.SourceText.Line;
import dev.bindersim.testkit.internal.shell.IoProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites the expected lines that differ, and leaves every other byte of the file alone. */
public final class ScenarioUpdater {
  private final Set<Integer> removedLines = new HashSet<>();
  private final Map<Integer, List<String>> addedAfterLine = new HashMap<>();

  private ScenarioUpdater() {}

  /** The scenario's bytes with the expectations of {@code results} brought up to date. */
  public static byte[] updated(Scenario scenario, List<StepResult> results) {
    ScenarioUpdater updater = new ScenarioUpdater();
    results.stream().filter(StepResult::needsUpdate).forEach(updater::plan);
    return updater.apply(scenario.source()).encode();
  }

  /** Replaces {@code file} in one move, so that a full disk or a kill cannot leave half of it. */
  public static void update(Path file, Scenario scenario, List<StepResult> results) {
    try {
      Path target = file.toRealPath();
      byte[] original = scenario.source().encode();
      if (Files.size(target) != original.length
          || !Arrays.equals(Files.readAllBytes(target), original)) {
        throw new ScenarioException(scenario.name(), "not updated: it changed while it ran");
      }
      if (!Files.isWritable(target)) {
        throw new ScenarioException(scenario.name(), "not updated: it is read-only");
      }
      Path draft = Files.createTempFile(target.getParent(), ".update-", ".tmp");
      try {
        Files.write(draft, updated(scenario, results));
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new ScenarioException(scenario.name(), "not updated: " + IoProblems.describe(e));
    }
  }

  private void plan(StepResult result) {
    int previousLine = result.step().lastLine();
    for (OutputDiff.Entry entry : OutputDiff.between(result.step().expected(), result.output())) {
      Expectation expectation = entry.expectation();
      if (expectation == null) {
        addedAfterLine
            .computeIfAbsent(previousLine, line -> new ArrayList<>())
            .add(ExpectedLines.forLine(entry.text()));
        continue;
      }
      previousLine = expectation.line();
      if (entry.kind() != OutputDiff.Kind.KEPT) {
        removedLines.add(expectation.line());
      }
    }
  }

  private SourceText apply(SourceText source) {
    String lineEnd = source.lineEnd();
    List<Line> lines = new ArrayList<>();
    String lastEnd = lineEnd;
    int number = 0;
    for (Line line : source.lines()) {
      lastEnd = line.end();
      if (!removedLines.contains(++number)) {
        lines.add(lastEnd.isEmpty() ? new Line(line.text(), lineEnd) : line);
      }
      for (String added : addedAfterLine.getOrDefault(number, List.of())) {
        lines.add(new Line(added, lineEnd));
      }
    }
    if (lastEnd.isEmpty()) {
      lines.add(new Line(lines.remove(lines.size() - 1).text(), ""));
    }
    return new SourceText(source.charset(), source.byteOrderMark(), lines);
  }
}
