package android.database.sqlite;

import org.jspecify.annotations.Nullable;

/** SQLite answered SQLITE_MISUSE. */
public class SQLiteMisuseException extends SQLiteException {
  private static final long serialVersionUID = 1L;

  public SQLiteMisuseException() {}

  public SQLiteMisuseException(@Nullable String message) {
    super(message);
  }
}
