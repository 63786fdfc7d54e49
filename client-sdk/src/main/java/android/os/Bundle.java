package android.os;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import dev.bindersim.sdk.internal.value.Contract;
import dev.bindersim.sdk.internal.value.Creators;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link BaseBundle} that can hold anything that fits in a parcel, binders and descriptors too.
 */
@SuppressWarnings("unchecked") // Android's signatures.
public final class Bundle extends BaseBundle implements Cloneable, Parcelable {
  public static final Bundle EMPTY = new Bundle();

  @SuppressWarnings("NullAway") // Parcel.writeBundle can write a null, which is read back as one.
  public static final Parcelable.Creator<Bundle> CREATOR =
      Creators.of(Parcel::readBundle, Bundle[]::new);

  private boolean allowsDescriptors = true;

  public Bundle() {}

  public Bundle(int capacity) {
    entries().ensureCapacity(capacity);
  }

  public Bundle(@Nullable ClassLoader loader) {
    if (loader != null) {
      this.loader = loader;
    }
  }

  public Bundle(Bundle b) {
    b.copyInto(this, false);
    allowsDescriptors = b.allowsDescriptors;
  }

  public Bundle(PersistableBundle b) {
    b.copyInto(this, false);
  }

  public Bundle(Parcel parcelledData) {
    this(parcelledData, parcelledData.readInt());
  }

  public Bundle(Parcel parcelledData, int length) {
    readFrom(parcelledData, length);
  }

  public static Bundle forPair(@Nullable String key, @Nullable String value) {
    Bundle pair = new Bundle();
    pair.putString(key, value);
    return pair;
  }

  /** Takes effect only before the first read: values keep the loader that they were found with. */
  public void setClassLoader(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  public @Nullable ClassLoader getClassLoader() {
    return loader;
  }

  public boolean setAllowFds(boolean allowFds) {
    boolean before = allowsDescriptors;
    allowsDescriptors = allowFds;
    return before;
  }

  @Override
  public Object clone() {
    return new Bundle(this);
  }

  public Bundle deepCopy() {
    Bundle copy = new Bundle();
    copyInto(copy, true);
    return copy;
  }

  public void putAll(Bundle bundle) {
    bundle.entries().forEach(this::store);
  }

  public boolean hasFileDescriptors() {
    return holdsDescriptors();
  }

  /** The size in bytes while still parcelled, else 0. */
  public int getSize() {
    return parcelledSize();
  }

  @Override
  boolean canHold(Object value) {
    return Stream.of(
            Serializable.class,
            CharSequence.class,
            Parcelable.class,
            List.class,
            SparseArray.class,
            Size.class,
            IBinder.class)
        .anyMatch(type -> type.isInstance(value));
  }

  @Override
  void store(@Nullable String key, @Nullable Object value) {
    if (this == EMPTY) {
      throw new UnsupportedOperationException("ArrayMap is immutable");
    }
    super.store(key, value);
  }

  public void putByte(@Nullable String key, byte value) {
    store(key, value);
  }

  public byte getByte(@Nullable String key) {
    return getByte(key, (byte) 0);
  }

  public Byte getByte(@Nullable String key, byte defaultValue) {
    return valueOr(key, Byte.class, defaultValue);
  }

  public void putChar(@Nullable String key, char value) {
    store(key, value);
  }

  public char getChar(@Nullable String key) {
    return getChar(key, '\0');
  }

  public char getChar(@Nullable String key, char defaultValue) {
    return valueOr(key, Character.class, defaultValue);
  }

  public void putShort(@Nullable String key, short value) {
    store(key, value);
  }

  public short getShort(@Nullable String key) {
    return getShort(key, (short) 0);
  }

  public short getShort(@Nullable String key, short defaultValue) {
    return valueOr(key, Short.class, defaultValue);
  }

  public void putFloat(@Nullable String key, float value) {
    store(key, value);
  }

  public float getFloat(@Nullable String key) {
    return getFloat(key, 0f);
  }

  public float getFloat(@Nullable String key, float defaultValue) {
    return valueOr(key, Float.class, defaultValue);
  }

  public void putCharSequence(@Nullable String key, @Nullable CharSequence value) {
    store(key, value);
  }

  public @Nullable CharSequence getCharSequence(@Nullable String key) {
    return value(key, CharSequence.class);
  }

  @Contract("_, !null -> !null")
  public @Nullable CharSequence getCharSequence(
      @Nullable String key, @Nullable CharSequence defaultValue) {
    CharSequence value = getCharSequence(key);
    return value != null ? value : defaultValue;
  }

  public void putSize(@Nullable String key, @Nullable Size value) {
    store(key, value);
  }

  public @Nullable Size getSize(@Nullable String key) {
    return value(key, Size.class);
  }

  public void putSizeF(@Nullable String key, @Nullable SizeF value) {
    store(key, value);
  }

  public @Nullable SizeF getSizeF(@Nullable String key) {
    return value(key, SizeF.class);
  }

  public void putBundle(@Nullable String key, @Nullable Bundle value) {
    store(key, value);
  }

  public @Nullable Bundle getBundle(@Nullable String key) {
    return value(key, Bundle.class);
  }

  public void putBinder(@Nullable String key, @Nullable IBinder value) {
    store(key, value);
  }

  public @Nullable IBinder getBinder(@Nullable String key) {
    return value(key, IBinder.class);
  }

  public void putIBinder(@Nullable String key, @Nullable IBinder value) {
    store(key, value);
  }

  public @Nullable IBinder getIBinder(@Nullable String key) {
    return value(key, IBinder.class);
  }

  public void putSerializable(@Nullable String key, @Nullable Serializable value) {
    store(key, value);
  }

  public @Nullable Serializable getSerializable(@Nullable String key) {
    return value(key, Serializable.class);
  }

  public <T extends Serializable> @Nullable T getSerializable(
      @Nullable String key, Class<T> clazz) {
    return value(key, clazz);
  }

  public void putParcelable(@Nullable String key, @Nullable Parcelable value) {
    store(key, value);
  }

  public <T extends Parcelable> @Nullable T getParcelable(@Nullable String key) {
    return (T) value(key, Parcelable.class);
  }

  public <T> @Nullable T getParcelable(@Nullable String key, Class<T> clazz) {
    return value(key, clazz);
  }

  public void putByteArray(@Nullable String key, byte @Nullable [] value) {
    store(key, value);
  }

  public byte @Nullable [] getByteArray(@Nullable String key) {
    return value(key, byte[].class);
  }

  public void putShortArray(@Nullable String key, short @Nullable [] value) {
    store(key, value);
  }

  public short @Nullable [] getShortArray(@Nullable String key) {
    return value(key, short[].class);
  }

  public void putCharArray(@Nullable String key, char @Nullable [] value) {
    store(key, value);
  }

  public char @Nullable [] getCharArray(@Nullable String key) {
    return value(key, char[].class);
  }

  public void putFloatArray(@Nullable String key, float @Nullable [] value) {
    store(key, value);
  }

  public float @Nullable [] getFloatArray(@Nullable String key) {
    return value(key, float[].class);
  }

  public void putCharSequenceArray(@Nullable String key, CharSequence @Nullable [] value) {
    store(key, value);
  }

  public CharSequence @Nullable [] getCharSequenceArray(@Nullable String key) {
    return value(key, CharSequence[].class);
  }

  public void putParcelableArray(@Nullable String key, Parcelable @Nullable [] value) {
    store(key, value);
  }

  public Parcelable @Nullable [] getParcelableArray(@Nullable String key) {
    return value(key, Parcelable[].class);
  }

  public <T> T @Nullable [] getParcelableArray(@Nullable String key, Class<T> clazz) {
    return (T[]) container(key, Parcelable[].class, clazz);
  }

  public void putParcelableArrayList(
      @Nullable String key, @Nullable ArrayList<? extends Parcelable> value) {
    store(key, value);
  }

  public void putParcelableList(@Nullable String key, @Nullable List<? extends Parcelable> value) {
    store(key, value);
  }

  public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayList(
      @Nullable String key) {
    return value(key, ArrayList.class);
  }

  public <T> @Nullable ArrayList<T> getParcelableArrayList(
      @Nullable String key, Class<? extends T> clazz) {
    return container(key, ArrayList.class, clazz);
  }

  public void putSparseParcelableArray(
      @Nullable String key, @Nullable SparseArray<? extends Parcelable> value) {
    store(key, value);
  }

  public <T extends Parcelable> @Nullable SparseArray<T> getSparseParcelableArray(
      @Nullable String key) {
    return value(key, SparseArray.class);
  }

  public <T> @Nullable SparseArray<T> getSparseParcelableArray(
      @Nullable String key, Class<? extends T> clazz) {
    return container(key, SparseArray.class, clazz);
  }

  public void putIntegerArrayList(@Nullable String key, @Nullable ArrayList<Integer> value) {
    store(key, value);
  }

  public @Nullable ArrayList<Integer> getIntegerArrayList(@Nullable String key) {
    return getParcelableArrayList(key, Integer.class);
  }

  public void putStringArrayList(@Nullable String key, @Nullable ArrayList<String> value) {
    store(key, value);
  }

  public @Nullable ArrayList<String> getStringArrayList(@Nullable String key) {
    return getParcelableArrayList(key, String.class);
  }

  public void putCharSequenceArrayList(
      @Nullable String key, @Nullable ArrayList<CharSequence> value) {
    store(key, value);
  }

  public @Nullable ArrayList<CharSequence> getCharSequenceArrayList(@Nullable String key) {
    return getParcelableArrayList(key, CharSequence.class);
  }

  @Override
  public int describeContents() {
    return hasFileDescriptors() ? CONTENTS_FILE_DESCRIPTOR : 0;
  }

  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    if (!allowsDescriptors && hasFileDescriptors()) {
      throw new RuntimeException("Not allowed to write file descriptors here");
    }
    writeTo(parcel);
  }

  public void readFromParcel(Parcel parcel) {
    readFrom(parcel, parcel.readInt());
  }

  public String toShortString() {
    return describe();
  }

  @Override
  public String toString() {
    return "Bundle[" + describe() + "]";
  }
}
