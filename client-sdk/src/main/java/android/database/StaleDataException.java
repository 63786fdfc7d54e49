package android.database;

import org.jspecify.annotations.Nullable;

/** A cursor was read after it was closed or deactivated. */
public class StaleDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StaleDataException() {}

  public StaleDataException(@Nullable String message) {
    super(message);
  }
}
