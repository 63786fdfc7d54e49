package android.content;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.ArrayMap;
import android.util.Log;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The column values of one row, in {@link ArrayMap}'s order. Getters convert where they can. */
public final class ContentValues implements Parcelable {
  public static final String TAG = "ContentValues";

  public static final Parcelable.Creator<ContentValues> CREATOR =
      Creators.of(ContentValues::read, ContentValues[]::new);

  private static final Set<Class<?>> SUPPORTED =
      Set.of(
          String.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Boolean.class,
          byte[].class);

  private final ArrayMap<String, Object> values = new ArrayMap<>();

  public ContentValues() {}

  public ContentValues(int size) {
    if (size < 0) {
      throw new IllegalArgumentException();
    }
    values.ensureCapacity(size);
  }

  public ContentValues(ContentValues from) {
    putAll(from);
  }

  public void put(String key, @Nullable String value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Byte value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Short value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Integer value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Long value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Float value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Double value) {
    values.put(key, value);
  }

  public void put(String key, @Nullable Boolean value) {
    values.put(key, value);
  }

  public void put(String key, byte @Nullable [] value) {
    values.put(key, value);
  }

  public void putNull(String key) {
    values.put(key, null);
  }

  public void putAll(ContentValues other) {
    values.putAll(other.values);
  }

  public void putObject(String key, @Nullable Object value) {
    if (value != null && !isSupportedValue(value)) {
      throw new IllegalArgumentException("Unsupported type " + value.getClass());
    }
    values.put(key, value);
  }

  public static boolean isSupportedValue(@Nullable Object value) {
    return value == null || SUPPORTED.contains(value.getClass());
  }

  public int size() {
    return values.size();
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public void remove(String key) {
    values.remove(key);
  }

  public void clear() {
    values.clear();
  }

  public boolean containsKey(String key) {
    return values.containsKey(key);
  }

  public Set<Map.Entry<String, Object>> valueSet() {
    return values.entrySet();
  }

  public Set<String> keySet() {
    return values.keySet();
  }

  public ArrayMap<String, Object> getValues() {
    return values;
  }

  public @Nullable Object get(String key) {
    return values.get(key);
  }

  public @Nullable String getAsString(String key) {
    return Objects.toString(values.get(key), null);
  }

  public byte @Nullable [] getAsByteArray(String key) {
    return values.get(key) instanceof byte[] bytes ? bytes : null;
  }

  public @Nullable Long getAsLong(String key) {
    return convert(key, "Long", Number::longValue, Long::valueOf);
  }

  public @Nullable Integer getAsInteger(String key) {
    return convert(key, "Integer", Number::intValue, Integer::valueOf);
  }

  public @Nullable Short getAsShort(String key) {
    return convert(key, "Short", Number::shortValue, Short::valueOf);
  }

  public @Nullable Byte getAsByte(String key) {
    return convert(key, "Byte", Number::byteValue, Byte::valueOf);
  }

  public @Nullable Double getAsDouble(String key) {
    return convert(key, "Double", Number::doubleValue, Double::valueOf);
  }

  public @Nullable Float getAsFloat(String key) {
    return convert(key, "Float", Number::floatValue, Float::valueOf);
  }

  public @Nullable Boolean getAsBoolean(String key) {
    return values.get(key) instanceof Boolean flag
        ? flag
        : convert(
            key,
            "Boolean",
            number -> number.intValue() != 0,
            text -> text.equals("1") || Boolean.parseBoolean(text));
  }

  private <T> @Nullable T convert(
      String key, String type, Function<Number, T> fromNumber, Function<String, T> fromText) {
    Object value = values.get(key);
    if (value instanceof Number number) {
      return fromNumber.apply(number);
    }
    if (value instanceof CharSequence text) {
      try {
        return fromText.apply(text.toString());
      } catch (NumberFormatException e) {
        Log.e(TAG, "Cannot parse " + type + " value for " + text + " at key " + key);
      }
    } else if (value != null) {
      Log.e(TAG, "Cannot cast value for " + key + " to a " + type + ": " + value);
    }
    return null;
  }

  @SuppressWarnings("UndefinedEquals") // ArrayMap follows Map's contract.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContentValues row && values.equals(row.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    values.forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    // Android writes the count twice, and a transaction's size can be observed.
    parcel.writeInt(size());
    parcel.writeInt(size());
    values.forEach(
        (key, value) -> {
          parcel.writeString(key);
          parcel.writeValue(value);
        });
  }

  private static ContentValues read(Parcel in) {
    ContentValues row = new ContentValues(Math.min(in.readInt(), in.dataAvail()));
    for (int left = in.readInt(); left > 0 && in.dataAvail() >= Integer.BYTES; left--) {
      row.values.put(in.readString(), in.readValue(null));
    }
    return row;
  }
}
