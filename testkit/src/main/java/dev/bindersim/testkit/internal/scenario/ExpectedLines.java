package dev.bindersim.testkit.internal.scenario;

import java.util.List;
import java.util.regex.Pattern;

/** Turns output into expected lines that will match it again on another run. */
public final class ExpectedLines {
  /** What differs between runs: times, the hashes in records' names, and pids. */
  private static final List<Pattern> VOLATILE =
      List.of(
          Pattern.compile("^\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d\\.\\d{3}( +\\d+ +\\d+(?= ))?"),
          Pattern.compile("\\b\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d(\\.\\d{3})?"),
          Pattern.compile("(?<=[A-Za-z]\\{)[0-9a-f]{5,8}(?= )"),
          Pattern.compile("(?<=\\bpid[= ]|\\bPID: |\\bPid:\t|\\bPPid:\t|\\bTgid:\t)[1-9]\\d*"),
          Pattern.compile("\\b[1-9]\\d*(?=:[A-Za-z][\\w.:]{0,255}/(u\\d+[asi]|\\d))"),
          Pattern.compile("(?<=^[VDIWEF]/[^(]{1,40}\\() *\\d+(?=\\): )"));

  private ExpectedLines() {}

  /** The expected lines for a command's whole output. */
  public static List<String> forOutput(String output) {
    return OutputMatcher.linesOf(output).stream().map(ExpectedLines::forLine).toList();
  }

  /** The expected line for one line of output. */
  static String forLine(String line) {
    String stable = line;
    for (Pattern pattern : VOLATILE) {
      stable = pattern.matcher(stable).replaceAll(OutputMatcher.WILDCARD);
    }
    // A scenario is text, and a wildcard next to a dot can read as a different pattern.
    stable = stable.replace("\0", OutputMatcher.WILDCARD);
    if (!OutputMatcher.matchesLine(stable, line)) {
      stable = stable.replaceAll("\\.{4,}", OutputMatcher.WILDCARD);
    }
    // The leading wildcard matches nothing, and keeps the line from being a command or comment.
    return ScenarioParser.isSpecial(stable) ? OutputMatcher.WILDCARD + stable : stable;
  }
}
