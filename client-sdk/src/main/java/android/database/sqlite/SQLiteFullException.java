package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_FULL. */
public class SQLiteFullException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteFullException() {}

  public SQLiteFullException(@Nullable String message) {
    super(message);
  }
}
