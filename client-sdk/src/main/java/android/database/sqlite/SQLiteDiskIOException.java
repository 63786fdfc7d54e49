package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_IOERR. */
public class SQLiteDiskIOException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteDiskIOException() {}

  public SQLiteDiskIOException(@Nullable String message) {
    super(message);
  }
}
