package dev.bindersim.baseline;

import static org.junit.Assert.assertEquals;

import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

@RunWith(RobolectricTestRunner.class)
@Config(sdk = 33, manifest = Config.NONE)
public class InsertAndQueryTest {
  @Test
  public void queryFindsTheInsertedRow() {
    Robolectric.setupContentProvider(Notes.class, "notes");
    ContentResolver resolver = RuntimeEnvironment.getApplication().getContentResolver();
    Uri notes = Uri.parse("content://notes");
    ContentValues values = new ContentValues();
    values.put("text", "milk");
    resolver.insert(notes, values);
    try (Cursor cursor = resolver.query(notes, null, null, null, null)) {
      cursor.moveToFirst();
      assertEquals("milk", cursor.getString(0));
    }
  }

  /** Keeps its rows in memory, as the provider on bindersim's side of the comparison does. */
  public static class Notes extends ContentProvider {
    private final List<String> texts = new ArrayList<>();

    @Override
    public boolean onCreate() {
      return true;
    }

    @Override
    public Uri insert(Uri uri, ContentValues values) {
      texts.add(values.getAsString("text"));
      return ContentUris.withAppendedId(uri, texts.size());
    }

    @Override
    public Cursor query(Uri uri, String[] columns, String where, String[] args, String order) {
      MatrixCursor cursor = new MatrixCursor(new String[] {"text"});
      texts.forEach(text -> cursor.addRow(List.of(text)));
      return cursor;
    }

    @Override
    public int update(Uri uri, ContentValues values, String where, String[] args) {
      return 0;
    }

    @Override
    public int delete(Uri uri, String where, String[] args) {
      return 0;
    }

    @Override
    public String getType(Uri uri) {
      return null;
    }
  }
}
