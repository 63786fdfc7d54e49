package android.util;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** Base64 with Android's flags. Decoding skips every character outside the chosen alphabet. */
public class Base64 {
  public static final int DEFAULT = 0;
  public static final int NO_PADDING = 1;
  public static final int NO_WRAP = 2;
  public static final int CRLF = 4;
  public static final int URL_SAFE = 8;
  public static final int NO_CLOSE = 16;

  private static final int LINE_LENGTH = 76;

  private Base64() {}

  public static byte[] encode(byte[] input, int flags) {
    return encode(input, 0, input.length, flags);
  }

  public static byte[] encode(byte[] input, int offset, int len, int flags) {
    return encodeToString(input, offset, len, flags).getBytes(StandardCharsets.US_ASCII);
  }

  public static String encodeToString(byte[] input, int flags) {
    return encodeToString(input, 0, input.length, flags);
  }

  public static String encodeToString(byte[] input, int offset, int len, int flags) {
    java.util.Base64.Encoder encoder =
        (flags & URL_SAFE) == 0 ? java.util.Base64.getEncoder() : java.util.Base64.getUrlEncoder();
    String text =
        ((flags & NO_PADDING) == 0 ? encoder : encoder.withoutPadding())
            .encodeToString(slice(input, offset, len));
    if ((flags & NO_WRAP) != 0) {
      return text;
    }
    StringBuilder lines = new StringBuilder();
    for (int at = 0; at < text.length(); at += LINE_LENGTH) {
      lines
          .append(text, at, Math.min(text.length(), at + LINE_LENGTH))
          .append((flags & CRLF) == 0 ? "\n" : "\r\n");
    }
    return lines.toString();
  }

  public static byte[] decode(String str, int flags) {
    return decode(str.getBytes(StandardCharsets.UTF_8), flags);
  }

  public static byte[] decode(byte[] input, int flags) {
    return decode(input, 0, input.length, flags);
  }

  public static byte[] decode(byte[] input, int offset, int len, int flags) {
    boolean urlSafe = (flags & URL_SAFE) != 0;
    ByteArrayOutputStream kept = new ByteArrayOutputStream(len);
    for (byte b : slice(input, offset, len)) {
      if (counts(b, flags)) {
        kept.write(b);
      }
    }
    try {
      return (urlSafe ? java.util.Base64.getUrlDecoder() : java.util.Base64.getDecoder())
          .decode(kept.toByteArray());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("bad base-64", e);
    }
  }

  /** Whether a decoder looks at the character, or passes over it. */
  static boolean counts(byte c, int flags) {
    String signs = (flags & URL_SAFE) == 0 ? "+/=" : "-_=";
    return c > 0 && (Character.isLetterOrDigit(c) || signs.indexOf(c) >= 0);
  }

  private static byte[] slice(byte[] input, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, input.length);
    return Arrays.copyOfRange(input, offset, offset + length);
  }
}
