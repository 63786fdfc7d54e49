package dev.bindersim.it.bench.app;

import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;

/** Does what the provider of the Robolectric baseline does. */
public final class Notes extends Inert {
  private final List<String> texts = new ArrayList<>();

  @Override
  public synchronized Uri insert(Uri uri, ContentValues values) {
    texts.add(values.getAsString("text"));
    return ContentUris.withAppendedId(uri, texts.size());
  }

  @Override
  public synchronized Cursor query(
      Uri uri, String[] columns, String where, String[] args, String order) {
    MatrixCursor cursor = new MatrixCursor(new String[] {"text"});
    for (String text : texts) {
      cursor.addRow(new Object[] {text});
    }
    return cursor;
  }
}
