package android.os;

/** The {@code pathPattern} language. It never backtracks, so it is not a regular expression. */
final class SimpleGlob {
  private final String pattern;
  private final String text;
  private int inPattern;
  private int inText;

  private SimpleGlob(String pattern, String text) {
    this.pattern = pattern;
    this.text = text;
  }

  static boolean matches(String pattern, String text) {
    return new SimpleGlob(pattern, text).run();
  }

  private boolean run() {
    while (inPattern < pattern.length() && inText < text.length()) {
      if (pattern.startsWith(".*", inPattern)) {
        inPattern += 2;
        if (inPattern == pattern.length()) {
          return true;
        }
        inText = text.indexOf(takeSymbol(), inText) + 1;
        if (inText == 0) {
          return false;
        }
      } else if (!consume(takeSymbol())) {
        return false;
      }
    }
    return inPattern >= pattern.length()
        ? inText == text.length()
        : pattern.substring(inPattern).equals(".*");
  }

  /**
   * Matches a symbol and its star, if it has one. A lone dot matches anything even when escaped.
   */
  private boolean consume(char symbol) {
    if (!pattern.startsWith("*", inPattern)) {
      return text.charAt(inText++) == symbol || symbol == '.';
    }
    inPattern++;
    while (inText < text.length() && text.charAt(inText) == symbol) {
      inText++;
    }
    return true;
  }

  /** The next character less its backslash. A final backslash stands for NUL. */
  private char takeSymbol() {
    if (pattern.charAt(inPattern) == '\\') {
      inPattern++;
    }
    int at = inPattern++;
    return at < pattern.length() ? pattern.charAt(at) : '\0';
  }
}
