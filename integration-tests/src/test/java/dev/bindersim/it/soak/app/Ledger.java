package dev.bindersim.it.soak.app;

import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import dev.bindersim.it.bench.app.Inert;

/** Stores numbers in SQLite. */
public final class Ledger extends Inert {
  private SQLiteDatabase database;

  @Override
  public boolean onCreate() {
    database = getContext().openOrCreateDatabase("ledger.db", 0, null);
    database.execSQL("CREATE TABLE IF NOT EXISTS entries (number INTEGER PRIMARY KEY)");
    return true;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return ContentUris.withAppendedId(uri, database.insertOrThrow("entries", null, values));
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] args, String order) {
    return database.query("entries", columns, where, args, null, null, order);
  }
}
