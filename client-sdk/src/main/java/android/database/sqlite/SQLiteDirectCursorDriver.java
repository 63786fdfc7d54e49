package android.database.sqlite;

import static java.util.Objects.requireNonNull;

import android.database.Cursor;
import android.os.CancellationSignal;
import org.jspecify.annotations.Nullable;

/** The driver of every query that a database runs. */
public final class SQLiteDirectCursorDriver implements SQLiteCursorDriver {
  private final SQLiteDatabase database;
  private final String sql;
  private final @Nullable String editTable;
  private final @Nullable CancellationSignal signal;
  private @Nullable SQLiteQuery compiled;

  public SQLiteDirectCursorDriver(
      SQLiteDatabase database,
      String sql,
      @Nullable String editTable,
      @Nullable CancellationSignal signal) {
    this.database = database;
    this.sql = sql;
    this.editTable = editTable;
    this.signal = signal;
  }

  @Override
  public Cursor query(
      SQLiteDatabase.@Nullable CursorFactory factory, String @Nullable [] bindArgs) {
    SQLiteQuery query = new SQLiteQuery(database, sql, signal);
    query.bindAllArgsAsStrings(bindArgs);
    compiled = query;
    return factory != null
        ? factory.newCursor(database, this, editTable, query)
        : new SQLiteCursor(this, editTable, query);
  }

  @Override
  public void setBindArguments(String @Nullable [] bindArgs) {
    requireNonNull(compiled).bindAllArgsAsStrings(bindArgs);
  }

  @Override
  public void cursorDeactivated() {}

  @Override
  public void cursorRequeried(Cursor cursor) {}

  @Override
  public void cursorClosed() {}

  @Override
  public String toString() {
    return "SQLiteDirectCursorDriver: " + sql;
  }
}
