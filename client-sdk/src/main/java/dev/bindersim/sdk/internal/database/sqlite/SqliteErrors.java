package dev.bindersim.sdk.internal.database.sqlite;

import android.database.sqlite.SQLiteAbortException;
import android.database.sqlite.SQLiteAccessPermException;
import android.database.sqlite.SQLiteBindOrColumnIndexOutOfRangeException;
import android.database.sqlite.SQLiteBlobTooBigException;
import android.database.sqlite.SQLiteCantOpenDatabaseException;
import android.database.sqlite.SQLiteConstraintException;
import android.database.sqlite.SQLiteDatabaseCorruptException;
import android.database.sqlite.SQLiteDatabaseLockedException;
import android.database.sqlite.SQLiteDatatypeMismatchException;
import android.database.sqlite.SQLiteDiskIOException;
import android.database.sqlite.SQLiteException;
import android.database.sqlite.SQLiteFullException;
import android.database.sqlite.SQLiteMisuseException;
import android.database.sqlite.SQLiteOutOfMemoryException;
import android.database.sqlite.SQLiteReadOnlyDatabaseException;
import android.database.sqlite.SQLiteTableLockedException;
import android.os.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** Turns SQLite's result codes into Android's exceptions and messages. */
final class SqliteErrors {
  static final int ERROR = 1;
  static final int CANT_OPEN = 14;
  static final int DONE = 101;

  private SqliteErrors() {}

  /** The message reads {@code TEXT (code N NAME): DETAIL}. */
  static RuntimeException of(int code, String text, @Nullable String detail) {
    SQLiteErrorCode known = SQLiteErrorCode.getErrorCode(code);
    String message =
        text + " (code " + code + " " + known.name() + ")" + (detail == null ? "" : ": " + detail);
    // The low byte of an extended code is its primary code.
    return switch (SQLiteErrorCode.getErrorCode(code & 0xff)) {
      case SQLITE_ABORT -> new SQLiteAbortException(message);
      case SQLITE_BUSY -> new SQLiteDatabaseLockedException(message);
      case SQLITE_CANTOPEN -> new SQLiteCantOpenDatabaseException(message);
      case SQLITE_CONSTRAINT -> new SQLiteConstraintException(message);
      case SQLITE_CORRUPT, SQLITE_NOTADB -> new SQLiteDatabaseCorruptException(message);
      case SQLITE_FULL -> new SQLiteFullException(message);
      case SQLITE_INTERRUPT -> new OperationCanceledException(message);
      case SQLITE_IOERR -> new SQLiteDiskIOException(message);
      case SQLITE_LOCKED -> new SQLiteTableLockedException(message);
      case SQLITE_MISMATCH -> new SQLiteDatatypeMismatchException(message);
      case SQLITE_MISUSE -> new SQLiteMisuseException(message);
      case SQLITE_NOMEM -> new SQLiteOutOfMemoryException(message);
      case SQLITE_PERM -> new SQLiteAccessPermException(message);
      case SQLITE_RANGE -> new SQLiteBindOrColumnIndexOutOfRangeException(message);
      case SQLITE_READONLY -> new SQLiteReadOnlyDatabaseException(message);
      case SQLITE_TOOBIG -> new SQLiteBlobTooBigException(message);
      default -> new SQLiteException(message);
    };
  }
}
