package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_LOCKED. */
public class SQLiteTableLockedException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteTableLockedException() {}

  public SQLiteTableLockedException(@Nullable String message) {
    super(message);
  }
}
