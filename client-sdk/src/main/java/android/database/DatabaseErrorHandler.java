package android.database;

import android.database.sqlite.SQLiteDatabase;

/** Decides what becomes of a database that SQLite finds corrupt. */
public interface DatabaseErrorHandler {
  void onCorruption(SQLiteDatabase database);
}
