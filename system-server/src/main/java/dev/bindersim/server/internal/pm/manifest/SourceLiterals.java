package dev.bindersim.server.internal.pm.manifest;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads source text as the build tool does for an attribute of a known type. */
public final class SourceLiterals {
  private SourceLiterals() {}

  /** Returns the boolean that the text spells, or null. */
  public static @Nullable Boolean bool(String text) {
    return switch (text.strip()) {
      case "true", "True", "TRUE" -> Boolean.TRUE;
      case "false", "False", "FALSE" -> Boolean.FALSE;
      default -> null;
    };
  }

  /** Returns the decimal or {@code 0x} number that the text spells, or null. */
  public static @Nullable Integer integer(String text) {
    String number = text.strip();
    boolean hex = number.startsWith("0x");
    int firstDigit = hex ? 2 : number.startsWith("-") ? 1 : 0;
    if (!isDigits(number.substring(firstDigit), hex)) {
      return null;
    }
    try {
      return hex ? Integer.parseUnsignedInt(number.substring(2), 16) : Integer.parseInt(number);
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  /**
   * Returns the colour that {@code #rgb}, {@code #argb}, {@code #rrggbb} or {@code #aarrggbb}
   * spells, or null.
   */
  public static @Nullable Integer color(String text) {
    String color = text.strip();
    if (!color.startsWith("#") || !isDigits(color.substring(1), true)) {
      return null;
    }
    String digits = color.substring(1);
    if (digits.length() == 3 || digits.length() == 4) {
      digits = digits.replaceAll("\\p{XDigit}", "$0$0");
    }
    return switch (digits.length()) {
      case 6 -> Integer.valueOf(Integer.parseUnsignedInt("ff" + digits, 16));
      case 8 -> Integer.valueOf(Integer.parseUnsignedInt(digits, 16));
      default -> null;
    };
  }

  /**
   * Returns a {@code <meta-data>} value: a Boolean, Integer or Float if it can be, else the text.
   */
  static Object any(String text) {
    Object value = bool(text);
    value = value != null ? value : integer(text);
    value = value != null ? value : color(text);
    if (value == null && text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return Float.parseFloat(text.strip());
    }
    return value != null ? value : text;
  }

  /** Removes one level of backslashes (M51). */
  public static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\\') {
        plain.append(c);
      } else if (++i < text.length()) {
        char escaped = text.charAt(i);
        if (escaped == 'u'
            && i + 4 < text.length()
            && isDigits(text.substring(i + 1, i + 5), true)) {
          plain.append((char) Integer.parseInt(text.substring(i + 1, i + 5), 16));
          i += 4;
        } else {
          plain.append(escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped);
        }
      }
    }
    return plain.toString();
  }

  private static boolean isDigits(String text, boolean hex) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (hex ? !HexFormat.isHexDigit(c) : (c < '0' || c > '9')) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
