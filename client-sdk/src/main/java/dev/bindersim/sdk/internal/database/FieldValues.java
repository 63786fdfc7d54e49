package dev.bindersim.sdk.internal.database;

import android.database.Cursor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How Java objects and text become SQLite's five kinds of value. Windows convert as C does. */
public final class FieldValues {
  private static final int SIGNIFICANT_DIGITS = 6;

  private FieldValues() {}

  /** Returns the {@code Cursor.FIELD_TYPE_*} of an object; anything unknown is text. */
  public static int typeOf(@Nullable Object value) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return Cursor.FIELD_TYPE_INTEGER;
    }
    if (value instanceof Double || value instanceof Float) {
      return Cursor.FIELD_TYPE_FLOAT;
    }
    if (value instanceof byte[]) {
      return Cursor.FIELD_TYPE_BLOB;
    }
    return value == null ? Cursor.FIELD_TYPE_NULL : Cursor.FIELD_TYPE_STRING;
  }

  /** Formats like C's {@code %g}: six significant digits and no trailing zeros. */
  static String format(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    BigDecimal rounded =
        new BigDecimal(Math.abs(value))
            .round(new MathContext(SIGNIFICANT_DIGITS, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < SIGNIFICANT_DIGITS) {
      return sign + rounded.toPlainString();
    }
    return sign
        + rounded.scaleByPowerOfTen(-exponent).toPlainString()
        + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  /** Parses like {@code strtoll} with base 0: a prefix is enough, and 0x and 0 choose the base. */
  static long parseLong(String text) {
    int at = 0;
    while (at < text.length() && " \t\n\013\f\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    boolean negative = text.startsWith("-", at);
    if (negative || text.startsWith("+", at)) {
      at++;
    }
    int radix = text.startsWith("0", at) ? 8 : 10;
    if (text.regionMatches(true, at, "0x", 0, 2)) {
      radix = 16;
      at += 2;
    }
    int end = at;
    while (end < text.length()
        && text.charAt(end) < 128
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    if (end == at) {
      return 0;
    }
    try {
      long magnitude = Long.parseLong(text, at, end, radix);
      return negative ? -magnitude : magnitude;
    } catch (NumberFormatException overflow) {
      return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  /** Parses like {@code strtod}: the longest prefix that is a number, else 0. */
  static double parseDouble(String text) {
    Matcher number = FloatSyntax.PREFIX.matcher(text);
    if (!number.lookingAt()) {
      return 0;
    }
    String digits = number.group(2).toLowerCase(Locale.ROOT);
    double magnitude =
        switch (digits) {
          case "inf" -> Double.POSITIVE_INFINITY;
          case "nan" -> Double.NaN;
          default ->
              Double.parseDouble(
                  digits.startsWith("0x") && !digits.contains("p") ? digits + "p0" : digits);
        };
    return number.group(1).equals("-") ? -magnitude : magnitude;
  }

  /** Compiled on first use, which most processes never reach. */
  private static final class FloatSyntax {
    static final Pattern PREFIX =
        Pattern.compile(
            "\\s*([+-]?)(inf|nan|0x(?:[\\da-f]+\\.?[\\da-f]*|\\.[\\da-f]+)(?:p[+-]?\\d+)?"
                + "|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)",
            Pattern.CASE_INSENSITIVE);
  }
}
