package dev.bindersim.testkit.internal.scenario;

import java.util.Locale;

/** Styles for text that people read. Whatever is painted stays text: it cannot drive a terminal. */
public enum Palette {
  PLAIN,
  COLOUR;

  public String good(String text) {
    return paint("32", text);
  }

  public String bad(String text) {
    return paint("31", text);
  }

  public String strong(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  /** The text with its control characters, other than tabs and new lines, spelled out. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if ((Character.isISOControl(next) && next != '\t' && next != '\n') || next >= 0xFFFE) {
        shown.append(String.format(Locale.ROOT, "\\x%02x", (int) next));
      } else {
        shown.append(next);
      }
    }
    return shown.toString();
  }

  private String paint(String code, String text) {
    return this == PLAIN ? visible(text) : "\033[" + code + "m" + visible(text) + "\033[0m";
  }
}
