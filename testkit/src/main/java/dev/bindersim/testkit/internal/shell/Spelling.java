package dev.bindersim.testkit.internal.shell;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
  /** What a space often becomes in text that is copied from a web page. */
  public static final String NO_BREAK_SPACE = "\u00a0";

  public static final String NO_BREAK_HINT = "a no-break space (U+00A0); type a plain one";

  private static final int MAX_COMPARED_LENGTH = 256;

  private Spelling() {}

  /** The closest candidate, however far off; empty only if there are none. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    return candidates.stream().min(Comparator.comparingInt(other -> distance(word, other)));
  }

  /** The closest candidate, if a slip of the fingers explains the difference. */
  public static Optional<String> likely(String word, Collection<String> candidates) {
    return nearest(word, candidates)
        .filter(other -> distance(word, other) <= (other.length() > 5 ? 2 : 1));
  }

  /** Insertions, deletions, replacements and swaps of neighbours, ignoring case. */
  private static int distance(String first, String second) {
    String from = comparable(first);
    String to = comparable(second);
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int best = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[from.length()][to.length()];
  }

  private static String comparable(String word) {
    return word.substring(0, Math.min(word.length(), MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }
}
