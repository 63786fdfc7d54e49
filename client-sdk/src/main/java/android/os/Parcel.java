package android.os;

import android.text.TextUtils;
import android.util.ArrayMap;
import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import android.util.SparseBooleanArray;
import dev.bindersim.sdk.internal.binder.CrossingExceptions;
import dev.bindersim.sdk.internal.binder.ParcelData;
import dev.bindersim.sdk.internal.binder.ParcelObjects;
import dev.bindersim.sdk.internal.binder.ParcelValues;
import java.io.FileDescriptor;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The contents of a transaction. Values take the room that they take on Android (B43). */
@SuppressWarnings({"rawtypes", "unchecked"}) // Android's signatures.
public final class Parcel {
  public static final Parcelable.Creator<String> STRING_CREATOR =
      new Parcelable.Creator<>() {
        @Override
        @SuppressWarnings("NullAway") // A null string is a value like any other.
        public String createFromParcel(Parcel source) {
          return source.readString();
        }

        @Override
        public String[] newArray(int size) {
          return new String[size];
        }
      };

  private static final int INTERFACE_HEADER_INTS = 3;

  static {
    ParcelData.reachThrough(parcel -> parcel.data);
  }

  private final ParcelData data = new ParcelData();

  private Parcel() {}

  public static Parcel obtain() {
    return new Parcel();
  }

  public static Parcel obtain(IBinder binder) {
    return obtain();
  }

  /** Empties the parcel and closes the descriptors in it. */
  public void recycle() {
    data.resize(0);
  }

  public int dataSize() {
    return data.size();
  }

  public int dataAvail() {
    return data.available();
  }

  public int dataPosition() {
    return data.position();
  }

  public int dataCapacity() {
    return data.capacity();
  }

  public void setDataSize(int size) {
    data.resize(size);
  }

  public void setDataPosition(int position) {
    data.seek(position);
  }

  public void setDataCapacity(int capacity) {
    data.reserve(capacity);
  }

  public byte[] marshall() {
    if (!data.attachments().isEmpty()) {
      throw new RuntimeException("Tried to marshall a Parcel that contained Binder objects.");
    }
    return data.toByteArray();
  }

  public void unmarshall(byte[] bytes, int offset, int length) {
    data.resize(0);
    data.writeUnpadded(bytes, offset, length);
  }

  public void appendFrom(Parcel source, int offset, int length) {
    data.append(source.data, offset, length);
  }

  public boolean hasFileDescriptors() {
    return hasFileDescriptors(0, dataSize());
  }

  public boolean hasFileDescriptors(int offset, int length) {
    return data.hasDescriptors(offset, length);
  }

  public void writeInterfaceToken(String descriptor) {
    data.label(descriptor);
    for (int i = 0; i < INTERFACE_HEADER_INTS; i++) {
      writeInt(0);
    }
    writeString(descriptor);
  }

  public void enforceInterface(String descriptor) {
    data.seek(dataPosition() + INTERFACE_HEADER_INTS * Integer.BYTES);
    if (!descriptor.equals(readString())) {
      throw new SecurityException("Binder invocation to an incorrect interface");
    }
  }

  public void enforceNoDataAvail() {
    if (dataAvail() > 0) {
      throw new BadParcelableException(
          "Parcel data not fully consumed, unread size: " + dataAvail());
    }
  }

  public void writeNoException() {
    writeInt(0);
  }

  /** Throws, if Binder cannot carry the exception (B29). */
  public void writeException(Exception thrown) {
    CrossingExceptions.write(this, thrown);
  }

  public int readExceptionCode() {
    return readInt();
  }

  public void readException() {
    int code = readInt();
    if (code != 0) {
      readException(code, readString());
    }
  }

  public void readException(int code, @Nullable String message) {
    throw CrossingExceptions.read(this, code, message);
  }

  public void writeInt(int value) {
    data.writeInt(value);
  }

  public int readInt() {
    return data.readInt();
  }

  public void writeLong(long value) {
    data.writeLong(value);
  }

  public long readLong() {
    return data.readLong();
  }

  public void writeFloat(float value) {
    writeInt(Float.floatToRawIntBits(value));
  }

  public float readFloat() {
    return Float.intBitsToFloat(readInt());
  }

  public void writeDouble(double value) {
    writeLong(Double.doubleToRawLongBits(value));
  }

  public double readDouble() {
    return Double.longBitsToDouble(readLong());
  }

  public void writeBoolean(boolean value) {
    writeInt(value ? 1 : 0);
  }

  public boolean readBoolean() {
    return readInt() != 0;
  }

  public void writeByte(byte value) {
    writeInt(value);
  }

  public byte readByte() {
    return (byte) readInt();
  }

  public void writeString(@Nullable String value) {
    data.writeUtf16(value);
  }

  public @Nullable String readString() {
    return data.readUtf16();
  }

  public void writeString8(@Nullable String value) {
    data.writeUtf8(value);
  }

  public @Nullable String readString8() {
    return data.readUtf8();
  }

  public void writeCharSequence(@Nullable CharSequence value) {
    TextUtils.writeToParcel(value, this, 0);
  }

  public @Nullable CharSequence readCharSequence() {
    return TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(this);
  }

  public void writeStrongBinder(@Nullable IBinder binder) {
    data.writeBinder(binder);
  }

  public void writeStrongInterface(@Nullable IInterface value) {
    writeStrongBinder(value == null ? null : value.asBinder());
  }

  public @Nullable IBinder readStrongBinder() {
    return data.readBinder();
  }

  /** Writes a duplicate; the caller keeps its own descriptor. */
  public void writeFileDescriptor(FileDescriptor fd) {
    data.writeDescriptor(fd);
  }

  public void writeRawFileDescriptor(FileDescriptor fd) {
    data.writeDescriptor(fd);
  }

  /** Returns a new descriptor, which the caller closes. */
  public @Nullable FileDescriptor readRawFileDescriptor() {
    return data.readDescriptor();
  }

  public @Nullable ParcelFileDescriptor readFileDescriptor() {
    FileDescriptor fd = readRawFileDescriptor();
    return fd == null ? null : new ParcelFileDescriptor(fd);
  }

  public void writeBundle(@Nullable Bundle bundle) {
    writeUnlessNull(bundle);
  }

  public @Nullable Bundle readBundle() {
    return readBundle(null);
  }

  public @Nullable Bundle readBundle(@Nullable ClassLoader loader) {
    int length = readInt();
    if (length < 0) {
      return null;
    }
    Bundle bundle = new Bundle(this, length);
    if (loader != null) {
      bundle.setClassLoader(loader);
    }
    return bundle;
  }

  public void writePersistableBundle(@Nullable PersistableBundle bundle) {
    writeUnlessNull(bundle);
  }

  public @Nullable PersistableBundle readPersistableBundle() {
    int length = readInt();
    return length < 0 ? null : new PersistableBundle(this, length);
  }

  public @Nullable PersistableBundle readPersistableBundle(@Nullable ClassLoader loader) {
    return readPersistableBundle();
  }

  public void writeSize(Size size) {
    writeInt(size.getWidth());
    writeInt(size.getHeight());
  }

  public Size readSize() {
    return new Size(readInt(), readInt());
  }

  public void writeSizeF(SizeF size) {
    writeFloat(size.getWidth());
    writeFloat(size.getHeight());
  }

  public SizeF readSizeF() {
    return new SizeF(readFloat(), readFloat());
  }

  public void writeByteArray(byte @Nullable [] bytes) {
    writeByteArray(bytes, 0, bytes == null ? 0 : bytes.length);
  }

  public void writeByteArray(byte @Nullable [] bytes, int offset, int length) {
    data.writeBytes(bytes, offset, length);
  }

  public byte @Nullable [] createByteArray() {
    return data.readBytes();
  }

  public void readByteArray(byte[] into) {
    copyInto(into, createByteArray());
  }

  public void writeBlob(byte @Nullable [] bytes) {
    writeBlob(bytes, 0, bytes == null ? 0 : bytes.length);
  }

  /** A large blob travels as shared memory would, outside the receiver's buffer. */
  public void writeBlob(byte @Nullable [] bytes, int offset, int length) {
    data.writeBlob(bytes, offset, length);
  }

  public byte @Nullable [] readBlob() {
    return data.readBlob();
  }

  public void writeBooleanArray(boolean @Nullable [] values) {
    writeEach(values, (array, i) -> writeBoolean(array[i]));
  }

  public boolean @Nullable [] createBooleanArray() {
    return createEach(boolean[]::new, (array, i) -> array[i] = readBoolean());
  }

  public void readBooleanArray(boolean[] into) {
    copyInto(into, createBooleanArray());
  }

  public void writeShortArray(short @Nullable [] values) {
    writeEach(values, (array, i) -> writeInt(array[i]));
  }

  public short @Nullable [] createShortArray() {
    return createEach(short[]::new, (array, i) -> array[i] = (short) readInt());
  }

  public void readShortArray(short[] into) {
    copyInto(into, createShortArray());
  }

  public void writeCharArray(char @Nullable [] values) {
    writeEach(values, (array, i) -> writeInt(array[i]));
  }

  public char @Nullable [] createCharArray() {
    return createEach(char[]::new, (array, i) -> array[i] = (char) readInt());
  }

  public void readCharArray(char[] into) {
    copyInto(into, createCharArray());
  }

  public void writeIntArray(int @Nullable [] values) {
    writeEach(values, (array, i) -> writeInt(array[i]));
  }

  public int @Nullable [] createIntArray() {
    return createEach(int[]::new, (array, i) -> array[i] = readInt());
  }

  public void readIntArray(int[] into) {
    copyInto(into, createIntArray());
  }

  public void writeLongArray(long @Nullable [] values) {
    writeEach(values, (array, i) -> writeLong(array[i]));
  }

  public long @Nullable [] createLongArray() {
    return createEach(long[]::new, (array, i) -> array[i] = readLong());
  }

  public void readLongArray(long[] into) {
    copyInto(into, createLongArray());
  }

  public void writeFloatArray(float @Nullable [] values) {
    writeEach(values, (array, i) -> writeFloat(array[i]));
  }

  public float @Nullable [] createFloatArray() {
    return createEach(float[]::new, (array, i) -> array[i] = readFloat());
  }

  public void readFloatArray(float[] into) {
    copyInto(into, createFloatArray());
  }

  public void writeDoubleArray(double @Nullable [] values) {
    writeEach(values, (array, i) -> writeDouble(array[i]));
  }

  public double @Nullable [] createDoubleArray() {
    return createEach(double[]::new, (array, i) -> array[i] = readDouble());
  }

  public void readDoubleArray(double[] into) {
    copyInto(into, createDoubleArray());
  }

  public void writeStringArray(@Nullable String @Nullable [] values) {
    writeEach(values, (array, i) -> writeString(array[i]));
  }

  public String @Nullable [] createStringArray() {
    return createEach(String[]::new, (array, i) -> array[i] = readString());
  }

  public String @Nullable [] readStringArray() {
    return createStringArray();
  }

  public void readStringArray(String[] into) {
    copyInto(into, createStringArray());
  }

  public void writeCharSequenceArray(CharSequence @Nullable [] values) {
    writeEach(values, (array, i) -> writeCharSequence(array[i]));
  }

  public CharSequence @Nullable [] readCharSequenceArray() {
    return createEach(CharSequence[]::new, (array, i) -> array[i] = readCharSequence());
  }

  public void writeBinderArray(IBinder @Nullable [] values) {
    writeEach(values, (array, i) -> writeStrongBinder(array[i]));
  }

  public IBinder @Nullable [] createBinderArray() {
    return createEach(IBinder[]::new, (array, i) -> array[i] = readStrongBinder());
  }

  public void readBinderArray(IBinder[] into) {
    copyInto(into, createBinderArray());
  }

  public <T extends IInterface> void writeInterfaceArray(T @Nullable [] values) {
    writeEach(values, (array, i) -> writeStrongInterface(array[i]));
  }

  public <T extends IInterface> T @Nullable [] createInterfaceArray(
      IntFunction<T[]> newArray, Function<IBinder, T> asInterface) {
    return createEach(newArray, (array, i) -> array[i] = asInterface.apply(readStrongBinder()));
  }

  public <T extends IInterface> void readInterfaceArray(
      T[] into, Function<IBinder, T> asInterface) {
    copyInto(into, createInterfaceArray(length -> Arrays.copyOf(into, length), asInterface));
  }

  public <T> void writeFixedArray(@Nullable T array, int flags, int... dimensions) {
    FixedArrays.write(this, array, flags, dimensions);
  }

  public <T> void readFixedArray(T into) {
    FixedArrays.ofPlainValues(this).fill(into);
  }

  public <T, S extends IInterface> void readFixedArray(T into, Function<IBinder, S> asInterface) {
    FixedArrays.ofInterfaces(this, asInterface).fill(into);
  }

  public <T, S extends Parcelable> void readFixedArray(T into, Parcelable.Creator<S> creator) {
    FixedArrays.ofParcelables(this, creator).fill(into);
  }

  public <T> @Nullable T createFixedArray(Class<T> type, int... dimensions) {
    return FixedArrays.ofPlainValues(this).create(type, dimensions);
  }

  public <T, S extends IInterface> @Nullable T createFixedArray(
      Class<T> type, Function<IBinder, S> asInterface, int... dimensions) {
    return FixedArrays.ofInterfaces(this, asInterface).create(type, dimensions);
  }

  public <T, S extends Parcelable> @Nullable T createFixedArray(
      Class<T> type, Parcelable.Creator<S> creator, int... dimensions) {
    return FixedArrays.ofParcelables(this, creator).create(type, dimensions);
  }

  public <T extends Parcelable> void writeTypedObject(@Nullable T value, int flags) {
    writeBoolean(value != null);
    if (value != null) {
      value.writeToParcel(this, flags);
    }
  }

  public <T> @Nullable T readTypedObject(Parcelable.Creator<T> creator) {
    return readBoolean() ? ParcelValues.readNested(this, creator) : null;
  }

  public <T extends Parcelable> void writeTypedArray(T @Nullable [] values, int flags) {
    writeEach(values, (array, i) -> writeTypedObject(array[i], flags));
  }

  public <T> T @Nullable [] createTypedArray(Parcelable.Creator<T> creator) {
    return createEach(creator::newArray, (array, i) -> array[i] = readTypedObject(creator));
  }

  public <T> void readTypedArray(T[] into, Parcelable.Creator<T> creator) {
    copyInto(into, createTypedArray(creator));
  }

  public void writeStringList(@Nullable List<String> values) {
    writeAll(values, this::writeString);
  }

  public @Nullable ArrayList<String> createStringArrayList() {
    return createList(this::readString);
  }

  public void readStringList(List<String> into) {
    replace(into, createStringArrayList());
  }

  public void writeBinderList(@Nullable List<IBinder> values) {
    writeAll(values, this::writeStrongBinder);
  }

  public @Nullable ArrayList<IBinder> createBinderArrayList() {
    return createList(this::readStrongBinder);
  }

  public void readBinderList(List<IBinder> into) {
    replace(into, createBinderArrayList());
  }

  public <T extends IInterface> void writeInterfaceList(@Nullable List<T> values) {
    writeAll(values, this::writeStrongInterface);
  }

  public <T extends IInterface> @Nullable ArrayList<T> createInterfaceArrayList(
      Function<IBinder, T> asInterface) {
    return createList(() -> asInterface.apply(readStrongBinder()));
  }

  public <T extends IInterface> void readInterfaceList(
      List<T> into, Function<IBinder, T> asInterface) {
    replace(into, createInterfaceArrayList(asInterface));
  }

  public <T extends Parcelable> void writeTypedList(@Nullable List<T> values) {
    writeTypedList(values, 0);
  }

  public <T extends Parcelable> void writeTypedList(@Nullable List<T> values, int flags) {
    writeAll(values, value -> writeTypedObject(value, flags));
  }

  public <T> @Nullable ArrayList<T> createTypedArrayList(Parcelable.Creator<T> creator) {
    return createList(() -> readTypedObject(creator));
  }

  public <T> void readTypedList(List<T> into, Parcelable.Creator<T> creator) {
    replace(into, createTypedArrayList(creator));
  }

  public <T extends Parcelable> void writeTypedArrayMap(
      @Nullable ArrayMap<String, T> map, int flags) {
    writeAll(
        map == null ? null : map.entrySet(),
        entry -> {
          writeString(entry.getKey());
          writeTypedObject(entry.getValue(), flags);
        });
  }

  public <T extends Parcelable> @Nullable ArrayMap<String, T> createTypedArrayMap(
      Parcelable.Creator<T> creator) {
    return fill(new ArrayMap<>(), map -> map.put(readString(), readTypedObject(creator)));
  }

  public <T extends Parcelable> void writeTypedSparseArray(
      @Nullable SparseArray<T> values, int flags) {
    writeSparse(values, value -> writeTypedObject(value, flags));
  }

  public <T extends Parcelable> @Nullable SparseArray<T> createTypedSparseArray(
      Parcelable.Creator<T> creator) {
    return createSparse(() -> readTypedObject(creator));
  }

  public void writeParcelable(@Nullable Parcelable value, int flags) {
    writeString(value == null ? null : value.getClass().getName());
    if (value != null) {
      value.writeToParcel(this, flags);
    }
  }

  public void writeParcelableCreator(Parcelable value) {
    writeString(value.getClass().getName());
  }

  public <T extends Parcelable> @Nullable T readParcelable(@Nullable ClassLoader loader) {
    return (T) readParcelable(loader, Parcelable.class);
  }

  public <T> @Nullable T readParcelable(@Nullable ClassLoader loader, Class<T> type) {
    Parcelable.Creator<T> creator = readParcelableCreator(loader, type);
    if (creator instanceof Parcelable.ClassLoaderCreator<T> needsLoader) {
      return needsLoader.createFromParcel(this, loader);
    }
    return creator == null ? null : creator.createFromParcel(this);
  }

  public Parcelable.@Nullable Creator<?> readParcelableCreator(@Nullable ClassLoader loader) {
    return readParcelableCreator(loader, Parcelable.class);
  }

  public <T> Parcelable.@Nullable Creator<T> readParcelableCreator(
      @Nullable ClassLoader loader, Class<T> type) {
    String className = readString();
    return className == null
        ? null
        : (Parcelable.Creator<T>) ParcelObjects.creator(className, loader, type);
  }

  public <T extends Parcelable> void writeParcelableArray(T @Nullable [] values, int flags) {
    writeEach(values, (array, i) -> writeParcelable(array[i], flags));
  }

  public Parcelable @Nullable [] readParcelableArray(@Nullable ClassLoader loader) {
    return readParcelableArray(loader, Parcelable.class);
  }

  public <T> T @Nullable [] readParcelableArray(@Nullable ClassLoader loader, Class<T> type) {
    return createEach(arraysOf(type), (array, i) -> array[i] = readParcelable(loader, type));
  }

  public <T extends Parcelable> void writeParcelableList(@Nullable List<T> values, int flags) {
    writeAll(values, value -> writeParcelable(value, flags));
  }

  public <T extends Parcelable> List<T> readParcelableList(
      List<T> into, @Nullable ClassLoader loader) {
    return readParcelableList(into, loader, (Class<T>) Parcelable.class);
  }

  public <T> List<T> readParcelableList(
      List<T> into, @Nullable ClassLoader loader, Class<? extends T> type) {
    replace(into, createList(() -> readParcelable(loader, type)));
    return into;
  }

  public void writeSerializable(@Nullable Serializable value) {
    writeString(value == null ? null : value.getClass().getName());
    if (value != null) {
      writeByteArray(ParcelObjects.serialize(value));
    }
  }

  public @Nullable Serializable readSerializable() {
    return readSerializable(null, Serializable.class);
  }

  public <T> @Nullable T readSerializable(@Nullable ClassLoader loader, Class<T> type) {
    String className = readString();
    return className == null
        ? null
        : ParcelObjects.deserialize(className, createByteArray(), loader, type);
  }

  public void writeValue(@Nullable Object value) {
    ParcelValues.write(this, value);
  }

  public @Nullable Object readValue(@Nullable ClassLoader loader) {
    return ParcelValues.read(this, loader, Object.class);
  }

  public void writeArray(Object @Nullable [] values) {
    writeEach(values, (array, i) -> writeValue(array[i]));
  }

  public Object @Nullable [] readArray(@Nullable ClassLoader loader) {
    return readArray(loader, Object.class);
  }

  public <T> T @Nullable [] readArray(@Nullable ClassLoader loader, Class<T> type) {
    return createEach(
        arraysOf(type), (array, i) -> array[i] = ParcelValues.read(this, loader, type));
  }

  public void writeList(@Nullable List values) {
    writeAll((List<Object>) values, this::writeValue);
  }

  public @Nullable ArrayList readArrayList(@Nullable ClassLoader loader) {
    return readArrayList(loader, Object.class);
  }

  public <T> @Nullable ArrayList<T> readArrayList(
      @Nullable ClassLoader loader, Class<? extends T> type) {
    return createList(() -> ParcelValues.read(this, loader, type));
  }

  public void readList(List into, @Nullable ClassLoader loader) {
    readList(into, loader, Object.class);
  }

  public <T> void readList(List<? super T> into, @Nullable ClassLoader loader, Class<T> type) {
    fill(into, list -> list.add(ParcelValues.read(this, loader, type)));
  }

  public void writeMap(@Nullable Map map) {
    writeAll(
        map == null ? null : ((Map<?, ?>) map).entrySet(),
        entry -> {
          writeValue(entry.getKey());
          writeValue(entry.getValue());
        });
  }

  public @Nullable HashMap readHashMap(@Nullable ClassLoader loader) {
    return readHashMap(loader, Object.class, Object.class);
  }

  public <K, V> @Nullable HashMap<K, V> readHashMap(
      @Nullable ClassLoader loader, Class<? extends K> keyType, Class<? extends V> valueType) {
    return fill(
        new HashMap<>(),
        map ->
            map.put(
                ParcelValues.read(this, loader, keyType),
                ParcelValues.read(this, loader, valueType)));
  }

  public void readMap(Map into, @Nullable ClassLoader loader) {
    readMap(into, loader, Object.class, Object.class);
  }

  public <K, V> void readMap(
      Map<? super K, ? super V> into,
      @Nullable ClassLoader loader,
      Class<K> keyType,
      Class<V> valueType) {
    fill(
        into,
        map ->
            map.put(
                ParcelValues.read(this, loader, keyType),
                ParcelValues.read(this, loader, valueType)));
  }

  public <T> void writeSparseArray(@Nullable SparseArray<T> values) {
    writeSparse(values, this::writeValue);
  }

  public <T> @Nullable SparseArray<T> readSparseArray(@Nullable ClassLoader loader) {
    return readSparseArray(loader, (Class<T>) Object.class);
  }

  public <T> @Nullable SparseArray<T> readSparseArray(
      @Nullable ClassLoader loader, Class<? extends T> type) {
    return createSparse(() -> ParcelValues.read(this, loader, type));
  }

  public void writeSparseBooleanArray(@Nullable SparseBooleanArray values) {
    writeInt(values == null ? -1 : values.size());
    for (int i = 0; values != null && i < values.size(); i++) {
      writeInt(values.keyAt(i));
      writeBoolean(values.valueAt(i));
    }
  }

  public @Nullable SparseBooleanArray readSparseBooleanArray() {
    return fill(new SparseBooleanArray(), values -> values.put(readInt(), readBoolean()));
  }

  private void writeUnlessNull(@Nullable Parcelable bundle) {
    if (bundle == null) {
      writeInt(-1);
    } else {
      bundle.writeToParcel(this, 0);
    }
  }

  private <A> void writeEach(@Nullable A array, ObjIntConsumer<A> writeElement) {
    int length = array == null ? -1 : Array.getLength(array);
    writeInt(length);
    for (int i = 0; i < length; i++) {
      writeElement.accept(array, i);
    }
  }

  private <T> void writeAll(@Nullable Collection<T> values, Consumer<T> writeElement) {
    writeInt(values == null ? -1 : values.size());
    if (values != null) {
      values.forEach(writeElement);
    }
  }

  private <T> void writeSparse(@Nullable SparseArray<T> values, Consumer<T> writeElement) {
    writeInt(values == null ? -1 : values.size());
    for (int i = 0; values != null && i < values.size(); i++) {
      writeInt(values.keyAt(i));
      writeElement.accept(values.valueAt(i));
    }
  }

  private <A> @Nullable A createEach(IntFunction<A> newArray, ObjIntConsumer<A> readElement) {
    int length = data.readCount();
    A array = length < 0 ? null : newArray.apply(length);
    for (int i = 0; i < length; i++) {
      readElement.accept(array, i);
    }
    return array;
  }

  private <T> @Nullable ArrayList<T> createList(Supplier<@Nullable T> readElement) {
    return fill(new ArrayList<>(), list -> list.add(readElement.get()));
  }

  @SuppressWarnings("NullAway") // A sparse array may hold nulls.
  private <T> @Nullable SparseArray<T> createSparse(Supplier<@Nullable T> readElement) {
    return fill(new SparseArray<>(), values -> values.put(readInt(), readElement.get()));
  }

  private <C> @Nullable C fill(C container, Consumer<C> readElement) {
    int count = data.readCount();
    for (int i = 0; i < count; i++) {
      readElement.accept(container);
    }
    return count < 0 ? null : container;
  }

  private static <T> IntFunction<T[]> arraysOf(Class<T> type) {
    return length -> (T[]) Array.newInstance(type, length);
  }

  static void copyInto(Object into, @Nullable Object read) {
    if (read == null || Array.getLength(read) != Array.getLength(into)) {
      throw new RuntimeException("bad array lengths");
    }
    System.arraycopy(read, 0, into, 0, Array.getLength(into));
  }

  private static <T> void replace(List<T> contents, @Nullable List<T> read) {
    contents.clear();
    if (read != null) {
      contents.addAll(read);
    }
  }
}
