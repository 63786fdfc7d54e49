package dev.bindersim.testkit.internal.scenario;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A text file as lines, with all that is needed to write it back byte for byte. */
public record SourceText(Charset charset, boolean byteOrderMark, List<Line> lines) {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** A line and what ends it, which is empty only for a last line without a line end. */
  public record Line(String text, String end) {}

  /**
   * Decodes UTF-8, or UTF-16 with or without a byte-order mark, or UTF-32 with one.
   *
   * @throws ScenarioException for any other encoding, which could only be guessed
   */
  static SourceText decode(String file, byte[] bytes) {
    Charset charset = detect(bytes);
    boolean wideMark = charset.name().startsWith("UTF-32");
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(input, output, true).isError();
    String text = output.flip().toString();
    if (malformed) {
      throw new ScenarioException(
          file,
          split(text + " ").size(),
          String.format(
              Locale.ROOT,
              "the byte 0x%02X is not valid %s; save the file as UTF-8",
              bytes[input.position()],
              charset.name()));
    }
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new ScenarioException(
          file, split(text.substring(0, nul + 1)).size(), "this is binary data, not a scenario");
    }
    // The JDK's UTF-32 decoders drop the mark themselves; the others keep it.
    boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    return new SourceText(charset, marked || wideMark, split(marked ? text.substring(1) : text));
  }

  /** Text that was never a file, such as a scenario made by a program. */
  static SourceText of(String text) {
    return new SourceText(UTF_8, false, split(text));
  }

  /** The line end to use for new lines: that of the first line. */
  String lineEnd() {
    return lines.isEmpty() || lines.get(0).end().isEmpty() ? "\n" : lines.get(0).end();
  }

  byte[] encode() {
    StringBuilder text = new StringBuilder();
    if (byteOrderMark) {
      text.append(BYTE_ORDER_MARK);
    }
    lines.forEach(line -> text.append(line.text()).append(line.end()));
    return text.toString().getBytes(charset);
  }

  private static Charset detect(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // A scenario starts with an ASCII character, so UTF-16 shows even without a mark.
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] > 0 && bytes[1] == 0)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] > 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static List<Line> split(String text) {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      String lineEnd = "";
      if (text.startsWith("\r\n", end)) {
        lineEnd = "\r\n";
      } else if (end < text.length()) {
        lineEnd = text.charAt(end) == '\n' ? "\n" : "\r";
      }
      lines.add(new Line(text.substring(start, end), lineEnd));
      start = end + lineEnd.length();
    }
    return List.copyOf(lines);
  }
}
