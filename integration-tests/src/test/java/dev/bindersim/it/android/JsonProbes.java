package dev.bindersim.it.android;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.json.JSONStringer;
import org.json.JSONTokener;

/** Experiments on {@code org.json}. */
final class JsonProbes {
  private JsonProbes() {}

  static final class Reading extends Probe {
    private static final String[] PIECES = {
      "{",
      "}",
      "[",
      "]",
      ",",
      ",",
      ":",
      ";",
      "=",
      "=>",
      "\"",
      "'",
      "\"a\":",
      "b:",
      "\\",
      "\\u00e9",
      "\\u12",
      "\\n",
      "/",
      "/*",
      "*/",
      "//",
      "#",
      " ",
      "\n",
      "\f",
      "0",
      "1",
      "9",
      "0x",
      "-",
      ".",
      "e",
      "9007199254740993",
      "NULL",
      "True",
      "NaN",
      "\ufeff",
      "{}",
      "[1]"
    };

    @Override
    void run() {
      for (int round = 0; round < 10; round++) {
        String text = given(pick("", "[", "{a:", "{") + text(6, PIECES) + pick("", "]", "}"));
        see("object", () -> new JSONObject(text).toString(1));
        see("array", () -> new JSONArray(text));
        JSONTokener tokens = new JSONTokener(text);
        upTo(4, () -> see("step", () -> Arrays.asList(step(tokens), tokens.more(), tokens)));
      }
    }

    private Object step(JSONTokener tokens) throws JSONException {
      switch (given(below(12))) {
        case 0 -> tokens.back();
        case 1 -> tokens.skipPast(pick("1", "*/"));
        case 2 -> given(tokens.skipTo(','));
        case 3 -> given(tokens.nextTo(",:"));
        case 4 -> given(tokens.nextClean());
        case 5 -> given(tokens.next(2));
        case 6 -> given(tokens.next('['));
        case 7 -> given(JSONTokener.dehexchar(tokens.next()));
        default -> {
          Object value = tokens.nextValue();
          return value + " " + value.getClass();
        }
      }
      return "done";
    }
  }

  private abstract static class OnValues extends Probe {
    String name() {
      return given(pick("title", "_id", "a", "a/\"b", null));
    }

    Object value() {
      return given(
          pick(
              null,
              JSONObject.NULL,
              true,
              "TRUE",
              7,
              1L << 60,
              2.0,
              -0.0,
              -0f,
              1.5f,
              1e30,
              Double.NaN,
              "9007199254740993",
              " 1.5",
              "x\t\1/",
              'c',
              new BigDecimal("1.50"),
              new UUID(1, 2),
              List.of(1, "a"),
              Collections.singletonMap(pick("k", 1), null),
              new JSONObject(),
              new JSONArray().put(1)));
    }
  }

  static final class Members extends OnValues {
    @Override
    void run() {
      JSONObject object = new JSONObject();
      upTo(8, () -> see("change", () -> change(object, name())));
      see("text", () -> object.toString(2));
      see("names", () -> Arrays.asList(object.names(), object.toJSONArray(object.names())));
      see("copy", () -> new JSONObject(object, new String[] {name(), name()}));
      see("wrapped", () -> JSONObject.wrap(oneIn(2) ? value() : new Object[] {value(), this}));
      String name = name();
      see("get", () -> object.get(name));
      see("boolean", () -> object.getBoolean(name));
      see("int", () -> object.getInt(name));
      see("long", () -> object.getLong(name));
      see("double", () -> object.getDouble(name));
      see("string", () -> JSONObject.quote(object.getString(name)));
      see("array", () -> object.getJSONArray(name));
      see("object", () -> object.getJSONObject(name));
      see(
          "optional",
          () ->
              Arrays.asList(
                  object.has(name),
                  object.isNull(name),
                  object.optBoolean(name),
                  object.optInt(name),
                  object.optLong(name),
                  object.optDouble(name),
                  object.optString(name),
                  object.optString(name, null),
                  object.optJSONArray(name),
                  object.optJSONObject(name)));
    }

    private Object change(JSONObject object, String name) throws JSONException {
      return switch (given(below(7))) {
        case 0 -> object.remove(name);
        case 1 -> object.accumulate(name, value());
        case 2 -> object.append(name, value());
        case 3 -> object.putOpt(name, value());
        case 4 -> object.put(name, (double) pick(0.5, Double.NaN));
        default -> object.put(name, value());
      };
    }
  }

  static final class Elements extends OnValues {
    @Override
    void run() {
      JSONArray array = new JSONArray();
      upTo(6, () -> see("change", () -> change(array, given(below(6) - 1))));
      see("text", () -> array.toString(below(3)));
      see("joined", () -> array.join("|"));
      see("paired", () -> array.toJSONObject(new JSONArray().put(name()).put(value())));
      see("equal", () -> new JSONArray(array.toString()).equals(array));
      see("from", () -> new JSONArray(pick(new int[] {1, 2}, 3)));
      int index = given(below(5) - 1);
      see("get", () -> array.get(index));
      see("boolean", () -> array.getBoolean(index));
      see("int", () -> array.getInt(index));
      see("long", () -> array.getLong(index));
      see("double", () -> array.getDouble(index));
      see("string", () -> array.getString(index));
      see("array", () -> array.getJSONArray(index));
      see("object", () -> array.getJSONObject(index));
      see(
          "optional",
          () ->
              Arrays.asList(
                  array.isNull(index),
                  array.optBoolean(index),
                  array.optInt(index),
                  array.optLong(index),
                  array.optDouble(index),
                  array.optString(index),
                  array.optJSONArray(index),
                  array.optJSONObject(index)));
    }

    private Object change(JSONArray array, int index) throws JSONException {
      return switch (given(below(5))) {
        case 0 -> array.remove(index);
        case 1 -> array.put(index, value());
        case 2 -> array.put((double) pick(0.5, Double.NaN));
        default -> array.put(value());
      };
    }
  }

  static final class Writing extends OnValues {
    @Override
    void run() {
      JSONStringer writer = new JSONStringer();
      upTo(20, () -> see("write", () -> write(writer).toString()));
      see("text", writer::toString);
    }

    private JSONStringer write(JSONStringer writer) throws JSONException {
      return switch (given(below(9))) {
        case 0 -> writer.array();
        case 1 -> writer.endArray();
        case 2 -> writer.object();
        case 3 -> writer.endObject();
        case 4, 5 -> writer.key(name());
        case 6 -> writer.value(Long.MAX_VALUE);
        default -> writer.value(value());
      };
    }
  }
}
