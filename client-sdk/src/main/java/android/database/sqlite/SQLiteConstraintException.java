package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_CONSTRAINT. */
public class SQLiteConstraintException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteConstraintException() {}

  public SQLiteConstraintException(@Nullable String message) {
    super(message);
  }
}
