package dev.bindersim.testkit.internal.fuzz.campaign;

import dev.bindersim.testkit.internal.fuzz.check.Finding;
import dev.bindersim.testkit.internal.fuzz.generate.Callers;
import dev.bindersim.testkit.internal.fuzz.generate.Move;
import dev.bindersim.testkit.internal.fuzz.store.OutputFolder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A finding as a scenario. Only its last step and the setup's installs have expected output, so it
 * passes however the bug is mended.
 *
 * @param reliability says how often it reproduced
 */
record Reproducer(
    Finding finding,
    long seed,
    long run,
    String reliability,
    Setup setup,
    List<Callers.Caller> callers,
    List<Move> moves) {

  /** The steps after the setup, {@code findings} included. */
  int stepCount() {
    return callers.size() + moves.stream().mapToInt(move -> move.lines().size()).sum() + 1;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    text.append("# ").append(finding.kind().label()).append(": ").append(finding.detail());
    text.append("\n# Found with seed %d, in run %d; %s.\n".formatted(seed, run, reliability));
    text.append(OutputFolder.identityLine(finding.identity())).append("\n\n");
    setup.lines().forEach(line -> step(text, line.command(), line.expected()));
    text.append("\n# The setup ends here.\n");
    callers.forEach(caller -> step(text, caller.installLine(), "..."));
    moves.forEach(move -> move.lines().forEach(line -> step(text, line, "...")));
    text.append("$ findings\n");
    Map<String, String> files = new LinkedHashMap<>(setup.inlineFiles());
    callers.forEach(caller -> files.put(caller.file(), caller.manifest()));
    files.forEach(
        (name, content) -> text.append("-- ").append(name).append(" --\n").append(content));
    return text.toString();
  }

  private static void step(StringBuilder text, String command, String expected) {
    text.append("$ ").append(command).append('\n').append(expected).append('\n');
  }
}
