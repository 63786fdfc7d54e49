package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_PERM. */
public class SQLiteAccessPermException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteAccessPermException() {}

  public SQLiteAccessPermException(@Nullable String message) {
    super(message);
  }
}
