package android.database;

import org.jspecify.annotations.Nullable;

/** A cursor window could not be created. */
public class CursorWindowAllocationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CursorWindowAllocationException(@Nullable String message) {
    super(message);
  }
}
