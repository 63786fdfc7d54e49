package android.content;

import android.os.Parcel;
import android.util.ArrayMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The values, extras or selection arguments of an operation. Each is a plain value or a reference
 * to the result of an earlier operation.
 */
final class Operands<K> {
  /** The id or count of an earlier result or, if that has extras, the extra with the key. */
  record Earlier(int index, @Nullable String key) {
    @Nullable Object in(ContentProviderResult[] results, int count) {
      if (index >= count) {
        throw new ArrayIndexOutOfBoundsException(
            "asked for back ref " + index + " but there are only " + count + " back refs");
      }
      ContentProviderResult result = results[index];
      if (result.extras != null) {
        return result.extras.get(key);
      }
      return result.uri == null
          ? Objects.requireNonNull(result.count, "that operation failed").longValue()
          : ContentUris.parseId(result.uri);
    }
  }

  // An ArrayMap, because its order is the order of an assertion's projection on Android.
  private final Map<K, @Nullable Object> entries = new ArrayMap<>();

  /** A reference outranks a plain value, whichever comes first. */
  void put(K key, @Nullable Object value) {
    if (value instanceof Earlier || !(entries.get(key) instanceof Earlier)) {
      entries.put(key, value);
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  Set<K> keys() {
    return entries.keySet();
  }

  void resolve(ContentProviderResult[] results, int count, BiConsumer<K, @Nullable Object> sink) {
    for (Map.Entry<K, @Nullable Object> entry : entries.entrySet()) {
      Object value = entry.getValue();
      sink.accept(
          entry.getKey(), value instanceof Earlier earlier ? earlier.in(results, count) : value);
    }
  }

  static void write(Parcel parcel, @Nullable Operands<?> operands) {
    if (operands == null) {
      parcel.writeInt(-1);
      return;
    }
    parcel.writeInt(operands.entries.size());
    for (Map.Entry<?, @Nullable Object> entry : operands.entries.entrySet()) {
      parcel.writeValue(entry.getKey());
      parcel.writeBoolean(entry.getValue() instanceof Earlier);
      if (entry.getValue() instanceof Earlier earlier) {
        parcel.writeInt(earlier.index());
        parcel.writeString(earlier.key());
      } else {
        parcel.writeValue(entry.getValue());
      }
    }
  }

  static <K> @Nullable Operands<K> read(Parcel parcel, Class<K> keyType) {
    int size = parcel.readInt();
    if (size < 0) {
      return null;
    }
    Operands<K> operands = new Operands<>();
    for (int i = 0; i < size; i++) {
      K key = keyType.cast(Objects.requireNonNull(parcel.readValue(null), "operand name"));
      operands.put(
          key,
          parcel.readBoolean()
              ? new Earlier(parcel.readInt(), parcel.readString())
              : parcel.readValue(null));
    }
    return operands;
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
