package dev.bindersim.it.fuzz.planted;

import static java.util.Objects.requireNonNull;

import android.content.ContentProvider;
import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.net.Uri;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A correct provider that does all it can to look buggy. It passes SQL through, but serves every
 * table; logs reads; hides its rows until it is unlocked, which a death undoes; serves its whole
 * files folder by name; keeps cursors open; and hands out a descriptor in a bundle.
 */
public final class LookAlikeProvider extends ContentProvider {
  private final Map<String, Cursor> cached = new HashMap<>();
  private @Nullable SQLiteOpenHelper helper;
  private volatile boolean unlocked;

  @Override
  public boolean onCreate() {
    helper =
        new SQLiteOpenHelper(getContext(), "diary.db", null, 1) {
          @Override
          public void onCreate(SQLiteDatabase db) {
            db.execSQL("CREATE TABLE entries(_id INTEGER PRIMARY KEY, text TEXT)");
            db.execSQL("CREATE TABLE reads(_id INTEGER PRIMARY KEY, text TEXT)");
            db.execSQL("INSERT INTO entries(text) VALUES('welcome')");
          }

          @Override
          public void onUpgrade(SQLiteDatabase db, int from, int to) {}
        };
    return true;
  }

  private SQLiteDatabase database() {
    return requireNonNull(helper).getWritableDatabase();
  }

  private static String tableOf(Uri uri) {
    return switch (String.valueOf(uri.getPath())) {
      case "/diary" -> "entries";
      case "/history" -> "reads";
      default -> throw new IllegalArgumentException("unknown URI " + uri);
    };
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    String table = tableOf(uri);
    requireNonNull(getContext())
        .getSharedPreferences("stats", 0)
        .edit()
        .putLong("last-read", System.nanoTime())
        .commit();
    return unlocked
        ? database().query(table, projection, selection, arguments, null, null, order)
        : new MatrixCursor(new String[] {"_id", "text"});
  }

  @Override
  public @Nullable Uri insert(Uri uri, @Nullable ContentValues values) {
    long id = database().insert(tableOf(uri), "text", values);
    return id < 0 ? null : ContentUris.withAppendedId(uri, id);
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] arguments) {
    throw new UnsupportedOperationException("a diary is not rewritten");
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    return database().delete(tableOf(uri), selection, arguments);
  }

  @Override
  public @Nullable String getType(Uri uri) {
    return null;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    String name = new File(String.valueOf(uri.getPath())).getName();
    return ParcelFileDescriptor.open(
        new File(requireContext().getFilesDir(), name), ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  public synchronized Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
    Bundle result = new Bundle();
    switch (method) {
      case "unlock" -> unlocked = true;
      case "size" -> {
        for (String table : List.of("entries", "reads")) {
          result.putInt(
              table,
              cached
                  .computeIfAbsent(
                      table, name -> database().rawQuery("SELECT * FROM " + name, null))
                  .getCount());
        }
      }
      case "report" -> result.putParcelable("report", report());
      default -> throw new IllegalArgumentException(method);
    }
    return result;
  }

  private ParcelFileDescriptor report() {
    try {
      return ParcelFileDescriptor.open(
          new File(requireContext().getCacheDir(), "report"),
          ParcelFileDescriptor.parseMode("rwt"));
    } catch (FileNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
