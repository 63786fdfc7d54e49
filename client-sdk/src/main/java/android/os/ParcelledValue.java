package android.os;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bundle's value that is still bytes. Values that can name an app's class stay so until they are
 * asked for, which lets system_server read and forward a bundle without having those classes.
 */
final class ParcelledValue {
  private static final int PARCELABLE = 4;
  private static final int SERIALIZABLE = 21;

  /** The tags of {@link Parcel#writeValue} that are followed by a length. */
  private static final Map<Integer, String> DEFERRED =
      Map.of(
          2,
          "VAL_MAP",
          PARCELABLE,
          "VAL_PARCELABLE",
          11,
          "VAL_LIST",
          12,
          "VAL_SPARSEARRAY",
          16,
          "VAL_PARCELABLEARRAY",
          17,
          "VAL_OBJECTARRAY",
          SERIALIZABLE,
          "VAL_SERIALIZABLE");

  private static final int HEADER_BYTES = 8;

  private final int tag;
  private final int offset;
  private final @Nullable ClassLoader loader;

  @GuardedBy("this")
  private @Nullable Parcel bytes;

  @GuardedBy("this")
  private @Nullable Object value;

  private ParcelledValue(int tag, int offset, Parcel bytes, @Nullable ClassLoader loader) {
    this.tag = tag;
    this.offset = offset;
    this.bytes = bytes;
    this.loader = loader;
  }

  /** Reads the next value, or steps over it and returns a {@code ParcelledValue} in its place. */
  static @Nullable Object readOrDefer(Parcel in, @Nullable ClassLoader loader) {
    int start = in.dataPosition();
    int tag = in.readInt();
    if (!DEFERRED.containsKey(tag)) {
      in.setDataPosition(start);
      return in.readValue(loader);
    }
    int length = in.readInt();
    if (length < 0 || length > in.dataAvail()) {
      throw new BadParcelableException("A value of " + length + " bytes runs past its Bundle");
    }
    in.setDataPosition(start);
    return new ParcelledValue(tag, start, take(in, HEADER_BYTES + length), loader);
  }

  /** Copies the next bytes, with their binders and descriptors, and moves past them. */
  static Parcel take(Parcel in, int length) {
    Parcel slice = Parcel.obtain();
    slice.appendFrom(in, in.dataPosition(), length);
    in.setDataPosition(in.dataPosition() + length);
    return slice;
  }

  /** False if the value names a class other than {@code wanted}; none of that class's code runs. */
  synchronized boolean mayBe(Class<?> wanted) {
    if (bytes == null || (tag != PARCELABLE && tag != SERIALIZABLE)) {
      return true;
    }
    bytes.setDataPosition(HEADER_BYTES);
    try {
      ClassLoader from = loader != null ? loader : Parcel.class.getClassLoader();
      return wanted.isAssignableFrom(
          Class.forName(String.valueOf(bytes.readString()), false, from));
    } catch (ClassNotFoundException e) {
      return true; // Reading it reports the missing class in Android's words.
    }
  }

  synchronized @Nullable Object get() {
    Parcel source = bytes;
    if (source != null) {
      source.setDataPosition(0);
      value = source.readValue(loader);
      bytes = null;
      // Lets go of the parcel's own copies of descriptors, so that a pipe can reach its end.
      source.recycle();
    }
    return value;
  }

  /** The value, an array of it having the element type that the reader asked for. */
  @Nullable Object get(@Nullable Class<?> itemType) {
    Object read = get();
    if (itemType != null
        && read instanceof Parcelable[] items
        && Arrays.stream(items).allMatch(item -> item == null || itemType.isInstance(item))) {
      Object typed = Array.newInstance(itemType, items.length);
      System.arraycopy(items, 0, typed, 0, items.length);
      return typed;
    }
    return read;
  }

  synchronized void writeTo(Parcel out) {
    if (bytes == null) {
      out.writeValue(value);
    } else {
      out.appendFrom(bytes, 0, bytes.dataSize());
    }
  }

  synchronized boolean hasFileDescriptors() {
    return bytes == null ? BundleValues.hasFileDescriptors(value) : bytes.hasFileDescriptors();
  }

  @Override
  public synchronized String toString() {
    return "Supplier{"
        + (bytes == null ? value : DEFERRED.get(tag) + "@" + offset + "+" + bytes.dataSize())
        + "}";
  }
}
