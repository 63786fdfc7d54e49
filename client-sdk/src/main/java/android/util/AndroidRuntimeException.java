package android.util;

import org.jspecify.annotations.Nullable;

/** The base of the framework's unchecked exceptions. */
public class AndroidRuntimeException extends RuntimeException {
  public AndroidRuntimeException() {}

  public AndroidRuntimeException(@Nullable String message) {
    super(message);
  }

  public AndroidRuntimeException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public AndroidRuntimeException(@Nullable Exception cause) {
    super(cause);
  }
}
