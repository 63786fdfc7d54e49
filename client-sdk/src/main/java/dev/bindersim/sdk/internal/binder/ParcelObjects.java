package dev.bindersim.sdk.internal.binder;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;
import dev.bindersim.sdk.internal.process.AppClasses;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Rebuilds the objects that a parcel names by class: parcelables and serializables. */
public final class ParcelObjects {
  private static final String NO_CREATOR =
      "Parcelable protocol requires a Parcelable.Creator object called CREATOR on class ";
  private static final int MAX_SERIAL_DEPTH = 500;

  private static final ClassValue<Parcelable.Creator<?>> CREATORS =
      new ClassValue<>() {
        @Override
        protected Parcelable.Creator<?> computeValue(Class<?> type) {
          return findCreator(type);
        }
      };

  private ParcelObjects() {}

  /** Without a loader only the platform's classes are found, as on Android. */
  public static Parcelable.Creator<?> creator(
      String className, @Nullable ClassLoader loader, Class<?> required) {
    Class<?> type;
    try {
      type =
          Class.forName(className, false, loader == null ? Parcel.class.getClassLoader() : loader);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      Log.e("Parcel", "Class not found when unmarshalling: " + className, e);
      throw new BadParcelableException(
          "ClassNotFoundException when unmarshalling: " + className, e);
    }
    if (!Parcelable.class.isAssignableFrom(type)) {
      throw new BadParcelableException(
          "Parcelable protocol requires subclassing from Parcelable on class " + className);
    }
    requireSubclass("Parcelable creator ", type, required);
    return creator(type);
  }

  static Parcelable.Creator<?> creator(Class<?> type) {
    return CREATORS.get(type);
  }

  private static Parcelable.Creator<?> findCreator(Class<?> type) {
    try {
      Field field = type.getField("CREATOR");
      if (!Modifier.isStatic(field.getModifiers())) {
        throw new BadParcelableException(
            "Parcelable protocol requires the CREATOR object to be static on class "
                + type.getName());
      }
      // The class itself need not be public.
      field.setAccessible(true);
      if (field.get(null) instanceof Parcelable.Creator<?> creator) {
        return creator;
      }
      throw new BadParcelableException(NO_CREATOR + type.getName());
    } catch (ReflectiveOperationException e) {
      throw new BadParcelableException(NO_CREATOR + type.getName(), e);
    }
  }

  public static byte[] serialize(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw serialFailure("IOException writing serializable", value.getClass().getName(), e);
    }
    return bytes.toByteArray();
  }

  public static <T> @Nullable T deserialize(
      String className, byte @Nullable [] bytes, @Nullable ClassLoader loader, Class<T> required) {
    byte[] input = bytes == null ? new byte[0] : bytes;
    try (ObjectInputStream in =
        new LoaderInput(input, loader == null ? AppClasses.loader() : loader)) {
      Object value = in.readObject();
      if (value != null) {
        requireSubclass("Serializable object ", value.getClass(), required);
      }
      return required.cast(value);
    } catch (IOException | NegativeArraySizeException | ClassCastException e) {
      throw serialFailure("IOException reading a Serializable", className, e);
    } catch (ClassNotFoundException e) {
      throw serialFailure("ClassNotFoundException reading a Serializable", className, e);
    }
  }

  private static BadParcelableException serialFailure(
      String what, String className, Exception cause) {
    return new BadParcelableException(
        "Parcelable encountered " + what + " object (name = " + className + ")", cause);
  }

  private static void requireSubclass(String kind, Class<?> found, Class<?> required) {
    if (!required.isAssignableFrom(found)) {
      throw new BadParcelableException(
          kind
              + found.getName()
              + " is not a subclass of required class "
              + required.getName()
              + " provided in the parameter");
    }
  }

  private static final class LoaderInput extends ObjectInputStream {
    private final ClassLoader loader;

    LoaderInput(byte[] bytes, ClassLoader loader) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.loader = loader;
      // An array cannot be longer than the bytes that hold it; a hash table's can, by its load
      // factor.
      setObjectInputFilter(
          info ->
              info.depth() > MAX_SERIAL_DEPTH || info.arrayLength() > 8L * bytes.length
                  ? ObjectInputFilter.Status.REJECTED
                  : ObjectInputFilter.Status.UNDECIDED);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass described)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(described.getName(), false, loader);
      } catch (ClassNotFoundException e) {
        return super.resolveClass(described);
      }
    }
  }
}
