package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.scenario.Scenario.Expectation;
import java.util.List;

/** Compares a command's output with a step's expected lines. */
public final class OutputMatcher {
  /** Within a line, any text; as a whole line, any number of lines. */
  public static final String WILDCARD = "...";

  private OutputMatcher() {}

  /** The lines that count: blank ones and trailing spaces are dropped. */
  public static List<String> linesOf(String output) {
    return output.lines().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList();
  }

  /** Whether {@code output}, as {@link #linesOf} gives it, is what the step expects. */
  public static boolean matches(List<Expectation> expected, List<String> output) {
    return expected.stream().noneMatch(line -> isViolated(line, output))
        && matchesInOrder(expected.stream().filter(line -> !line.forbidden()).toList(), output);
  }

  /** Whether {@code expectation} is a {@code !} line that some line of the output matches. */
  static boolean isViolated(Expectation expectation, List<String> output) {
    return expectation.forbidden()
        && output.stream().anyMatch(line -> matchesLine(expectation.pattern(), line));
  }

  /** Whether the whole of {@code line} matches {@code pattern}. */
  public static boolean matchesLine(String pattern, String line) {
    int wildcard = pattern.indexOf(WILDCARD);
    if (wildcard < 0) {
      return pattern.equals(line);
    }
    if (!line.regionMatches(0, pattern, 0, wildcard)) {
      return false;
    }
    // Taking each middle piece at its first occurrence leaves the most room for the rest.
    int matched = wildcard;
    int start = wildcard + WILDCARD.length();
    for (int end; (end = pattern.indexOf(WILDCARD, start)) >= 0; start = end + WILDCARD.length()) {
      int found = line.indexOf(pattern.substring(start, end), matched);
      if (found < 0) {
        return false;
      }
      matched = found + end - start;
    }
    String last = pattern.substring(start);
    return line.length() - last.length() >= matched && line.endsWith(last);
  }

  static boolean isGap(Expectation expectation) {
    return !expectation.forbidden() && expectation.pattern().equals(WILDCARD);
  }

  /** On a mismatch only the latest gap has to grow, so this is quadratic at worst. */
  static boolean matchesInOrder(List<Expectation> expected, List<String> output) {
    int pattern = 0;
    int line = 0;
    int afterGap = -1;
    int gapEnd = 0;
    while (line < output.size()) {
      if (pattern < expected.size() && isGap(expected.get(pattern))) {
        afterGap = ++pattern;
        gapEnd = line;
      } else if (pattern < expected.size()
          && matchesLine(expected.get(pattern).pattern(), output.get(line))) {
        pattern++;
        line++;
      } else if (afterGap >= 0) {
        pattern = afterGap;
        line = ++gapEnd;
      } else {
        return false;
      }
    }
    return expected.subList(pattern, expected.size()).stream().allMatch(OutputMatcher::isGap);
  }
}
