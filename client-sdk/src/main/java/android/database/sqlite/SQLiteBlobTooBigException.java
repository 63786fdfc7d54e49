package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_TOOBIG. */
public class SQLiteBlobTooBigException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteBlobTooBigException() {}

  public SQLiteBlobTooBigException(@Nullable String message) {
    super(message);
  }
}
