package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_RANGE. */
public class SQLiteBindOrColumnIndexOutOfRangeException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteBindOrColumnIndexOutOfRangeException() {}

  public SQLiteBindOrColumnIndexOutOfRangeException(@Nullable String message) {
    super(message);
  }
}
