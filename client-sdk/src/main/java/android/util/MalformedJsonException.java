package android.util;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The text being read is not JSON. */
@SuppressWarnings("serial") // Never serialised across versions.
public final class MalformedJsonException extends IOException {
  public MalformedJsonException(@Nullable String message) {
    super(message);
  }
}
