package dev.bindersim.server.internal.audit;

import android.os.PatternMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes up paths from a pattern. Only the real matcher says whether one of them matches. */
final class PathExamples {
  private static final List<String> FILLERS = List.of("1", "x", "x/1");
  private static final int MAX_REPEATS = 256;
  private static final Pattern GLOB_STEP = Pattern.compile("(?s)(\\\\?.)(\\*)?");
  private static final Pattern ADVANCED_STEP =
      Pattern.compile("(?s)(\\[(?:\\\\.|[^\\]\\\\])++]|\\\\?.)([*+]|\\{(\\d{1,9})(?:,\\d*)?})?");

  private PathExamples() {}

  /** Paths that the matcher accepts and that can reach a provider, the plainest first. */
  static List<String> matching(PatternMatcher matcher) {
    String pattern = matcher.getPath();
    Stream<String> candidates =
        switch (matcher.getType()) {
          case PatternMatcher.PATTERN_LITERAL -> Stream.of(pattern);
          case PatternMatcher.PATTERN_PREFIX ->
              Stream.of(pattern, pattern + "/1", pattern + "x", pattern + "x/1");
          case PatternMatcher.PATTERN_SUFFIX -> Stream.of("/x" + pattern, "/1/1" + pattern);
          case PatternMatcher.PATTERN_SIMPLE_GLOB ->
              FILLERS.stream().map(filler -> ofGlob(pattern, filler));
          default -> FILLERS.stream().map(filler -> ofAdvanced(pattern, filler));
        };
    return candidates
        .flatMap(path -> Stream.of(path, "/" + path))
        .filter(path -> path.startsWith("/") && !path.contains("//") && matcher.match(path))
        .distinct()
        .toList();
  }

  /** Spells out a {@code pathPattern}, with {@code filler} for each {@code .*}. */
  static String ofGlob(String pattern, String filler) {
    return GLOB_STEP
        .matcher(pattern)
        .replaceAll(
            step ->
                Matcher.quoteReplacement(
                    step.group().equals(".*") ? filler : character(step.group(1))));
  }

  /** Spells out a {@code pathAdvancedPattern} as if it were a regular expression. */
  static String ofAdvanced(String pattern, String filler) {
    return ADVANCED_STEP
        .matcher(pattern)
        .replaceAll(
            step -> {
              if (step.group().equals(".*") || step.group().equals(".+")) {
                return Matcher.quoteReplacement(filler);
              }
              int times = step.group(3) == null ? 1 : Integer.parseInt(step.group(3));
              return Matcher.quoteReplacement(
                  character(step.group(1)).repeat(Math.min(times, MAX_REPEATS)));
            });
  }

  /** One character that a literal, an escape or a set stands for. */
  private static String character(String atom) {
    if (atom.length() > 1 && atom.startsWith("[")) {
      return memberOf(atom);
    }
    return atom.length() > 1 && atom.startsWith("\\") ? atom.substring(1) : atom;
  }

  private static String memberOf(String set) {
    PatternMatcher members;
    try {
      members = new PatternMatcher(set, PatternMatcher.PATTERN_ADVANCED_GLOB);
    } catch (IllegalArgumentException | IndexOutOfBoundsException notASet) {
      return set;
    }
    return ("1xX_" + set)
        .chars()
        .mapToObj(Character::toString)
        .filter(members::match)
        .findFirst()
        .orElse(set);
  }
}
