package dev.bindersim.sdk.internal.value;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Percent-encoding as {@code Uri} does it, with Android's treatment of broken escapes. */
public final class PercentCoding {
  private static final char REPLACEMENT = (char) 0xFFFD;
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  private PercentCoding() {}

  /** Escapes everything except the unreserved characters and those in {@code kept}. */
  public static String encode(String text, String kept) {
    StringBuilder out = new StringBuilder(text.length());
    // Runs are escaped whole so that a surrogate pair becomes one UTF-8 sequence.
    int runStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isUnreserved(c) || kept.indexOf(c) >= 0) {
        escape(text, runStart, i, out);
        out.append(c);
        runStart = i + 1;
      }
    }
    escape(text, runStart, text.length(), out);
    return out.toString();
  }

  private static void escape(String text, int from, int to, StringBuilder out) {
    if (from < to) {
      ESCAPES.formatHex(out, text.substring(from, to).getBytes(StandardCharsets.UTF_8));
    }
  }

  private static boolean isUnreserved(char c) {
    return (c < 0x80 && Character.isLetterOrDigit(c)) || "_-!.~'()*".indexOf(c) >= 0;
  }

  /**
   * Never fails. As on Android, an escape with a bad digit gives U+FFFD followed by the byte that
   * its digits so far amount to, and one cut off by the end gives U+FFFD alone.
   */
  public static String decode(String text, boolean plusIsSpace) {
    if (text.indexOf('%') < 0) {
      return plusIsSpace ? text.replace('+', ' ') : text;
    }
    StringBuilder out = new StringBuilder(text.length());
    ByteArrayOutputStream pending = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c != '%') {
        drain(pending, out);
        out.append(plusIsSpace && c == '+' ? ' ' : c);
        continue;
      }
      int digits = hexDigitsAt(text, at);
      int value = HexFormat.fromHexDigits(text, at, at + digits);
      at += digits;
      if (digits < 2) {
        drain(pending, out);
        out.append(REPLACEMENT);
        if (at == text.length()) {
          break;
        }
        at++;
      }
      pending.write(value);
    }
    drain(pending, out);
    return out.toString();
  }

  private static int hexDigitsAt(String text, int at) {
    int count = 0;
    while (count < 2
        && at + count < text.length()
        && HexFormat.isHexDigit(text.charAt(at + count))) {
      count++;
    }
    return count;
  }

  private static void drain(ByteArrayOutputStream pending, StringBuilder out) {
    if (pending.size() > 0) {
      out.append(pending.toString(StandardCharsets.UTF_8));
      pending.reset();
    }
  }
}
