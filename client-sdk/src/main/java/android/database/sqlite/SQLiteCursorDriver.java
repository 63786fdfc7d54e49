package android.database.sqlite;

import android.database.Cursor;
import org.jspecify.annotations.Nullable;

/** Makes a query's cursor, and hears what becomes of it. */
public interface SQLiteCursorDriver {
  Cursor query(SQLiteDatabase.@Nullable CursorFactory factory, String @Nullable [] bindArgs);

  void cursorDeactivated();

  void cursorRequeried(Cursor cursor);

  void cursorClosed();

  void setBindArguments(String @Nullable [] bindArgs);
}
