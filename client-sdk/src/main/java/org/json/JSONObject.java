package org.json;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values by name, in the order in which they were first put. Not thread-safe. */
public class JSONObject {
  /** Equals Java's null too. Anonymous, since messages give its class as {@code JSONObject$1}. */
  public static final Object NULL =
      new Object() {
        @Override
        public boolean equals(@Nullable Object other) {
          return other == null || other == this;
        }

        @Override
        public int hashCode() {
          return 0;
        }

        @Override
        public String toString() {
          return "null";
        }
      };

  private static final Set<Class<?>> SCALARS =
      Set.of(
          Boolean.class,
          Byte.class,
          Character.class,
          Double.class,
          Float.class,
          Integer.class,
          Long.class,
          Short.class,
          String.class);

  // Android's name, which shows when an app passes an object to a reflective serializer.
  final Map<String, @Nullable Object> nameValuePairs = new LinkedHashMap<>();

  public JSONObject() {}

  public JSONObject(Map<?, ?> source) {
    source.forEach(
        (name, value) ->
            nameValuePairs.put(requireNonNull((String) name, "key == null"), wrap(value)));
  }

  public JSONObject(JSONTokener source) throws JSONException {
    nameValuePairs.putAll(Coercion.OBJECT.require(source.nextValue(), null).nameValuePairs);
  }

  public JSONObject(String text) throws JSONException {
    this(new JSONTokener(text));
  }

  public JSONObject(JSONObject source, String[] names) throws JSONException {
    for (String name : names) {
      nameValuePairs.computeIfAbsent(name, source::opt);
    }
  }

  public int length() {
    return nameValuePairs.size();
  }

  public JSONObject put(String name, boolean value) throws JSONException {
    return store(name, value);
  }

  public JSONObject put(String name, double value) throws JSONException {
    return store(name, value);
  }

  public JSONObject put(String name, int value) throws JSONException {
    return store(name, value);
  }

  public JSONObject put(String name, long value) throws JSONException {
    return store(name, value);
  }

  /** A null removes the name. */
  public JSONObject put(@Nullable String name, @Nullable Object value) throws JSONException {
    if (value != null) {
      Coercion.refuseNonFinite(value);
      return store(name, value);
    }
    nameValuePairs.remove(name);
    return this;
  }

  public JSONObject putOpt(@Nullable String name, @Nullable Object value) throws JSONException {
    return name != null && value != null ? put(name, value) : this;
  }

  private JSONObject store(@Nullable String name, Object value) throws JSONException {
    String checked = requireName(name);
    Coercion.refuseNonFinite(value);
    nameValuePairs.put(checked, value);
    return this;
  }

  static String requireName(@Nullable String name) throws JSONException {
    if (name == null) {
      throw new JSONException("Names must be non-null");
    }
    return name;
  }

  /** Puts the first value of a name, and gathers it and later ones in an array. */
  public JSONObject accumulate(String name, @Nullable Object value) throws JSONException {
    requireName(name);
    Object earlier = nameValuePairs.get(name);
    if (earlier == null) {
      return put(name, value);
    }
    JSONArray all = earlier instanceof JSONArray array ? array : new JSONArray().put(0, earlier);
    return store(name, all.put(all.length(), value));
  }

  public JSONObject append(String name, @Nullable Object value) throws JSONException {
    requireName(name);
    if (!(nameValuePairs.computeIfAbsent(name, absent -> new JSONArray())
        instanceof JSONArray all)) {
      throw new JSONException("Key " + name + " is not a JSONArray");
    }
    all.put(all.length(), value);
    return this;
  }

  public @Nullable Object remove(@Nullable String name) {
    return nameValuePairs.remove(name);
  }

  public boolean has(@Nullable String name) {
    return nameValuePairs.containsKey(name);
  }

  public boolean isNull(@Nullable String name) {
    return NULL.equals(nameValuePairs.get(name));
  }

  public Object get(String name) throws JSONException {
    Object value = nameValuePairs.get(name);
    if (value != null) {
      return value;
    }
    throw new JSONException("No value for " + name);
  }

  public @Nullable Object opt(@Nullable String name) {
    return nameValuePairs.get(name);
  }

  public boolean getBoolean(String name) throws JSONException {
    return Coercion.BOOLEAN.require(get(name), name);
  }

  public boolean optBoolean(@Nullable String name) {
    return optBoolean(name, false);
  }

  public boolean optBoolean(@Nullable String name, boolean fallback) {
    return Coercion.BOOLEAN.attempt(opt(name)).orElse(fallback);
  }

  public double getDouble(String name) throws JSONException {
    return Coercion.DOUBLE.require(get(name), name);
  }

  public double optDouble(@Nullable String name) {
    return optDouble(name, Double.NaN);
  }

  public double optDouble(@Nullable String name, double fallback) {
    return Coercion.DOUBLE.attempt(opt(name)).orElse(fallback);
  }

  public int getInt(String name) throws JSONException {
    return Coercion.INT.require(get(name), name);
  }

  public int optInt(@Nullable String name) {
    return optInt(name, 0);
  }

  public int optInt(@Nullable String name, int fallback) {
    return Coercion.INT.attempt(opt(name)).orElse(fallback);
  }

  public long getLong(String name) throws JSONException {
    return Coercion.LONG.require(get(name), name);
  }

  public long optLong(@Nullable String name) {
    return optLong(name, 0);
  }

  public long optLong(@Nullable String name, long fallback) {
    return Coercion.LONG.attempt(opt(name)).orElse(fallback);
  }

  public String getString(String name) throws JSONException {
    return Coercion.STRING.require(get(name), name);
  }

  public String optString(@Nullable String name) {
    return Coercion.STRING.attempt(opt(name)).orElse("");
  }

  public @Nullable String optString(@Nullable String name, @Nullable String fallback) {
    return Coercion.STRING.attempt(opt(name)).orElse(fallback);
  }

  public JSONArray getJSONArray(String name) throws JSONException {
    return Coercion.ARRAY.require(get(name), name);
  }

  public @Nullable JSONArray optJSONArray(@Nullable String name) {
    return Coercion.ARRAY.attempt(opt(name)).orElse(null);
  }

  public JSONObject getJSONObject(String name) throws JSONException {
    return Coercion.OBJECT.require(get(name), name);
  }

  public @Nullable JSONObject optJSONObject(@Nullable String name) {
    return Coercion.OBJECT.attempt(opt(name)).orElse(null);
  }

  /** Returns the values of the names, or null for no names. */
  public @Nullable JSONArray toJSONArray(@Nullable JSONArray names) throws JSONException {
    JSONArray found = new JSONArray();
    while (names != null && found.length() < names.length()) {
      found.put(opt(names.optString(found.length(), null)));
    }
    return found.length() > 0 ? found : null;
  }

  public Iterator<String> keys() {
    return nameValuePairs.keySet().iterator();
  }

  public Set<String> keySet() {
    return nameValuePairs.keySet();
  }

  public @Nullable JSONArray names() {
    return length() > 0 ? new JSONArray(nameValuePairs.keySet()) : null;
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

  /** A whole number has no fraction or exponent, whatever its type. */
  public static String numberToString(@Nullable Number number) throws JSONException {
    if (number == null) {
      throw new JSONException("Number must be non-null");
    }
    Coercion.refuseNonFinite(number);
    if (number.doubleValue() != (double) number.longValue()) {
      return number.toString();
    }
    return (number.equals(-0.0) ? "-" : "") + number.longValue();
  }

  public static String quote(@Nullable String text) {
    return JSONStringer.quoted(text == null ? "" : text);
  }

  /** Returns what JSON can hold of the value: text for the JDK's other classes, else null. */
  public static @Nullable Object wrap(@Nullable Object value) {
    if (NULL.equals(value)) {
      return NULL;
    }
    Class<?> type = requireNonNull(value).getClass();
    if (SCALARS.contains(type) || value instanceof JSONObject || value instanceof JSONArray) {
      return value;
    }
    try {
      if (value instanceof Map<?, ?> map) {
        return new JSONObject(map);
      }
      if (value instanceof Collection<?> items) {
        return new JSONArray(items);
      }
      if (type.isArray()) {
        return new JSONArray(value);
      }
      return type.getName().startsWith("java.") ? value.toString() : null;
    } catch (JSONException | RuntimeException unfit) {
      return null;
    }
  }
}
