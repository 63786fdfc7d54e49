package dev.bindersim.sdk.internal.process;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Reflection on the JDK's file descriptor classes, whose packages the zygote opens. A member that
 * this JDK lacks is a LinkageError.
 */
public final class JdkInternals {
  private JdkInternals() {}

  /** Whatever the method throws comes back as the cause of an IOException. */
  @CanIgnoreReturnValue
  public static Object call(Method method, @Nullable Object target, Object... args)
      throws IOException {
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException e) {
      throw new IOException(e.getTargetException().getMessage(), e.getTargetException());
    } catch (IllegalAccessException e) {
      throw unsupportedJdk(e);
    }
  }

  public static Object get(Field field, @Nullable Object target) {
    try {
      return field.get(target);
    } catch (IllegalAccessException e) {
      throw unsupportedJdk(e);
    }
  }

  public static void set(Field field, Object target, @Nullable Object value) {
    try {
      field.set(target, value);
    } catch (IllegalAccessException e) {
      throw unsupportedJdk(e);
    }
  }

  public static Class<?> jdkClass(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw unsupportedJdk(e);
    }
  }

  public static Field field(Class<?> type, String name) {
    try {
      return opened(type.getDeclaredField(name));
    } catch (NoSuchFieldException e) {
      throw unsupportedJdk(e);
    }
  }

  public static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return opened(type.getDeclaredMethod(name, parameters));
    } catch (NoSuchMethodException e) {
      throw unsupportedJdk(e);
    }
  }

  private static <T extends AccessibleObject> T opened(T member) {
    member.setAccessible(true);
    return member;
  }

  private static LinkageError unsupportedJdk(ReflectiveOperationException cause) {
    return new LinkageError(
        "bindersim cannot pass file descriptors on Java " + Runtime.version(), cause);
  }
}
