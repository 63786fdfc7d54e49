package dev.bindersim.it.junit;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;

/** The two apps of these tests, and the calls that one makes to the other. */
final class Notes {
  static final String PROVIDER = "junit/notes/AndroidManifest.xml";
  static final String READER = "junit/reader/AndroidManifest.xml";

  private Notes() {}

  static Uri uri() {
    return Uri.parse("content://notes");
  }

  static Cursor query(Context context) {
    return context.getContentResolver().query(uri(), null, null, null);
  }

  static int count(Context context) {
    try (Cursor cursor = query(context)) {
      return cursor.getCount();
    }
  }

  static Uri insert(Context context, String title) {
    ContentValues values = new ContentValues();
    values.put("title", title);
    return context.getContentResolver().insert(uri(), values);
  }

  static int delete(Context context) {
    return context.getContentResolver().delete(uri(), null, null);
  }
}
