package android.database.sqlite;

import android.database.SQLException;
import org.jspecify.annotations.Nullable;

/** A failure reported by SQLite. */
public class SQLiteException extends SQLException {
  private static final long serialVersionUID = 1L;

  public SQLiteException() {}

  public SQLiteException(@Nullable String message) {
    super(message);
  }

  public SQLiteException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
