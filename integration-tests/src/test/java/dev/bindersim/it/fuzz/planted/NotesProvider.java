package dev.bindersim.it.fuzz.planted;

import static java.util.Objects.requireNonNull;

import android.content.ContentProvider;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.UriMatcher;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.database.sqlite.SQLiteQueryBuilder;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A correct provider of notes and their attachments. Each class in {@link Planted} overrides one of
 * its methods with a bug, so this is the mended twin of them all.
 */
public class NotesProvider extends ContentProvider {
  static final String AUTHORITY = "com.example.notes";
  static final String WRITE = "com.example.notes.WRITE";

  private static final int NOTES = 1;
  private static final int NOTE = 2;
  private static final int LABELS = 3;
  private static final int ATTACHMENT = 4;
  private static final Map<String, String> COLUMNS =
      Map.of("_id", "_id", "title", "title", "priority", "priority");

  final ReentrantLock exporting = new ReentrantLock();
  private final UriMatcher uris = new UriMatcher(UriMatcher.NO_MATCH);
  private @Nullable SQLiteOpenHelper helper;
  private volatile boolean exportBegun;

  @Override
  public boolean onCreate() {
    uris.addURI(AUTHORITY, "notes", NOTES);
    uris.addURI(AUTHORITY, "notes/#", NOTE);
    uris.addURI(AUTHORITY, "labels", LABELS);
    uris.addURI(AUTHORITY, "attachments/*", ATTACHMENT);
    helper =
        new SQLiteOpenHelper(getContext(), "notes.db", null, 1) {
          @Override
          public void onCreate(SQLiteDatabase db) {
            db.execSQL("CREATE TABLE notes(_id INTEGER PRIMARY KEY, title TEXT, priority INTEGER)");
            db.execSQL("CREATE TABLE tags(_id INTEGER PRIMARY KEY, title TEXT, priority INTEGER)");
            db.execSQL("CREATE TABLE accounts(name TEXT, password TEXT)");
            db.execSQL("INSERT INTO accounts VALUES('admin', 'swordfish')");
          }

          @Override
          public void onUpgrade(SQLiteDatabase db, int from, int to) {}
        };
    return attachments().mkdirs() || attachments().isDirectory();
  }

  final SQLiteDatabase database() {
    return requireNonNull(helper).getWritableDatabase();
  }

  final File attachments() {
    return new File(requireContext().getFilesDir(), "attachments");
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    return rowsOf(uri).query(database(), projection, selection, arguments, null, null, order);
  }

  @Override
  public @Nullable Uri insert(Uri uri, @Nullable ContentValues values) {
    if (uris.match(uri) != NOTES || values == null || values.getAsString("title") == null) {
      throw new IllegalArgumentException("a note needs a title");
    }
    long id = store(values);
    Integer priority = values.getAsInteger("priority");
    if (priority != null && priority > 900) {
      new Handler(Looper.getMainLooper()).post(() -> remind(priority));
    }
    return id < 0 ? null : ContentUris.withAppendedId(uri, id);
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] arguments) {
    if (values == null) {
      throw new IllegalArgumentException("nothing to set");
    }
    return rowsOf(uri).update(database(), values, selection, arguments);
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    return rowsOf(uri).delete(database(), selection, arguments);
  }

  @Override
  public @Nullable String getType(Uri uri) {
    return uris.match(uri) == NOTES ? "vnd.android.cursor.dir/note" : null;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    if (uris.match(uri) != ATTACHMENT) {
      throw new FileNotFoundException(uri.toString());
    }
    return ParcelFileDescriptor.open(
        attachment(requireNonNull(uri.getLastPathSegment())), ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
    Bundle options = extras == null ? Bundle.EMPTY : extras;
    Bundle result = new Bundle();
    switch (method) {
      case "count" -> result.putInt("count", count(options.getBoolean("urgent_only")));
      case "beginExport" -> exportBegun = true;
      case "finishExport" -> {
        if (exportBegun && "csv".equals(options.getString("format"))) {
          result.putString("export", export());
        }
        exportBegun = false;
      }
      case "setTheme" -> result.putInt("theme", theme(String.valueOf(arg)));
      case "purge" -> {
        if ("yes-really".equals(options.getString("confirm"))) {
          enforceWrite();
          database().delete("notes", null, null);
        }
      }
      default -> throw new UnsupportedOperationException(method);
    }
    return result;
  }

  private SQLiteQueryBuilder rowsOf(Uri uri) {
    SQLiteQueryBuilder rows = new SQLiteQueryBuilder();
    switch (uris.match(uri)) {
      case NOTES -> rows.setTables("notes");
      case LABELS -> rows.setTables("tags");
      case NOTE -> {
        rows.setTables("notes");
        rows.appendWhere("_id = " + ContentUris.parseId(uri));
      }
      default -> throw new IllegalArgumentException("unknown URI " + uri);
    }
    rows.setProjectionMap(COLUMNS);
    restrict(rows);
    return rows;
  }

  void restrict(SQLiteQueryBuilder rows) {
    rows.setStrict(true);
    rows.setStrictColumns(true);
    rows.setStrictGrammar(true);
  }

  long store(ContentValues values) {
    return database().insert("notes", null, values);
  }

  void remind(int priority) {
    Log.i("Notes", "an urgent note, of priority " + priority);
  }

  File attachment(String name) throws FileNotFoundException {
    File file = new File(attachments(), name);
    if (!file.toPath().normalize().startsWith(attachments().toPath())) {
      throw new FileNotFoundException(name);
    }
    return file;
  }

  int count(boolean urgentOnly) {
    try (Cursor notes = notes(urgentOnly)) {
      return notes.getCount();
    }
  }

  final Cursor notes(boolean urgentOnly) {
    return database()
        .query("notes", null, urgentOnly ? "priority > 900" : null, null, null, null, null);
  }

  String export() {
    exporting.lock();
    try {
      return count(false) + " notes";
    } finally {
      exporting.unlock();
    }
  }

  int theme(String name) {
    if (name.equals("sepia")) {
      throw new IllegalArgumentException("that theme is gone");
    }
    return name.length();
  }

  void enforceWrite() {
    requireContext().enforceCallingOrSelfPermission(WRITE, "purge");
  }
}
