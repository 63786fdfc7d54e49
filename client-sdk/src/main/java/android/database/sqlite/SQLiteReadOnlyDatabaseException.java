package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_READONLY. */
public class SQLiteReadOnlyDatabaseException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteReadOnlyDatabaseException() {}

  public SQLiteReadOnlyDatabaseException(@Nullable String message) {
    super(message);
  }
}
