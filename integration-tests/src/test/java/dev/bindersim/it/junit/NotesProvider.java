package dev.bindersim.it.junit;

import android.content.ContentProvider;
import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps titles in a static list, which a lambda in its process can look at. */
public final class NotesProvider extends ContentProvider {
  static final List<String> TITLES = new CopyOnWriteArrayList<>(List.of("Milk"));

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] arguments, String order) {
    MatrixCursor cursor = new MatrixCursor(new String[] {"title"});
    TITLES.forEach(title -> cursor.addRow(List.of(title)));
    return cursor;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    TITLES.add(values.getAsString("title"));
    return ContentUris.withAppendedId(uri, TITLES.size());
  }

  @Override
  public int update(Uri uri, ContentValues values, String where, String[] arguments) {
    throw new android.database.sqlite.SQLiteConstraintException("titles are final");
  }

  /** An Error does not cross Binder, and so crashes this process. */
  @Override
  public int delete(Uri uri, String where, String[] arguments) {
    throw new InternalError("the provider's own bug");
  }

  @Override
  public String getType(Uri uri) {
    return "text/plain";
  }
}
