package android.os;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The {@code pathAdvancedPattern} language: greedy steps with no backtracking. Immutable. */
final class AdvancedGlob {
  /** Android compiles into a table of fixed size; the limit counts the cells that it would use. */
  private static final int MAX_CELLS = 2045;

  private record Step(IntPredicate accepts, int min, int max) {}

  private final List<Step> steps;

  AdvancedGlob(String pattern) {
    steps = new Compiler(pattern).compile();
  }

  boolean matches(String text) {
    int at = 0;
    for (Step step : steps) {
      int start = at;
      while (at < text.length()
          && at - start < step.max()
          && step.accepts().test(text.charAt(at))) {
        at++;
      }
      if (at - start < step.min()) {
        return false;
      }
    }
    return at == text.length();
  }

  private static final class Compiler {
    private final String pattern;
    private final List<Step> steps = new ArrayList<>();
    private int at;
    private int cells;
    private boolean repeatable;

    Compiler(String pattern) {
      this.pattern = pattern;
    }

    List<Step> compile() {
      while (hasMore()) {
        char c = pattern.charAt(at++);
        switch (c) {
          case '.' -> add(any -> true);
          case '[' -> add(readSet());
          case '*' -> repeat(0, Integer.MAX_VALUE);
          case '+' -> repeat(1, Integer.MAX_VALUE);
          case '{' -> readCount();
          case '}' -> {} // Android drops a stray closing brace.
          default -> {
            char literal = unescape(c);
            add(other -> other == literal);
          }
        }
      }
      return steps;
    }

    private boolean hasMore() {
      boolean more = at < pattern.length();
      require(!more || cells <= MAX_CELLS, "Pattern is too large!");
      return more;
    }

    private char unescape(char c) {
      if (c != '\\') {
        return c;
      }
      require(at < pattern.length(), "Escape found at end of pattern!");
      return pattern.charAt(at++);
    }

    private void add(IntPredicate accepts) {
      steps.add(new Step(accepts, 1, 1));
      cells++;
      repeatable = true;
    }

    private void repeat(int min, int max) {
      requireRepeatable();
      int last = steps.size() - 1;
      steps.set(last, new Step(steps.get(last).accepts(), min, max));
      cells++;
      repeatable = false;
    }

    private IntPredicate readSet() {
      // A final bracket fails here with an index exception, as it does on Android.
      boolean negated = pattern.charAt(at) == '^';
      at += negated ? 1 : 0;
      cells++;
      StringBuilder bounds = new StringBuilder();
      for (char c = nextInSet(); c != ']'; c = nextInSet()) {
        char low = unescape(c);
        cells++;
        boolean isRange =
            at + 1 < pattern.length() && pattern.charAt(at) == '-' && pattern.charAt(at + 1) != ']';
        at += isRange ? 1 : 0;
        bounds.append(low).append(isRange ? unescape(nextInSet()) : low);
        cells++;
      }
      require(!bounds.isEmpty(), "You must define characters in a set.");
      String pairs = bounds.toString();
      return c -> within(pairs, c) != negated;
    }

    private char nextInSet() {
      require(hasMore(), "Set was not terminated!");
      return pattern.charAt(at++);
    }

    private static boolean within(String pairs, int c) {
      for (int i = 0; i < pairs.length(); i += 2) {
        if (pairs.charAt(i) <= c && c <= pairs.charAt(i + 1)) {
          return true;
        }
      }
      return false;
    }

    private void readCount() {
      requireRepeatable();
      int close = pattern.indexOf('}', at);
      require(close >= 0, "Range not ended with '}'");
      String[] bounds = pattern.substring(at, close).split(",", 2);
      int min = number(bounds[0]);
      String upper = bounds[bounds.length - 1];
      int max = upper.isEmpty() ? Integer.MAX_VALUE : number(upper);
      require(min <= max, "Range quantifier minimum is greater than maximum");
      cells += 3;
      require(cells <= MAX_CELLS, "Pattern is too large!");
      repeat(min, max);
      at = close + 1;
    }

    private static int number(String digits) {
      try {
        return Integer.parseInt(digits);
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException("Range number format incorrect", e);
      }
    }

    private void requireRepeatable() {
      require(repeatable, "Modifier must follow a token.");
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
