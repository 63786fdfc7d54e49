package dev.bindersim.testkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands for an exception from an app's process whose class is Android's, the app's or a library's.
 * Its stack trace and causes are the original's. The JDK's exceptions and failed assertions come
 * back as themselves.
 *
 * <pre>{@code
 * AppException thrown = assertThrows(AppException.class, () -> reader.run(...));
 * assertTrue(thrown.is(DeadObjectException.class));
 * }</pre>
 */
public final class AppException extends BindersimException {
  private static final long serialVersionUID = 1L;

  /** The original's class, then its superclasses. */
  private final List<String> classNames = new ArrayList<>();

  /** The original's message. */
  private final @Nullable String remoteMessage;

  /**
   * Describes an exception without keeping it.
   *
   * @param original gives its class, message and stack trace; not its cause
   */
  public AppException(Throwable original) {
    super(original.toString());
    for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
      classNames.add(type.getName());
    }
    remoteMessage = original.getMessage();
    setStackTrace(original.getStackTrace());
  }

  /** {@return the original's class, such as {@code android.os.DeadObjectException}} */
  public String className() {
    return classNames.get(0);
  }

  /** {@return the original's message, or null if it had none} */
  public @Nullable String remoteMessage() {
    return remoteMessage;
  }

  /**
   * Does what {@code instanceof} would have done with the original.
   *
   * @param type an exception class; only its name counts
   * @return whether the original was of that class or of a subclass
   */
  public boolean is(Class<? extends Throwable> type) {
    return classNames.contains(type.getName());
  }
}
