package org.json;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes one array or object, and refuses calls that would not nest. Not thread-safe. */
public class JSONStringer {
  private static final String NESTING = "Nesting problem";

  private final StringBuilder text = new StringBuilder();

  /** The innermost first. */
  private final Deque<Container> containers = new ArrayDeque<>();

  /** Null to write all on one line. */
  private @Nullable String indent;

  private boolean afterKey;

  private static final class Container {
    final boolean keyed;
    int members;

    Container(boolean keyed) {
      this.keyed = keyed;
    }
  }

  public JSONStringer() {}

  static String plain(@Nullable Object value) throws JSONException {
    return new JSONStringer().write(value).text.toString();
  }

  static Optional<String> compact(Object root) {
    try {
      return Optional.of(plain(root));
    } catch (JSONException e) {
      return Optional.empty();
    }
  }

  static String indented(Object root, int spaces) throws JSONException {
    JSONStringer writer = new JSONStringer();
    writer.indent = " ".repeat(spaces);
    return writer.write(root).text.toString();
  }

  /** Android escapes slashes too. */
  static String quoted(String raw) {
    StringBuilder escaped = new StringBuilder("\"");
    for (int at = 0; at < raw.length(); at++) {
      char c = raw.charAt(at);
      int special = "\"\\/\b\f\n\r\t".indexOf(c);
      if (special >= 0) {
        escaped.append('\\').append("\"\\/bfnrt".charAt(special));
      } else if (c < ' ') {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.append('"').toString();
  }

  public JSONStringer array() throws JSONException {
    return enter(false);
  }

  public JSONStringer endArray() throws JSONException {
    return leave(false);
  }

  public JSONStringer object() throws JSONException {
    return enter(true);
  }

  public JSONStringer endObject() throws JSONException {
    return leave(true);
  }

  public JSONStringer key(@Nullable String name) throws JSONException {
    String key = quoted(JSONObject.requireName(name));
    addMember(true);
    text.append(key);
    afterKey = true;
    return this;
  }

  public JSONStringer value(@Nullable Object value) throws JSONException {
    if (containers.isEmpty()) {
      throw new JSONException(NESTING);
    }
    return write(value);
  }

  public JSONStringer value(boolean value) throws JSONException {
    return value((Object) value);
  }

  public JSONStringer value(double value) throws JSONException {
    return value((Object) value);
  }

  public JSONStringer value(long value) throws JSONException {
    return value((Object) value);
  }

  private JSONStringer write(@Nullable Object value) throws JSONException {
    if (value instanceof JSONObject object) {
      enter(true);
      for (Map.Entry<String, @Nullable Object> member : object.nameValuePairs.entrySet()) {
        key(member.getKey()).write(member.getValue());
      }
      return leave(true);
    }
    if (value instanceof JSONArray array) {
      enter(false);
      for (Object member : array.values) {
        write(member);
      }
      return leave(false);
    }
    makeRoomForValue();
    if (value instanceof Number number) {
      text.append(JSONObject.numberToString(number));
    } else {
      boolean bare = value instanceof Boolean || JSONObject.NULL.equals(value);
      text.append(bare ? value : quoted(String.valueOf(value)));
    }
    return this;
  }

  private JSONStringer enter(boolean keyed) throws JSONException {
    if (containers.isEmpty() && !text.isEmpty()) {
      throw new JSONException(NESTING + ": multiple top-level roots");
    }
    makeRoomForValue();
    containers.push(new Container(keyed));
    text.append(keyed ? '{' : '[');
    return this;
  }

  private JSONStringer leave(boolean keyed) throws JSONException {
    int members = innermost(keyed).members;
    containers.pop();
    text.append(members == 0 ? "" : lineBreak()).append(keyed ? '}' : ']');
    return this;
  }

  private void makeRoomForValue() throws JSONException {
    if (afterKey) {
      afterKey = false;
      text.append(indent == null ? ":" : ": ");
    } else if (!containers.isEmpty()) {
      addMember(false);
    }
  }

  private void addMember(boolean keyed) throws JSONException {
    int earlier = innermost(keyed).members++;
    text.append(earlier == 0 ? "" : ",").append(lineBreak());
  }

  private Container innermost(boolean keyed) throws JSONException {
    Container innermost = containers.peek();
    if (innermost == null || innermost.keyed != keyed || afterKey) {
      throw new JSONException(NESTING);
    }
    return innermost;
  }

  private String lineBreak() {
    return indent == null ? "" : "\n" + indent.repeat(containers.size());
  }

  /** Returns null before the first write. */
  @Override
  @SuppressWarnings({"NullAway", "ToStringReturnsNull"}) // As on Android.
  public String toString() {
    return text.isEmpty() ? null : text.toString();
  }
}
