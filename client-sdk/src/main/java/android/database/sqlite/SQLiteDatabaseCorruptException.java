package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_CORRUPT or SQLITE_NOTADB. */
public class SQLiteDatabaseCorruptException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteDatabaseCorruptException() {}

  public SQLiteDatabaseCorruptException(@Nullable String message) {
    super(message);
  }
}
