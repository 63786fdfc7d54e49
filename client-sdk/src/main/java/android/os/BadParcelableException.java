package android.os;

import android.util.AndroidRuntimeException;
import org.jspecify.annotations.Nullable;

/** A parcel cannot be read. */
public class BadParcelableException extends AndroidRuntimeException {
  public BadParcelableException(@Nullable String message) {
    super(message);
  }

  public BadParcelableException(Exception cause) {
    super(cause);
  }

  public BadParcelableException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
