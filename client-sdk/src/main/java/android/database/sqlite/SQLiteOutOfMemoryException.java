package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_NOMEM. */
public class SQLiteOutOfMemoryException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteOutOfMemoryException() {}

  public SQLiteOutOfMemoryException(@Nullable String message) {
    super(message);
  }
}
