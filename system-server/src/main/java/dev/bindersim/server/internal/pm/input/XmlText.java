package dev.bindersim.server.internal.pm.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the bytes of an XML file: by its byte-order mark, else its declaration, else as UTF-8.
 */
final class XmlText {
  private XmlText() {}

  /**
   * Returns the text with {@code \n} for line ends, and with blanks for the XML declaration.
   *
   * @throws IllegalArgumentException naming the line of a byte that the encoding does not have
   */
  static String decode(byte[] bytes) {
    Charset charset = detect(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException e) {
      long line = (new String(bytes, 0, input.position(), charset) + " ").lines().count();
      throw new IllegalArgumentException(
          "line "
              + line
              + " is not "
              + charset.name()
              + " text; save the file as UTF-8, or name its encoding in <?xml ... encoding=\"...\"?>",
          e);
    }
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    while (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    if (text.endsWith("\u001a")) {
      text = text.substring(0, text.length() - 1); // The end-of-file mark of DOS tools.
    }
    String declaration = declaration(text);
    return "\n".repeat((int) declaration.chars().filter(c -> c == '\n').count())
        + text.substring(declaration.length());
  }

  private static Charset detect(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 256), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("<\0\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\u00fe\u00ff") || start.indexOf('\0') == 0) {
      return StandardCharsets.UTF_16BE;
    }
    if (start.startsWith("\u00ff\u00fe") || start.indexOf('\0') == 1) {
      return StandardCharsets.UTF_16LE;
    }
    String name = declaredEncoding(declaration(start));
    // The declaration was readable a byte at a time, so a claim of UTF-16 is a leftover.
    if (name == null || name.toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return UTF_8;
    }
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("line 1 names the unknown encoding \"" + name + "\"", e);
    }
  }

  /** Returns the text up to the end of the XML declaration, or "" if it starts with none. */
  private static String declaration(String text) {
    int start = text.indexOf('<');
    int end = text.indexOf("?>");
    boolean declared =
        start >= 0
            && end > start + 5
            && text.startsWith("<?xml", start)
            && Character.isWhitespace(text.charAt(start + 5))
            && text.substring(0, start).isBlank();
    return declared ? text.substring(0, end + 2) : "";
  }

  private static @Nullable String declaredEncoding(String declaration) {
    int key = declaration.indexOf("encoding");
    String rest = key < 0 ? "" : declaration.substring(key).replace('\'', '"');
    int open = rest.indexOf('"');
    int close = rest.indexOf('"', open + 1);
    return close < 0 ? null : rest.substring(open + 1, close);
  }
}
