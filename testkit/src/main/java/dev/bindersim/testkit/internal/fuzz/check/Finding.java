package dev.bindersim.testkit.internal.fuzz.check;

import java.util.List;

/**
 * A fault that a check has seen.
 *
 * @param key the same for every sight of one bug, however it was reached
 * @param detail one line for people
 * @param subject for a hang the place that waits, for an injection the table; else empty
 * @param evidence the lines that showed it, where the check knows more than the latest one
 */
public record Finding(Kind kind, String key, String detail, String subject, List<String> evidence) {
  private static final int MAX_DETAIL = 400;

  public Finding {
    key = oneLine(key);
    detail = oneLine(detail);
  }

  public Finding(Kind kind, String key, String detail) {
    this(kind, key, detail, "", List.of());
  }

  /** Tells bugs apart, across kinds. */
  public String identity() {
    return kind.label() + " " + key;
  }

  /** The line of the {@code findings} listing. */
  public String line() {
    return kind.label() + " " + detail;
  }

  private static String oneLine(String text) {
    String flat = text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]+", " ").strip();
    return flat.length() <= MAX_DETAIL ? flat : flat.substring(0, MAX_DETAIL) + "...";
  }
}
