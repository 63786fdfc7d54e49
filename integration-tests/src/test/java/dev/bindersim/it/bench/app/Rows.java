package dev.bindersim.it.bench.app;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;

/** Serves one large table. */
public final class Rows extends Inert {
  public static final int COUNT = 100_000;

  private SQLiteDatabase database;

  @Override
  public boolean onCreate() {
    database = getContext().openOrCreateDatabase("rows.db", 0, null);
    database.execSQL(
        "CREATE TABLE rows AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n"
            + " WHERE i < "
            + COUNT
            + ") SELECT i AS _id, 'the title of row ' || i AS title, i * 7 AS size FROM n");
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] args, String order) {
    return database.query("rows", columns, where, args, null, null, order);
  }
}
