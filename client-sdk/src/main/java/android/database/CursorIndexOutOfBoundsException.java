package android.database;

import org.jspecify.annotations.Nullable;

/** A cursor was asked for a row or column that it does not have. */
public class CursorIndexOutOfBoundsException extends IndexOutOfBoundsException {
  private static final long serialVersionUID = 1L;

  public CursorIndexOutOfBoundsException(@Nullable String message) {
    super(message);
  }

  public CursorIndexOutOfBoundsException(int index, int size) {
    this("Index " + index + " requested, with a size of " + size);
  }
}
