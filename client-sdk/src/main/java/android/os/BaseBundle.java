package android.os;

import android.util.ArrayMap;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.value.Contract;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * String keys to typed values. A bundle read from a parcel stays bytes until it is first used. A
 * getter that finds another type logs a warning and returns its default. Not thread-safe for
 * writers; several threads may read.
 */
public class BaseBundle {
  private static final String TAG = "Bundle";
  private static final int MAGIC = 0x4C444E42;
  private static final Set<Class<?>> PLAIN =
      Set.of(
          Integer.class,
          Long.class,
          Double.class,
          String.class,
          Boolean.class,
          int[].class,
          long[].class,
          double[].class,
          String[].class,
          boolean[].class);
  private static volatile boolean defusing;

  private final ArrayMap<String, Object> entries = new ArrayMap<>();

  /** The entries as they arrived, until first use. Without data it stands for an empty bundle. */
  @GuardedBy("this")
  private @Nullable Parcel parcelled;

  @Nullable ClassLoader loader = BaseBundle.class.getClassLoader();

  BaseBundle() {}

  /**
   * Makes this process drop values that it cannot read instead of throwing, as system_server does.
   */
  public static void setShouldDefuse(boolean shouldDefuse) {
    defusing = shouldDefuse;
  }

  public int size() {
    return entries().size();
  }

  public boolean isEmpty() {
    return entries().isEmpty();
  }

  public synchronized boolean isParcelled() {
    return parcelled != null;
  }

  /** Like {@link #isEmpty}, but never unparcels. */
  public synchronized boolean isDefinitelyEmpty() {
    return parcelled == null ? entries.isEmpty() : parcelled.dataSize() == 0;
  }

  public boolean containsKey(@Nullable String key) {
    return entries().containsKey(key);
  }

  public Set<String> keySet() {
    return entries().keySet();
  }

  public @Nullable Object get(@Nullable String key) {
    return resolve(key, Object.class, null);
  }

  public void remove(@Nullable String key) {
    entries().remove(key);
  }

  public void clear() {
    entries().clear();
  }

  public void putAll(PersistableBundle bundle) {
    entries().putAll(bundle.entries());
  }

  public void putBoolean(@Nullable String key, boolean value) {
    store(key, value);
  }

  public boolean getBoolean(@Nullable String key) {
    return getBoolean(key, false);
  }

  public boolean getBoolean(@Nullable String key, boolean defaultValue) {
    return valueOr(key, Boolean.class, defaultValue);
  }

  public void putInt(@Nullable String key, int value) {
    store(key, value);
  }

  public int getInt(@Nullable String key) {
    return getInt(key, 0);
  }

  public int getInt(@Nullable String key, int defaultValue) {
    return valueOr(key, Integer.class, defaultValue);
  }

  public void putLong(@Nullable String key, long value) {
    store(key, value);
  }

  public long getLong(@Nullable String key) {
    return getLong(key, 0L);
  }

  public long getLong(@Nullable String key, long defaultValue) {
    return valueOr(key, Long.class, defaultValue);
  }

  public void putDouble(@Nullable String key, double value) {
    store(key, value);
  }

  public double getDouble(@Nullable String key) {
    return getDouble(key, 0.0);
  }

  public double getDouble(@Nullable String key, double defaultValue) {
    return valueOr(key, Double.class, defaultValue);
  }

  public void putString(@Nullable String key, @Nullable String value) {
    store(key, value);
  }

  public @Nullable String getString(@Nullable String key) {
    return value(key, String.class);
  }

  @Contract("_, !null -> !null")
  public @Nullable String getString(@Nullable String key, @Nullable String defaultValue) {
    String value = getString(key);
    return value != null ? value : defaultValue;
  }

  public void putBooleanArray(@Nullable String key, boolean @Nullable [] value) {
    store(key, value);
  }

  public boolean @Nullable [] getBooleanArray(@Nullable String key) {
    return value(key, boolean[].class);
  }

  public void putIntArray(@Nullable String key, int @Nullable [] value) {
    store(key, value);
  }

  public int @Nullable [] getIntArray(@Nullable String key) {
    return value(key, int[].class);
  }

  public void putLongArray(@Nullable String key, long @Nullable [] value) {
    store(key, value);
  }

  public long @Nullable [] getLongArray(@Nullable String key) {
    return value(key, long[].class);
  }

  public void putDoubleArray(@Nullable String key, double @Nullable [] value) {
    store(key, value);
  }

  public double @Nullable [] getDoubleArray(@Nullable String key) {
    return value(key, double[].class);
  }

  public void putStringArray(@Nullable String key, String @Nullable [] value) {
    store(key, value);
  }

  public String @Nullable [] getStringArray(@Nullable String key) {
    return value(key, String[].class);
  }

  /** Stores a value of any type that this kind of bundle can hold. */
  public void putObject(@Nullable String key, @Nullable Object value) {
    if (value != null && !canHold(value)) {
      throw new IllegalArgumentException("Unsupported type " + value.getClass());
    }
    store(key, value);
  }

  boolean canHold(Object value) {
    return PLAIN.contains(value.getClass());
  }

  void store(@Nullable String key, @Nullable Object value) {
    entries().put(key, value);
  }

  final <T> @Nullable T value(@Nullable String key, Class<T> type) {
    return checked(key, type, null, "<null>");
  }

  final <T> T valueOr(@Nullable String key, Class<T> type, T fallback) {
    return Objects.requireNonNullElse(checked(key, type, null, fallback), fallback);
  }

  /** A container. Its items are checked only on their way out of a parcel, as on Android. */
  final <T> @Nullable T container(@Nullable String key, Class<T> type, Class<?> itemType) {
    return checked(key, type, Objects.requireNonNull(itemType), "<null>");
  }

  private <T> @Nullable T checked(
      @Nullable String key, Class<T> type, @Nullable Class<?> itemType, Object fallback) {
    Object value = resolve(key, type, itemType);
    if (value == null || (type.isInstance(value) && !(value instanceof ParcelledValue))) {
      return type.cast(value);
    }
    String found =
        value instanceof ParcelledValue ? "of a different type" : "a " + value.getClass().getName();
    Log.w(
        TAG,
        "Key "
            + key
            + " expected "
            + type.getSimpleName()
            + " but value was "
            + found
            + ".  The default value "
            + fallback
            + " was returned.");
    return null;
  }

  /** The value under a key. It is left a {@link ParcelledValue} if it is not of the wanted type. */
  private @Nullable Object resolve(
      @Nullable String key, Class<?> type, @Nullable Class<?> itemType) {
    Object held = entries().get(key);
    if (!(held instanceof ParcelledValue deferred)) {
      return held;
    }
    try {
      if (!deferred.mayBe(type)) {
        return deferred;
      }
      Object value = deferred.get(itemType);
      if (itemType != null
          && !BundleValues.itemsOf(value).stream()
              .allMatch(item -> item == null || itemType.isInstance(item))) {
        return deferred;
      }
      entries.put(key, value);
      return value;
    } catch (BadParcelableException e) {
      defuse("Failed to parse item " + key + ", returning null.", e);
      return null;
    }
  }

  private static void defuse(String warning, BadParcelableException e) {
    if (!defusing) {
      throw e;
    }
    Log.w(TAG, warning, e);
  }

  final synchronized ArrayMap<String, Object> entries() {
    Parcel source = parcelled;
    if (source != null) {
      parcelled = null;
      try {
        readEntries(source);
      } catch (BadParcelableException e) {
        defuse("Failed to parse Bundle, but defusing quietly", e);
        entries.clear();
      } finally {
        source.recycle();
      }
    }
    return entries;
  }

  private void readEntries(Parcel source) {
    source.setDataPosition(0);
    int count = source.dataSize() == 0 ? 0 : source.readInt();
    for (int i = 0; i < count && source.dataAvail() >= Integer.BYTES; i++) {
      entries.put(source.readString(), ParcelledValue.readOrDefer(source, loader));
    }
  }

  /** Fills a new bundle from this one, which stays parcelled if it is. */
  final void copyInto(BaseBundle copy, boolean deep) {
    Parcel bytes = null;
    synchronized (this) {
      copy.loader = loader;
      entries.forEach(
          (key, value) -> copy.entries.put(key, deep ? BundleValues.deepCopy(value) : value));
      if (parcelled != null) {
        parcelled.setDataPosition(0);
        bytes = ParcelledValue.take(parcelled, parcelled.dataSize());
      }
    }
    synchronized (copy) {
      copy.parcelled = bytes;
    }
  }

  final synchronized void readFrom(Parcel in, int length) {
    if (length < 0) {
      throw new RuntimeException("Bad length in parcel: " + length);
    }
    if (length % 4 != 0) {
      throw new IllegalStateException("Bundle length is not aligned by 4: " + length);
    }
    int magic = length == 0 ? MAGIC : in.readInt();
    if (magic != MAGIC) {
      throw new IllegalStateException(
          "Bad magic number for Bundle: 0x" + Integer.toHexString(magic));
    }
    entries.clear();
    parcelled = ParcelledValue.take(in, length);
  }

  final synchronized void writeTo(Parcel out) {
    int lengthAt = out.dataPosition();
    out.writeInt(0);
    if (isDefinitelyEmpty()) {
      return;
    }
    out.writeInt(MAGIC);
    int start = out.dataPosition();
    if (parcelled != null) {
      out.appendFrom(parcelled, 0, parcelled.dataSize());
    } else {
      writeEntries(out);
    }
    int end = out.dataPosition();
    out.setDataPosition(lengthAt);
    out.writeInt(end - start);
    out.setDataPosition(end);
  }

  private void writeEntries(Parcel out) {
    out.writeInt(entries.size());
    entries.forEach(
        (key, value) -> {
          out.writeString(key);
          if (value instanceof ParcelledValue deferred) {
            deferred.writeTo(out);
          } else {
            out.writeValue(value);
          }
        });
  }

  final synchronized boolean holdsDescriptors() {
    return parcelled != null
        ? parcelled.hasFileDescriptors()
        : BundleValues.hasFileDescriptors(entries);
  }

  final synchronized int parcelledSize() {
    return parcelled == null ? 0 : parcelled.dataSize();
  }

  final synchronized String describe() {
    if (parcelled == null) {
      return entries.toString();
    }
    return parcelled.dataSize() == 0
        ? "EMPTY_PARCEL"
        : "mParcelledData.dataSize=" + parcelled.dataSize();
  }
}
