package org.json;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values by index. A gap is Java's null, which is not {@link JSONObject#NULL}. Not thread-safe. */
public class JSONArray {
  final List<@Nullable Object> values = new ArrayList<>();

  public JSONArray() {}

  public JSONArray(@Nullable Collection<?> source) {
    if (source != null) {
      source.forEach(item -> values.add(JSONObject.wrap(item)));
    }
  }

  public JSONArray(JSONTokener source) throws JSONException {
    values.addAll(Coercion.ARRAY.require(source.nextValue(), null).values);
  }

  public JSONArray(String text) throws JSONException {
    this(new JSONTokener(text));
  }

  public JSONArray(Object array) throws JSONException {
    if (array.getClass().getComponentType() == null) {
      throw new JSONException("Not a primitive array: " + array.getClass());
    }
    while (values.size() < Array.getLength(array)) {
      values.add(JSONObject.wrap(Array.get(array, values.size())));
    }
  }

  public int length() {
    return values.size();
  }

  public JSONArray put(boolean value) {
    return add(value);
  }

  public JSONArray put(double value) throws JSONException {
    return store(values.size(), value);
  }

  public JSONArray put(int value) {
    return add(value);
  }

  public JSONArray put(long value) {
    return add(value);
  }

  /** Unlike the other methods, this takes a number that is not finite. */
  public JSONArray put(@Nullable Object value) {
    return add(value);
  }

  public JSONArray put(int index, boolean value) throws JSONException {
    return store(index, value);
  }

  public JSONArray put(int index, double value) throws JSONException {
    return store(index, value);
  }

  public JSONArray put(int index, int value) throws JSONException {
    return store(index, value);
  }

  public JSONArray put(int index, long value) throws JSONException {
    return store(index, value);
  }

  public JSONArray put(int index, @Nullable Object value) throws JSONException {
    return store(index, value);
  }

  private JSONArray add(@Nullable Object value) {
    values.add(value);
    return this;
  }

  private JSONArray store(int index, @Nullable Object value) throws JSONException {
    Coercion.refuseNonFinite(value);
    values.addAll(Collections.nCopies(Math.max(0, index + 1 - values.size()), null));
    values.set(index, value);
    return this;
  }

  private boolean covers(int index) {
    return index >= 0 && index < values.size();
  }

  public @Nullable Object remove(int index) {
    return covers(index) ? values.remove(index) : null;
  }

  public boolean isNull(int index) {
    return JSONObject.NULL.equals(opt(index));
  }

  public Object get(int index) throws JSONException {
    Object value = opt(index);
    if (value != null) {
      return value;
    }
    throw new JSONException(
        covers(index)
            ? "Value at " + index + " is null."
            : "Index " + index + " out of range [0.." + values.size() + ")");
  }

  public @Nullable Object opt(int index) {
    return covers(index) ? values.get(index) : null;
  }

  public boolean getBoolean(int index) throws JSONException {
    return Coercion.BOOLEAN.require(get(index), index);
  }

  public boolean optBoolean(int index) {
    return optBoolean(index, false);
  }

  public boolean optBoolean(int index, boolean fallback) {
    return Coercion.BOOLEAN.attempt(opt(index)).orElse(fallback);
  }

  public double getDouble(int index) throws JSONException {
    return Coercion.DOUBLE.require(get(index), index);
  }

  public double optDouble(int index) {
    return optDouble(index, Double.NaN);
  }

  public double optDouble(int index, double fallback) {
    return Coercion.DOUBLE.attempt(opt(index)).orElse(fallback);
  }

  public int getInt(int index) throws JSONException {
    return Coercion.INT.require(get(index), index);
  }

  public int optInt(int index) {
    return optInt(index, 0);
  }

  public int optInt(int index, int fallback) {
    return Coercion.INT.attempt(opt(index)).orElse(fallback);
  }

  public long getLong(int index) throws JSONException {
    return Coercion.LONG.require(get(index), index);
  }

  public long optLong(int index) {
    return optLong(index, 0);
  }

  public long optLong(int index, long fallback) {
    return Coercion.LONG.attempt(opt(index)).orElse(fallback);
  }

  public String getString(int index) throws JSONException {
    return Coercion.STRING.require(get(index), index);
  }

  public String optString(int index) {
    return Coercion.STRING.attempt(opt(index)).orElse("");
  }

  public @Nullable String optString(int index, @Nullable String fallback) {
    return Coercion.STRING.attempt(opt(index)).orElse(fallback);
  }

  public JSONArray getJSONArray(int index) throws JSONException {
    return Coercion.ARRAY.require(get(index), index);
  }

  public @Nullable JSONArray optJSONArray(int index) {
    return Coercion.ARRAY.attempt(opt(index)).orElse(null);
  }

  public JSONObject getJSONObject(int index) throws JSONException {
    return Coercion.OBJECT.require(get(index), index);
  }

  public @Nullable JSONObject optJSONObject(int index) {
    return Coercion.OBJECT.attempt(opt(index)).orElse(null);
  }

  /** Pairs names with values as far as both go, or returns null if either has none. */
  public @Nullable JSONObject toJSONObject(JSONArray names) throws JSONException {
    if (names.length() == 0 || values.isEmpty()) {
      return null;
    }
    JSONObject pairs = new JSONObject();
    for (int index = 0; names.covers(index) && covers(index); index++) {
      pairs.put(names.optString(index, null), opt(index));
    }
    return pairs;
  }

  public String join(String separator) throws JSONException {
    StringJoiner joined = new StringJoiner(String.valueOf(separator));
    for (Object value : values) {
      joined.add(JSONStringer.plain(value));
    }
    return joined.toString();
  }

  /** Returns null if a number in it is not finite. */
  @Override
  @SuppressWarnings("NullAway") // As on Android.
  public String toString() {
    return JSONStringer.compact(this).orElse(null);
  }

  public String toString(int indentSpaces) throws JSONException {
    return JSONStringer.indented(this, indentSpaces);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JSONArray array && array.values.equals(values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
