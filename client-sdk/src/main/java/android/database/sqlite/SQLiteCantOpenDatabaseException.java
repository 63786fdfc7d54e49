package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_CANTOPEN. */
public class SQLiteCantOpenDatabaseException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteCantOpenDatabaseException() {}

  public SQLiteCantOpenDatabaseException(@Nullable String message) {
    super(message);
  }

  public SQLiteCantOpenDatabaseException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
