package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.UsageException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** logcat's filter expressions: {@code TAG:PRIORITY} words, where {@code *} is every other tag. */
final class LogFilter {
  /** The letter of each priority is at its number. */
  private static final String PRIORITIES = "??VDIWEFS";

  private static final int VERBOSE = 2;
  private static final int DEBUG = 3;

  private final Map<String, Integer> leastByTag = new HashMap<>();

  LogFilter(List<String> expressions) {
    for (String expression : expressions) {
      for (String rule : expression.split("[ \t,]+")) {
        if (!rule.isEmpty()) {
          add(rule);
        }
      }
    }
  }

  boolean admits(String tag, int priority) {
    return priority >= leastByTag.getOrDefault(tag, leastByTag.getOrDefault("*", VERBOSE));
  }

  private void add(String rule) {
    int colon = rule.lastIndexOf(':');
    if (colon < 0) {
      leastByTag.put(rule, rule.equals("*") ? DEBUG : VERBOSE);
      return;
    }
    String letter = rule.substring(colon + 1).toUpperCase(Locale.ROOT).replace('*', 'V');
    int priority = letter.isEmpty() ? -1 : PRIORITIES.indexOf(letter.charAt(0), VERBOSE);
    if (colon == 0 || priority < 0) {
      throw new UsageException(
          "Invalid filter expression '" + rule + "'; the priorities are V, D, I, W, E, F and S");
    }
    leastByTag.put(rule.substring(0, colon), priority);
  }
}
