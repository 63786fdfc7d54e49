package dev.bindersim.it.provider.storage;

import android.content.Context;
import android.database.CrossProcessCursorWrapper;
import android.database.Cursor;
import android.database.sqlite.SQLiteCursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.ParcelFileDescriptor;
import dev.bindersim.it.provider.app.MinimalProvider;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves SQL results, files and pipes, and records what becomes of them. */
public class Store extends MinimalProvider {
  static final Uri URI = Uri.parse("content://store");

  private final List<Cursor> cursors = new CopyOnWriteArrayList<>();
  private final List<String> closings = new CopyOnWriteArrayList<>();
  private final List<ParcelFileDescriptor> kept = new CopyOnWriteArrayList<>();
  private final Map<String, SQLiteDatabase> databases = new ConcurrentHashMap<>();

  private SQLiteDatabase database(String name) {
    return databases.computeIfAbsent(
        name,
        unused -> {
          int mode = name.equals("wal") ? Context.MODE_ENABLE_WRITE_AHEAD_LOGGING : 0;
          SQLiteDatabase db = getContext().openOrCreateDatabase(name, mode, null);
          db.execSQL("CREATE TABLE IF NOT EXISTS t (v)");
          return db;
        });
  }

  /** The selection is the whole statement, and the sort order names the database. */
  @Override
  public Cursor query(
      Uri uri, String[] projection, String sql, String[] arguments, String database) {
    SQLiteCursor rows =
        (SQLiteCursor) database(database == null ? "plain" : database).rawQuery(sql, null);
    rows.setNotificationUri(getContext().getContentResolver(), URI);
    Cursor cursor =
        new CrossProcessCursorWrapper(rows) {
          @Override
          public Bundle respond(Bundle question) {
            return Bundle.forPair(
                "answer",
                question.getString("question") + " " + rows.getWindow().getStartPosition());
          }
        };
    cursor.setExtras(Bundle.forPair("note", "extra"));
    cursors.add(cursor);
    return cursor;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    File file = new File(getContext().getFilesDir(), "file");
    try {
      Files.writeString(file.toPath(), "abc");
      return switch (uri.getLastPathSegment()) {
        case "watched" ->
            ParcelFileDescriptor.open(
                file,
                ParcelFileDescriptor.parseMode(mode),
                new Handler(Looper.getMainLooper()),
                problem -> closings.add(String.valueOf(problem)));
        case "pipe" -> {
          ParcelFileDescriptor[] ends = ParcelFileDescriptor.createReliablePipe();
          new FileOutputStream(ends[1].getFileDescriptor()).write('p');
          kept.add(ends[1]);
          yield ends[0];
        }
        default -> {
          kept.add(0, ParcelFileDescriptor.open(file, ParcelFileDescriptor.parseMode(mode)));
          yield kept.get(0);
        }
      };
    } catch (IOException e) {
      throw new FileNotFoundException(e.toString());
    }
  }

  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    Object answer =
        switch (method) {
          case "openCursors" -> cursors.stream().filter(cursor -> !cursor.isClosed()).count();
          case "closings" -> {
            List<String> heard = List.copyOf(closings);
            closings.clear();
            yield heard;
          }
          case "lastFileOpen" -> kept.get(0).getFileDescriptor().valid();
          case "readOne" -> readOne(extras.getParcelable("file", ParcelFileDescriptor.class));
          case "dieInTransaction" -> dieInTransaction(database(argument));
          default -> die();
        };
    return Bundle.forPair("answer", String.valueOf(answer));
  }

  private static char readOne(ParcelFileDescriptor file) {
    try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(file)) {
      return (char) in.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The uncommitted row overflows the page cache, so that it does reach the file. */
  private static Object dieInTransaction(SQLiteDatabase db) {
    db.execSQL("INSERT INTO t VALUES ('committed')");
    db.beginTransaction();
    db.execSQL("UPDATE t SET v = 'uncommitted'");
    db.execSQL("INSERT INTO t VALUES (zeroblob(5000000))");
    return die();
  }

  private static Object die() {
    android.os.Process.killProcess(android.os.Process.myPid());
    throw new AssertionError("survived SIGKILL");
  }
}
