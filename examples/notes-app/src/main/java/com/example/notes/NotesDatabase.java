package com.example.notes;

import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

/** One table of notes, whose titles are unique. */
final class NotesDatabase extends SQLiteOpenHelper {
  static final String TABLE = "notes";

  NotesDatabase(Context context) {
    super(context, "notes.db", null, 1);
  }

  @Override
  public void onCreate(SQLiteDatabase database) {
    database.execSQL("CREATE TABLE notes (_id INTEGER PRIMARY KEY, title TEXT NOT NULL UNIQUE)");
  }

  @Override
  public void onUpgrade(SQLiteDatabase database, int oldVersion, int newVersion) {
    throw new IllegalStateException("There is only version 1, not " + oldVersion);
  }
}
