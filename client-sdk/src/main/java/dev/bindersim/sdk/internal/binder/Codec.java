package dev.bindersim.sdk.internal.binder;

import static java.util.Objects.requireNonNull;

import android.os.BadParcelableException;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Puts values of one declared type into a parcel. An empty parcel reads as it does with AIDL: zero,
 * false, null, or an empty array, list or bundle (B32, B38).
 */
interface Codec {
  void write(Parcel out, @Nullable Object value, int flags);

  @Nullable Object read(Parcel in);

  static Codec of(Type type) {
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof ParameterizedType generic) {
      Type raw = generic.getRawType();
      Type[] arguments = generic.getActualTypeArguments();
      if (raw == Map.class) {
        return new Entries(of(arguments[0]), of(arguments[1]));
      }
      if (raw == Set.class || ((Class<?>) raw).isAssignableFrom(ArrayList.class)) {
        return new Elements(of(arguments[0]), raw == Set.class);
      }
    } else if (type instanceof Class<?> plain) {
      return ofClass(plain);
    }
    throw new IllegalArgumentException("no way to parcel " + type);
  }

  private static Codec ofClass(Class<?> type) {
    for (Plain plain : Plain.values()) {
      if (plain.type == type) {
        return plain;
      }
    }
    if (type.isArray()) {
      return new ArrayOf(type.getComponentType(), of(type.getComponentType()));
    }
    if (type.isEnum()) {
      return new Constant(type.getEnumConstants());
    }
    if (Parcelable.class.isAssignableFrom(type) && type != Parcelable.class) {
      return new Typed(type);
    }
    if (type.isRecord()) {
      return Fields.BY_TYPE.computeIfAbsent(type, Fields::new);
    }
    if (type.getName().startsWith("java.") || type == Parcelable.class) {
      return Plain.TAGGED;
    }
    throw new IllegalArgumentException("no way to parcel " + type);
  }

  /** Types that Parcel has a method for. */
  enum Plain implements Codec {
    VOID(void.class),
    INT(int.class),
    LONG(long.class),
    BOOLEAN(boolean.class),
    FLOAT(float.class),
    DOUBLE(double.class),
    STRING(String.class),
    BYTES(byte[].class),
    BINDER(IBinder.class),
    BUNDLE(Bundle.class),
    TAGGED(Object.class);

    final Class<?> type;

    Plain(Class<?> type) {
      this.type = type;
    }

    @Override
    public void write(Parcel out, @Nullable Object value, int flags) {
      switch (this) {
        case VOID -> {}
        case INT -> out.writeInt((Integer) requireNonNull(value));
        case LONG -> out.writeLong((Long) requireNonNull(value));
        case BOOLEAN -> out.writeBoolean((Boolean) requireNonNull(value));
        case FLOAT -> out.writeFloat((Float) requireNonNull(value));
        case DOUBLE -> out.writeDouble((Double) requireNonNull(value));
        case STRING -> out.writeString((String) value);
        case BYTES -> out.writeByteArray((byte[]) value);
        case BINDER -> out.writeStrongBinder((IBinder) value);
        case BUNDLE -> out.writeBundle((Bundle) value);
        case TAGGED -> out.writeValue(value);
      }
    }

    @Override
    public @Nullable Object read(Parcel in) {
      return switch (this) {
        case VOID -> null;
        case INT -> in.readInt();
        case LONG -> in.readLong();
        case BOOLEAN -> in.readBoolean();
        case FLOAT -> in.readFloat();
        case DOUBLE -> in.readDouble();
        case STRING -> in.readString();
        case BYTES -> in.createByteArray();
        case BINDER -> in.readStrongBinder();
        case BUNDLE -> in.readBundle();
        case TAGGED -> in.readValue(null);
      };
    }
  }

  /** A parcelable whose class is known to both sides. */
  record Typed(Class<?> type) implements Codec {
    @Override
    public void write(Parcel out, @Nullable Object value, int flags) {
      out.writeTypedObject((Parcelable) value, flags);
    }

    @Override
    public @Nullable Object read(Parcel in) {
      return in.readTypedObject(ParcelObjects.creator(type));
    }
  }

  /** An enum. */
  record Constant(Object[] constants) implements Codec {
    @Override
    @SuppressWarnings("EnumOrdinal") // Both ends run the same jars.
    public void write(Parcel out, @Nullable Object value, int flags) {
      out.writeInt(value == null ? 0 : ((Enum<?>) value).ordinal() + 1);
    }

    @Override
    public @Nullable Object read(Parcel in) {
      int number = in.readInt();
      return number < 1 || number > constants.length ? null : constants[number - 1];
    }
  }

  /** An array. */
  record ArrayOf(Class<?> elementType, Codec element) implements Codec {
    @Override
    public void write(Parcel out, @Nullable Object value, int flags) {
      int length = value == null ? -1 : Array.getLength(value);
      out.writeInt(length);
      for (int i = 0; i < length; i++) {
        element.write(out, Array.get(value, i), flags);
      }
    }

    @Override
    public @Nullable Object read(Parcel in) {
      int length = ParcelData.of(in).readCount();
      Object array = length < 0 ? null : Array.newInstance(elementType, length);
      for (int i = 0; i < length; i++) {
        Array.set(array, i, element.read(in));
      }
      return array;
    }
  }

  /** A list or a set. */
  record Elements(Codec element, boolean isSet) implements Codec {
    @Override
    public void write(Parcel out, @Nullable Object value, int flags) {
      if (value instanceof Collection<?> elements) {
        out.writeInt(elements.size());
        for (Object each : elements) {
          element.write(out, each, flags);
        }
      } else {
        out.writeInt(-1);
      }
    }

    @Override
    public @Nullable Object read(Parcel in) {
      int count = ParcelData.of(in).readCount();
      Collection<@Nullable Object> elements = isSet ? new LinkedHashSet<>() : new ArrayList<>();
      for (int i = 0; i < count; i++) {
        elements.add(element.read(in));
      }
      return count < 0 ? null : elements;
    }
  }

  /** A map, which keeps its order. */
  record Entries(Codec key, Codec value) implements Codec {
    @Override
    public void write(Parcel out, @Nullable Object map, int flags) {
      if (map instanceof Map<?, ?> entries) {
        out.writeInt(entries.size());
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
          key.write(out, entry.getKey(), flags);
          value.write(out, entry.getValue(), flags);
        }
      } else {
        out.writeInt(-1);
      }
    }

    @Override
    public @Nullable Object read(Parcel in) {
      int count = ParcelData.of(in).readCount();
      Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
      for (int i = 0; i < count; i++) {
        entries.put(key.read(in), value.read(in));
      }
      return count < 0 ? null : entries;
    }
  }

  /** A record. Its parts are looked up on first use, so that it may contain its own type. */
  final class Fields implements Codec {
    private static final Map<Class<?>, Fields> BY_TYPE = new ConcurrentHashMap<>();

    private final Class<?> type;
    private volatile @Nullable Shape shape;

    private record Shape(Constructor<?> constructor, Method[] accessors, Codec[] codecs) {}

    private Fields(Class<?> type) {
      this.type = type;
    }

    @Override
    public void write(Parcel out, @Nullable Object value, int flags) {
      out.writeBoolean(value != null);
      try {
        Shape parts = shape();
        for (int i = 0; value != null && i < parts.codecs.length; i++) {
          parts.codecs[i].write(out, parts.accessors[i].invoke(value), flags);
        }
      } catch (ReflectiveOperationException e) {
        throw new BadParcelableException("cannot write " + type.getName(), e);
      }
    }

    @Override
    public @Nullable Object read(Parcel in) {
      if (!in.readBoolean()) {
        return null;
      }
      try {
        Shape parts = shape();
        @Nullable Object[] values = new Object[parts.codecs.length];
        for (int i = 0; i < values.length; i++) {
          values[i] = parts.codecs[i].read(in);
        }
        return parts.constructor.newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw new BadParcelableException("cannot read " + type.getName(), e);
      }
    }

    private Shape shape() throws NoSuchMethodException {
      Shape known = shape;
      if (known == null) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Method[] accessors = new Method[components.length];
        Codec[] codecs = new Codec[components.length];
        for (int i = 0; i < components.length; i++) {
          types[i] = components[i].getType();
          accessors[i] = components[i].getAccessor();
          accessors[i].setAccessible(true);
          codecs[i] = of(components[i].getGenericType());
        }
        known = new Shape(type.getDeclaredConstructor(types), accessors, codecs);
        known.constructor.setAccessible(true);
        shape = known;
      }
      return known;
    }
  }
}
