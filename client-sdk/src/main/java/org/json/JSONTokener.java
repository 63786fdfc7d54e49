package org.json;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.Optional;

/**
 * Reads JSON as leniently as Android does: with comments, single or no quotes, octal and hex
 * numbers, and other separators. Not thread-safe.
 */
public class JSONTokener {
  private static final int END = -1;
  private static final String AFTER_WORD = ",:;=#/\\[]{} \t\f";

  private final String text;
  private int at;

  /** A null fails only once it is read, as on Android. */
  public JSONTokener(String text) {
    this.text = text == null || !text.startsWith("\ufeff") ? text : text.substring(1);
  }

  public Object nextValue() throws JSONException {
    if (upcoming() == END) {
      throw syntaxError("End of input");
    }
    if (accept("{")) {
      return members();
    }
    if (accept("[")) {
      return elements();
    }
    return accept("\"'") ? nextString(text.charAt(at - 1)) : meaningOf(upTo(AFTER_WORD));
  }

  private JSONObject members() throws JSONException {
    JSONObject object = new JSONObject();
    if (accept("}")) {
      return object;
    }
    do {
      Object key = nextValue();
      if (!(key instanceof String name)) {
        throw syntaxError(
            "Names must be strings, but " + key + " is of type " + key.getClass().getName());
      }
      expect(":=", "Expected ':' after " + name);
      at += text.startsWith(">", at) ? 1 : 0;
      object.put(name, nextValue());
    } while (expect(",;}", "Unterminated object") != '}');
    return object;
  }

  /** Each separator has an element on both sides, which is a gap if nothing stands there. */
  private JSONArray elements() throws JSONException {
    JSONArray array = new JSONArray();
    if (accept("]")) {
      return array;
    }
    do {
      int first = upcoming();
      array.put(first == END || ",;]".indexOf(first) >= 0 ? null : nextValue());
    } while (expect(",;]", "Unterminated array") != ']');
    return array;
  }

  private Object meaningOf(String word) throws JSONException {
    if (word.isEmpty()) {
      throw syntaxError("Expected literal value");
    }
    if (word.equalsIgnoreCase("null")) {
      return JSONObject.NULL;
    }
    return Optional.empty()
        .or(() -> Coercion.truth(word))
        .or(() -> integer(word))
        .or(() -> Coercion.number(word))
        .orElse(word);
  }

  private static Optional<Number> integer(String word) {
    boolean hex = word.regionMatches(true, 0, "0x", 0, 2);
    boolean octal = !hex && word.length() > 1 && word.charAt(0) == '0';
    try {
      long value =
          hex
              ? Long.parseLong(word.substring(2), 16)
              : Long.parseLong(word.substring(octal ? 1 : 0), octal ? 8 : 10);
      return value == (int) value ? Optional.of((int) value) : Optional.of(value);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Reads what follows an opening quote, and the closing one. */
  public String nextString(char quote) throws JSONException {
    StringBuilder string = new StringBuilder();
    while (more()) {
      char c = next();
      if (c == quote) {
        return string.toString();
      }
      string.append(c == '\\' ? escaped() : c);
    }
    throw syntaxError("Unterminated string");
  }

  private char escaped() throws JSONException {
    boolean cutOff = !more();
    char letter = next();
    if (cutOff || (letter == 'u' && text.length() - at < 4)) {
      throw syntaxError("Unterminated escape sequence");
    }
    if (letter != 'u') {
      int control = "bfnrt".indexOf(letter);
      return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
    }
    String digits = next(4);
    try {
      return (char) Integer.parseInt(digits, 16);
    } catch (NumberFormatException e) {
      throw syntaxError("Invalid escape sequence: " + digits);
    }
  }

  /** Passes over blanks and comments, and returns the character after them without taking it. */
  private int upcoming() throws JSONException {
    while (more()) {
      char c = text.charAt(at);
      if (c == '#' || text.startsWith("//", at)) {
        upTo("");
      } else if (text.startsWith("/*", at)) {
        at += 2;
        if (text.indexOf("*/", at) < 0) {
          throw syntaxError("Unterminated comment");
        }
        skipPast("*/");
      } else if (" \t\r\n".indexOf(c) >= 0) {
        at++;
      } else {
        return c;
      }
    }
    return END;
  }

  private boolean accept(String choices) throws JSONException {
    int c = upcoming();
    boolean found = c != END && choices.indexOf(c) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private char expect(String choices, String complaint) throws JSONException {
    char c = nextClean();
    if (choices.indexOf(c) < 0) {
      throw syntaxError(complaint);
    }
    return c;
  }

  /** Takes the text before the first of the stops, or else the rest of the line. */
  private String upTo(String stops) {
    int start = at;
    while (more() && stops.indexOf(text.charAt(at)) < 0 && "\r\n".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  public boolean more() {
    return at < text.length();
  }

  /** Returns the zero character at the end. */
  public char next() {
    return more() ? text.charAt(at++) : '\0';
  }

  public char next(char expected) throws JSONException {
    char actual = next();
    if (actual == expected) {
      return actual;
    }
    throw syntaxError("Expected " + expected + " but was " + actual);
  }

  public String next(int length) throws JSONException {
    if (length > text.length() - at) {
      throw syntaxError(length + " is out of bounds");
    }
    String taken = text.substring(at, at + length);
    at += taken.length();
    return taken;
  }

  public char nextClean() throws JSONException {
    upcoming();
    return next();
  }

  public String nextTo(String stops) {
    return upTo(requireNonNull(stops, "excluded == null")).trim();
  }

  public String nextTo(char stop) {
    return nextTo(Character.toString(stop));
  }

  public void skipPast(String mark) {
    int found = text.indexOf(mark, at);
    at = found < 0 ? text.length() : found + mark.length();
  }

  /** Stays where it is, and returns the zero character, if the mark does not come. */
  public char skipTo(char mark) {
    int found = text.indexOf(mark, at);
    at = Math.max(at, found);
    return found < 0 ? '\0' : mark;
  }

  public void back() {
    at = Math.max(0, at - 1);
  }

  public static int dehexchar(char digit) {
    return HexFormat.isHexDigit(digit) ? HexFormat.fromHexDigit(digit) : -1;
  }

  public JSONException syntaxError(String message) {
    return new JSONException(message + this);
  }

  @Override
  public String toString() {
    return " at character " + at + " of " + text;
  }
}
