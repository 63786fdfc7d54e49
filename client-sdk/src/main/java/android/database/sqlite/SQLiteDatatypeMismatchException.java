package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_MISMATCH. */
public class SQLiteDatatypeMismatchException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteDatatypeMismatchException() {}

  public SQLiteDatatypeMismatchException(@Nullable String message) {
    super(message);
  }
}
