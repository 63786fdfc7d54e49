package android.util;

import java.util.Objects;
import java.util.function.BiFunction;

/** Reads {@code 3x4} and {@code 3*4}. */
final class SizeText {
  private SizeText() {}

  static <T> T parse(String text, String kind, BiFunction<String, String, T> make) {
    String[] halves =
        Objects.requireNonNull(text, "string must not be null")
            .split(text.contains("*") ? "\\*" : "x", 2);
    NumberFormatException invalid =
        new NumberFormatException("Invalid " + kind + ": \"" + text + "\"");
    if (halves.length < 2) {
      throw invalid;
    }
    try {
      return make.apply(halves[0], halves[1]);
    } catch (IllegalArgumentException e) {
      invalid.initCause(e);
      throw invalid;
    }
  }
}
