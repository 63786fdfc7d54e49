package android.database.sqlite;

import android.os.CancellationSignal;
import android.util.Log;
import dev.bindersim.sdk.internal.database.sqlite.Connection;
import org.jspecify.annotations.Nullable;

/** The statement behind a {@link SQLiteCursor}. */
public final class SQLiteQuery extends SQLiteProgram {
  private final @Nullable CancellationSignal signal;

  SQLiteQuery(SQLiteDatabase database, String sql, @Nullable CancellationSignal signal) {
    super(database, sql, null, signal);
    this.signal = signal;
  }

  int fill(Connection.Fill fill) {
    try {
      return run(0, signal, connection -> connection.fill(sql, arguments, fill, signal));
    } catch (SQLiteException e) {
      Log.e("SQLiteQuery", "exception: " + e.getMessage() + "; query: " + sql);
      throw e;
    }
  }

  @Override
  public String toString() {
    return "SQLiteQuery: " + sql;
  }
}
