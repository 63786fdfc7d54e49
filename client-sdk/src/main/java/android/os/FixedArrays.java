package android.os;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** AIDL's arrays of a fixed size. Each level is its length and then its members. */
final class FixedArrays {
  private final Parcel parcel;

  /** Reads an innermost array, given the type of its elements. */
  private final Function<Class<?>, @Nullable Object> rows;

  private FixedArrays(Parcel parcel, Function<Class<?>, @Nullable Object> rows) {
    this.parcel = parcel;
    this.rows = rows;
  }

  static FixedArrays ofPlainValues(Parcel in) {
    return new FixedArrays(
        in,
        element ->
            switch (element.getName()) {
              case "boolean" -> in.createBooleanArray();
              case "byte" -> in.createByteArray();
              case "char" -> in.createCharArray();
              case "int" -> in.createIntArray();
              case "long" -> in.createLongArray();
              case "float" -> in.createFloatArray();
              case "double" -> in.createDoubleArray();
              case "android.os.IBinder" -> in.createBinderArray();
              default -> throw unknown(element);
            });
  }

  static FixedArrays ofInterfaces(Parcel in, Function<IBinder, ? extends IInterface> asInterface) {
    return new FixedArrays(
        in,
        element -> {
          require(IInterface.class, element);
          return in.<IInterface>createInterfaceArray(
              length -> (IInterface[]) Array.newInstance(element, length), asInterface::apply);
        });
  }

  static FixedArrays ofParcelables(Parcel in, Parcelable.Creator<?> creator) {
    return new FixedArrays(
        in,
        element -> {
          require(Parcelable.class, element);
          return in.createTypedArray(creator);
        });
  }

  static void write(Parcel out, @Nullable Object array, int flags, int[] dimensions) {
    if (array == null) {
      out.writeInt(-1);
      return;
    }
    if (!array.getClass().isArray()) {
      throw new BadParcelableException("Not an array: " + array);
    }
    elementOf(array.getClass(), dimensions);
    if (Array.getLength(array) != dimensions[0]) {
      throw wrongLength("bad", dimensions[0], Array.getLength(array));
    }
    if (dimensions.length == 1) {
      writeRow(out, array, flags);
      return;
    }
    out.writeInt(dimensions[0]);
    for (Object member : (Object[]) array) {
      if (member == null) {
        throw new BadParcelableException("Non-null array shouldn't have a null array.");
      }
      write(out, member, flags, Arrays.copyOfRange(dimensions, 1, dimensions.length));
    }
  }

  private static void writeRow(Parcel out, Object row, int flags) {
    if (row instanceof IInterface[] interfaces) {
      out.writeInterfaceArray(interfaces);
      return;
    }
    if (row instanceof Parcelable[] parcelables) {
      out.writeTypedArray(parcelables, flags);
      return;
    }
    Class<?> element = row.getClass().getComponentType();
    switch (element.getName()) {
      case "boolean" -> out.writeBooleanArray((boolean[]) row);
      case "byte" -> out.writeByteArray((byte[]) row);
      case "char" -> out.writeCharArray((char[]) row);
      case "int" -> out.writeIntArray((int[]) row);
      case "long" -> out.writeLongArray((long[]) row);
      case "float" -> out.writeFloatArray((float[]) row);
      case "double" -> out.writeDoubleArray((double[]) row);
      case "android.os.IBinder" -> out.writeBinderArray((IBinder[]) row);
      default -> throw new BadParcelableException("unknown type for fixed-size array: " + element);
    }
  }

  <T> @Nullable T create(Class<T> type, int[] dimensions) {
    Class<?> element = elementOf(type, dimensions);
    int start = parcel.dataPosition();
    int length = parcel.readInt();
    if (length < 0) {
      return null;
    }
    if (length != dimensions[0]) {
      throw wrongLength("Bad", dimensions[0], length);
    }
    parcel.setDataPosition(start);
    Object array = Array.newInstance(element, dimensions);
    fill(array);
    return type.cast(array);
  }

  void fill(Object array) {
    Class<?> member = array.getClass().getComponentType();
    if (!member.isArray()) {
      Parcel.copyInto(array, rows.apply(member));
      return;
    }
    int length = parcel.readInt();
    if (length != Array.getLength(array)) {
      throw wrongLength("Bad", Array.getLength(array), length);
    }
    Arrays.stream((Object[]) array).forEach(this::fill);
  }

  /** Returns the type of the innermost elements, if the array is as deep as its dimensions. */
  private static Class<?> elementOf(Class<?> arrayType, int[] dimensions) {
    if (dimensions.length == 0) {
      throw new BadParcelableException("Fixed-size array should have dimensions.");
    }
    Class<?> element = arrayType;
    int depth = 0;
    for (; element.isArray(); depth++) {
      element = element.getComponentType();
    }
    if (depth != dimensions.length) {
      throw new BadParcelableException(
          "Array has %s dimensions than expected: %s"
              .formatted(depth < dimensions.length ? "fewer" : "more", dimensions.length));
    }
    return element;
  }

  private static void require(Class<?> kind, Class<?> element) {
    if (!kind.isAssignableFrom(element)) {
      throw unknown(element);
    }
  }

  private static BadParcelableException unknown(Class<?> element) {
    return new BadParcelableException("Unknown type for fixed-size array: " + element);
  }

  private static BadParcelableException wrongLength(String firstWord, int expected, int actual) {
    return new BadParcelableException(
        firstWord + " length: expected " + expected + ", but got " + actual);
  }
}
