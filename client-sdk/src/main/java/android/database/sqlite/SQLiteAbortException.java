package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_ABORT. */
public class SQLiteAbortException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteAbortException() {}

  public SQLiteAbortException(@Nullable String message) {
    super(message);
  }
}
