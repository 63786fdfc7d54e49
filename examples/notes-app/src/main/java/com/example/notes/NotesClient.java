package com.example.notes;

import android.content.ContentResolver;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;

/** What another app uses to read and write notes. */
public final class NotesClient {
  private final Uri notes = Uri.parse(Notes.URI);
  private final ContentResolver resolver;

  public NotesClient(Context context) {
    resolver = context.getContentResolver();
  }

  /** Adds a note, and returns its id. */
  public long add(String title) {
    return ContentUris.parseId(resolver.insert(notes, titled(title)));
  }

  /** Returns whether there was such a note. */
  public boolean rename(long id, String title) {
    return resolver.update(ContentUris.withAppendedId(notes, id), titled(title), null, null) > 0;
  }

  /** Returns whether there was such a note. */
  public boolean remove(long id) {
    return resolver.delete(ContentUris.withAppendedId(notes, id), null, null) > 0;
  }

  /** The titles, oldest first. While the cursor is open, this process dies with the provider's. */
  public Cursor open() {
    return resolver.query(notes, new String[] {Notes.TITLE}, null, null, Notes.ID);
  }

  /** The titles, oldest first. */
  public List<String> titles() {
    List<String> titles = new ArrayList<>();
    try (Cursor cursor = open()) {
      while (cursor.moveToNext()) {
        titles.add(cursor.getString(0));
      }
    }
    return titles;
  }

  private static ContentValues titled(String title) {
    ContentValues values = new ContentValues();
    values.put(Notes.TITLE, title);
    return values;
  }
}
