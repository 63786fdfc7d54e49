package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_DONE where a row was expected. */
public class SQLiteDoneException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteDoneException() {}

  public SQLiteDoneException(@Nullable String message) {
    super(message);
  }
}
