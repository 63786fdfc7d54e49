package dev.bindersim.sdk.internal.binder;

import android.os.BadParcelableException;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PersistableBundle;
import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import android.util.SparseBooleanArray;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values of any type in a parcel, each behind Android's tag for that type. */
public final class ParcelValues {
  private static final int NULL_TAG = -1;
  private static final int MAX_DEPTH = 200;
  private static final Kind[] KINDS = Kind.values();
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  /** A value is of the first kind that it fits. */
  private enum Kind {
    STRING(0, String.class),
    INTEGER(1, Integer.class),
    MAP(2, Map.class),
    BUNDLE(3, Bundle.class),
    PERSISTABLE_BUNDLE(25, PersistableBundle.class),
    SIZE_F(27, SizeF.class),
    PARCELABLE(4, Parcelable.class),
    SHORT(5, Short.class),
    LONG(6, Long.class),
    FLOAT(7, Float.class),
    DOUBLE(8, Double.class),
    BOOLEAN(9, Boolean.class),
    CHAR_SEQUENCE(10, CharSequence.class),
    LIST(11, List.class),
    SPARSE_ARRAY(12, SparseArray.class),
    SPARSE_BOOLEAN_ARRAY(22, SparseBooleanArray.class),
    BINDER(15, IBinder.class),
    BYTE(20, Byte.class),
    CHAR(29, Character.class),
    SIZE(26, Size.class),
    STRING_ARRAY(14, String[].class),
    CHAR_SEQUENCE_ARRAY(24, CharSequence[].class),
    PARCELABLE_ARRAY(16, Parcelable[].class),
    BOOLEAN_ARRAY(23, boolean[].class),
    BYTE_ARRAY(13, byte[].class),
    INT_ARRAY(18, int[].class),
    LONG_ARRAY(19, long[].class),
    DOUBLE_ARRAY(28, double[].class),
    SHORT_ARRAY(30, short[].class),
    CHAR_ARRAY(31, char[].class),
    FLOAT_ARRAY(32, float[].class),
    OBJECT_ARRAY(17, Object[].class),
    SERIALIZABLE(21, Serializable.class);

    final int tag;
    final Class<?> type;

    Kind(int tag, Class<?> type) {
      this.tag = tag;
      this.type = type;
    }

    boolean fits(Object value) {
      return this == OBJECT_ARRAY ? value.getClass() == type : type.isInstance(value);
    }

    /** These may hold an app's classes; their length lets a bundle skip them unread. */
    boolean carriesLength() {
      return switch (this) {
        case MAP, PARCELABLE, LIST, SPARSE_ARRAY, PARCELABLE_ARRAY, OBJECT_ARRAY, SERIALIZABLE ->
            true;
        default -> false;
      };
    }
  }

  private ParcelValues() {}

  public static void write(Parcel out, @Nullable Object value) {
    if (value == null) {
      out.writeInt(NULL_TAG);
      return;
    }
    Kind kind = kindOf(value);
    out.writeInt(kind.tag);
    if (!kind.carriesLength()) {
      writeBody(out, kind, value);
      return;
    }
    int lengthAt = out.dataPosition();
    out.writeInt(0);
    writeBody(out, kind, value);
    int end = out.dataPosition();
    out.setDataPosition(lengthAt);
    out.writeInt(end - lengthAt - Integer.BYTES);
    out.setDataPosition(end);
  }

  public static <T> @Nullable T read(Parcel in, @Nullable ClassLoader loader, Class<T> required) {
    int tag = in.readInt();
    if (tag == NULL_TAG) {
      return null;
    }
    Kind kind = kindTagged(tag, in.dataPosition() - Integer.BYTES);
    if (kind.carriesLength()) {
      in.readInt();
    }
    Object value;
    try {
      descend();
      value = readBody(in, kind, loader, required);
    } finally {
      ascend();
    }
    if (value != null && !required.isInstance(value)) {
      throw new BadParcelableException(
          "Unparcelled object "
              + value
              + " is not an instance of required class "
              + required.getName()
              + " provided in the parameter");
    }
    return required.cast(value);
  }

  /** Reads an object that may hold one of its own kind, as an intent does, within the limit. */
  public static <T> T readNested(Parcel in, Parcelable.Creator<T> creator) {
    try {
      descend();
      return creator.createFromParcel(in);
    } finally {
      ascend();
    }
  }

  private static void descend() {
    if (++DEPTH.get()[0] > MAX_DEPTH) {
      throw new BadParcelableException("values in a parcel nest at most " + MAX_DEPTH + " deep");
    }
  }

  private static void ascend() {
    DEPTH.get()[0]--;
  }

  private static Kind kindOf(Object value) {
    for (Kind kind : KINDS) {
      if (kind.fits(value)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("Parcel: unknown type for value " + value);
  }

  private static Kind kindTagged(int tag, int offset) {
    for (Kind kind : KINDS) {
      if (kind.tag == tag) {
        return kind;
      }
    }
    throw new BadParcelableException(
        "Parcel: Unmarshalling unknown type code " + tag + " at offset " + offset);
  }

  private static void writeBody(Parcel out, Kind kind, Object value) {
    switch (kind) {
      case STRING -> out.writeString((String) value);
      case INTEGER -> out.writeInt((Integer) value);
      case MAP -> out.writeMap((Map<?, ?>) value);
      case BUNDLE -> out.writeBundle((Bundle) value);
      case PERSISTABLE_BUNDLE -> out.writePersistableBundle((PersistableBundle) value);
      case SIZE_F -> out.writeSizeF((SizeF) value);
      case PARCELABLE -> out.writeParcelable((Parcelable) value, 0);
      case SHORT -> out.writeInt((Short) value);
      case LONG -> out.writeLong((Long) value);
      case FLOAT -> out.writeFloat((Float) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case BOOLEAN -> out.writeBoolean((Boolean) value);
      case CHAR_SEQUENCE -> out.writeCharSequence((CharSequence) value);
      case LIST -> out.writeList((List<?>) value);
      case SPARSE_ARRAY -> out.writeSparseArray((SparseArray<?>) value);
      case SPARSE_BOOLEAN_ARRAY -> out.writeSparseBooleanArray((SparseBooleanArray) value);
      case BINDER -> out.writeStrongBinder((IBinder) value);
      case BYTE -> out.writeByte((Byte) value);
      case CHAR -> out.writeInt((Character) value);
      case SIZE -> out.writeSize((Size) value);
      case STRING_ARRAY -> out.writeStringArray((String[]) value);
      case CHAR_SEQUENCE_ARRAY -> out.writeCharSequenceArray((CharSequence[]) value);
      case PARCELABLE_ARRAY -> out.writeParcelableArray((Parcelable[]) value, 0);
      case BOOLEAN_ARRAY -> out.writeBooleanArray((boolean[]) value);
      case BYTE_ARRAY -> out.writeByteArray((byte[]) value);
      case INT_ARRAY -> out.writeIntArray((int[]) value);
      case LONG_ARRAY -> out.writeLongArray((long[]) value);
      case DOUBLE_ARRAY -> out.writeDoubleArray((double[]) value);
      case SHORT_ARRAY -> out.writeShortArray((short[]) value);
      case CHAR_ARRAY -> out.writeCharArray((char[]) value);
      case FLOAT_ARRAY -> out.writeFloatArray((float[]) value);
      case OBJECT_ARRAY -> out.writeArray((Object[]) value);
      case SERIALIZABLE -> out.writeSerializable((Serializable) value);
    }
  }

  private static @Nullable Object readBody(
      Parcel in, Kind kind, @Nullable ClassLoader loader, Class<?> required) {
    return switch (kind) {
      case STRING -> in.readString();
      case INTEGER -> in.readInt();
      case MAP -> in.readHashMap(loader);
      case BUNDLE -> in.readBundle(loader);
      case PERSISTABLE_BUNDLE -> in.readPersistableBundle();
      case SIZE_F -> in.readSizeF();
      case PARCELABLE -> in.readParcelable(loader, required);
      case SHORT -> (short) in.readInt();
      case LONG -> in.readLong();
      case FLOAT -> in.readFloat();
      case DOUBLE -> in.readDouble();
      case BOOLEAN -> in.readBoolean();
      case CHAR_SEQUENCE -> in.readCharSequence();
      case LIST -> in.readArrayList(loader);
      case SPARSE_ARRAY -> in.readSparseArray(loader);
      case SPARSE_BOOLEAN_ARRAY -> in.readSparseBooleanArray();
      case BINDER -> in.readStrongBinder();
      case BYTE -> in.readByte();
      case CHAR -> (char) in.readInt();
      case SIZE -> in.readSize();
      case STRING_ARRAY -> in.createStringArray();
      case CHAR_SEQUENCE_ARRAY -> in.readCharSequenceArray();
      case PARCELABLE_ARRAY -> in.readParcelableArray(loader);
      case BOOLEAN_ARRAY -> in.createBooleanArray();
      case BYTE_ARRAY -> in.createByteArray();
      case INT_ARRAY -> in.createIntArray();
      case LONG_ARRAY -> in.createLongArray();
      case DOUBLE_ARRAY -> in.createDoubleArray();
      case SHORT_ARRAY -> in.createShortArray();
      case CHAR_ARRAY -> in.createCharArray();
      case FLOAT_ARRAY -> in.createFloatArray();
      case OBJECT_ARRAY -> in.readArray(loader);
      case SERIALIZABLE -> in.readSerializable(loader, required);
    };
  }
}
