package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_BUSY. */
public class SQLiteDatabaseLockedException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteDatabaseLockedException() {}

  public SQLiteDatabaseLockedException(@Nullable String message) {
    super(message);
  }
}
