package com.example.notes;

import android.content.ContentProvider;
import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.sqlite.SQLiteQueryBuilder;
import android.net.Uri;
import java.util.Map;

/** Serves all notes at {@code content://notes}, and one at {@code content://notes/ID}. */
public final class NotesProvider extends ContentProvider {
  private NotesDatabase database;

  @Override
  public boolean onCreate() {
    database = new NotesDatabase(getContext());
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] arguments, String order) {
    Cursor cursor =
        notesAt(uri)
            .query(database.getReadableDatabase(), columns, where, arguments, null, null, order);
    cursor.setNotificationUri(getContext().getContentResolver(), uri);
    return cursor;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    ContentValues note = new ContentValues();
    note.put(Notes.TITLE, values.getAsString(Notes.TITLE));
    long id = database.getWritableDatabase().insertOrThrow(NotesDatabase.TABLE, null, note);
    Uri inserted = ContentUris.withAppendedId(Uri.parse(Notes.URI), id);
    getContext().getContentResolver().notifyChange(inserted, null);
    return inserted;
  }

  @Override
  public int update(Uri uri, ContentValues values, String where, String[] arguments) {
    return announce(
        uri, notesAt(uri).update(database.getWritableDatabase(), values, where, arguments));
  }

  @Override
  public int delete(Uri uri, String where, String[] arguments) {
    return announce(uri, notesAt(uri).delete(database.getWritableDatabase(), where, arguments));
  }

  @Override
  public String getType(Uri uri) {
    return "vnd.android.cursor." + (isOneNote(uri) ? "item" : "dir") + "/vnd.example.note";
  }

  private int announce(Uri uri, int changedRows) {
    if (changedRows > 0) {
      getContext().getContentResolver().notifyChange(uri, null);
    }
    return changedRows;
  }

  /** The strict modes keep a caller's SQL to this table's columns. */
  private static SQLiteQueryBuilder notesAt(Uri uri) {
    SQLiteQueryBuilder builder = new SQLiteQueryBuilder();
    builder.setTables(NotesDatabase.TABLE);
    builder.setProjectionMap(Map.of(Notes.ID, Notes.ID, Notes.TITLE, Notes.TITLE));
    builder.setStrict(true);
    builder.setStrictColumns(true);
    builder.setStrictGrammar(true);
    if (isOneNote(uri)) {
      builder.appendWhere(Notes.ID + " = " + ContentUris.parseId(uri));
    }
    return builder;
  }

  private static boolean isOneNote(Uri uri) {
    return !uri.getPathSegments().isEmpty();
  }
}
