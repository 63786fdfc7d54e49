package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.scenario.Scenario.Expectation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fewest changes that turn a step's expected lines into ones that its output matches. */
public final class OutputDiff {
  /** Past this many pairs of lines, everything is shown as changed rather than aligned. */
  private static final long MAX_CELLS = 4_000_000;

  /** What became of a line. */
  public enum Kind {
    /** An expected line that matched, or a {@code ...} line with whatever it covered. */
    KEPT,
    /** An expected line that nothing matched. */
    MISSING,
    /** A line of output that nothing expected. */
    UNEXPECTED,
    /** A {@code !} line that a line of output matched; the text is that line of output. */
    FORBIDDEN
  }

  /** One line of the diff. Only an unexpected one has no expectation. */
  public record Entry(Kind kind, String text, @Nullable Expectation expectation) {}

  private final List<Expectation> expected;
  private final List<String> output;

  private OutputDiff(List<Expectation> expected, List<String> output) {
    this.expected = expected;
    this.output = output;
  }

  /** Aligns the two, in order; violated {@code !} lines come last. */
  public static List<Entry> between(List<Expectation> expected, List<String> output) {
    List<Expectation> wanted = expected.stream().filter(line -> !line.forbidden()).toList();
    List<Entry> entries = new OutputDiff(wanted, output).align();
    for (Expectation line : expected) {
      if (line.forbidden()) {
        output.stream()
            .filter(text -> OutputMatcher.matchesLine(line.pattern(), text))
            .findFirst()
            .ifPresent(text -> entries.add(new Entry(Kind.FORBIDDEN, text, line)));
      }
    }
    return entries;
  }

  private List<Entry> align() {
    List<Entry> entries = new ArrayList<>();
    if (OutputMatcher.matchesInOrder(expected, output)) {
      expected.forEach(line -> entries.add(new Entry(Kind.KEPT, line.pattern(), line)));
    } else if ((expected.size() + 1L) * (output.size() + 1L) > MAX_CELLS) {
      expected.forEach(line -> entries.add(new Entry(Kind.MISSING, line.pattern(), line)));
      output.forEach(line -> entries.add(new Entry(Kind.UNEXPECTED, line, null)));
    } else {
      walk(costs(), entries);
    }
    return entries;
  }

  /** {@code costs[e][o]} is the number of changes between the two lists from those indexes on. */
  private int[][] costs() {
    int[][] costs = new int[expected.size() + 1][output.size() + 1];
    for (int o = 0; o < output.size(); o++) {
      costs[expected.size()][o] = output.size() - o;
    }
    for (int e = expected.size() - 1; e >= 0; e--) {
      int change = OutputMatcher.isGap(expected.get(e)) ? 0 : 1;
      costs[e][output.size()] = costs[e + 1][output.size()] + change;
      for (int o = output.size() - 1; o >= 0; o--) {
        costs[e][o] = Math.min(costs[e + 1][o], costs[e][o + 1]) + change;
        if (change > 0 && pairs(e, o)) {
          costs[e][o] = Math.min(costs[e][o], costs[e + 1][o + 1]);
        }
      }
    }
    return costs;
  }

  private void walk(int[][] costs, List<Entry> entries) {
    int o = 0;
    for (int e = 0; e < expected.size(); ) {
      Expectation line = expected.get(e);
      if (OutputMatcher.isGap(line)) {
        while (costs[e][o] != costs[e + 1][o]) {
          o++;
        }
        entries.add(new Entry(Kind.KEPT, line.pattern(), line));
        e++;
      } else if (o < output.size() && pairs(e, o) && costs[e][o] == costs[e + 1][o + 1]) {
        entries.add(new Entry(Kind.KEPT, line.pattern(), line));
        e++;
        o++;
      } else if (costs[e][o] == costs[e + 1][o] + 1) {
        entries.add(new Entry(Kind.MISSING, line.pattern(), line));
        e++;
      } else {
        entries.add(new Entry(Kind.UNEXPECTED, output.get(o++), null));
      }
    }
    output
        .subList(o, output.size())
        .forEach(line -> entries.add(new Entry(Kind.UNEXPECTED, line, null)));
  }

  private boolean pairs(int e, int o) {
    return OutputMatcher.matchesLine(expected.get(e).pattern(), output.get(o));
  }
}
