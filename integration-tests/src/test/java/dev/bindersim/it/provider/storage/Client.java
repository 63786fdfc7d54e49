package dev.bindersim.it.provider.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.ContentProviderClient;
import android.database.ContentObserver;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.system.Os;
import dev.bindersim.it.provider.app.MinimalProvider;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** Runs the named use of {@link Store} in its own process, and returns what it saw. */
public class Client extends MinimalProvider {
  private static final String HUNDRED_BIG_ROWS =
      "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i+1 FROM n LIMIT 100) SELECT i, zeroblob(200000) FROM n";

  private final List<String> seen = new CopyOnWriteArrayList<>();
  private final List<Closeable> held = new ArrayList<>();

  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    try (ContentProviderClient store =
        getContext().getContentResolver().acquireUnstableContentProviderClient(Store.URI)) {
      switch (method) {
        case "windows" -> windows(store);
        case "errors" -> errors(store);
        case "providerDeath" -> providerDeath(store);
        case "descriptors" -> descriptors(store);
        case "hold" -> hold(store);
        case "release" -> release();
        case "notify" ->
            getContext()
                .getContentResolver()
                .notifyChange(Uri.withAppendedPath(Store.URI, "row"), null, 1 << 15);
        case "trespass" -> trespass();
        default -> throw new IllegalArgumentException(method);
      }
    } catch (IOException | RemoteException e) {
      throw new IllegalStateException(e.toString(), e);
    }
    String report = "\n" + String.join("\n", seen) + "\n";
    seen.clear();
    return Bundle.forPair("seen", report);
  }

  private void see(String label, Callable<?> observation) {
    try {
      seen.add(label + ": " + observation.call());
    } catch (Exception e) {
      seen.add(label + ": " + e.getClass().getSimpleName() + " " + e.getMessage());
    }
  }

  private static Cursor query(ContentProviderClient store, String sql) throws RemoteException {
    return store.query(Store.URI, null, sql, null, null);
  }

  private static String ask(ContentProviderClient store, String method, Bundle extras)
      throws RemoteException {
    return store.call(method, null, extras).getString("answer");
  }

  private static ParcelFileDescriptor open(ContentProviderClient store, String name)
      throws IOException, RemoteException {
    return store.openFile(Uri.withAppendedPath(Store.URI, name), "r");
  }

  private void windows(ContentProviderClient store) throws RemoteException {
    Cursor rows = query(store, HUNDRED_BIG_ROWS);
    see("count", rows::getCount);
    see("unpositioned", () -> rows.getInt(0));
    for (int row : new int[] {9, 50, 56}) {
      rows.moveToPosition(row);
      see(
          "row " + rows.getInt(0),
          () -> rows.respond(Bundle.forPair("question", "window from")).getString("answer"));
    }
    see("extras", () -> rows.getExtras().getString("note"));
    see("requery", () -> rows.requery() && rows.moveToLast() && rows.getBlob(1).length == 200_000);
    see("open", () -> ask(store, "openCursors", null));
    rows.close();
    see("open", () -> ask(store, "openCursors", null));
    see("closed", rows::moveToFirst);
  }

  private void errors(ContentProviderClient store) throws RemoteException {
    see("first", () -> query(store, "SELECT zeroblob(3000000)"));
    try (Cursor rows = query(store, "SELECT 1 UNION ALL SELECT zeroblob(3000000)")) {
      see("later", rows::moveToLast);
    }
    see("open", () -> ask(store, "openCursors", null));
  }

  private void providerDeath(ContentProviderClient store) throws IOException, RemoteException {
    try (Cursor rows = query(store, HUNDRED_BIG_ROWS);
        InputStream file = new ParcelFileDescriptor.AutoCloseInputStream(open(store, "file"));
        InputStream pipe = new ParcelFileDescriptor.AutoCloseInputStream(open(store, "pipe"))) {
      see("kill", () -> ask(store, "die", null));
      see(
          "in window",
          () -> rows.moveToPosition(9) + " " + rows.getInt(0) + " of " + rows.getCount());
      see("outside", () -> rows.moveToNext() + " at " + rows.getPosition());
      see("file", () -> new String(file.readAllBytes(), UTF_8));
      see("pipe", () -> (char) pipe.read());
      see("pipe", pipe::read);
    }
  }

  private void descriptors(ContentProviderClient store) throws IOException, RemoteException {
    try (ParcelFileDescriptor file = open(store, "file")) {
      see("open in sender", () -> ask(store, "lastFileOpen", null));
      Bundle extras = new Bundle();
      extras.putParcelable("file", file);
      see("provider reads", () -> ask(store, "readOne", extras));
      see("client reads", () -> (char) new FileInputStream(file.getFileDescriptor()).read());
      see("client writes", () -> Os.write(file.getFileDescriptor(), new byte[1], 0, 1));
    }
  }

  private void hold(ContentProviderClient store) throws IOException, RemoteException {
    Cursor rows = query(store, "SELECT 1");
    rows.registerContentObserver(
        new ContentObserver(null) {
          @Override
          public void onChange(boolean selfChange, Uri uri) {
            seen.add("changed " + selfChange + " " + uri);
          }
        });
    held.add(rows);
    held.add(open(store, "watched"));
  }

  private void release() throws IOException {
    for (Closeable resource : held) {
      resource.close();
    }
    held.clear();
  }

  private void trespass() {
    File theirs = new File(getContext().getFilesDir(), "../../com.example.store/databases/plain");
    File link = new File(getContext().getCacheDir(), "link");
    see(
        "dots",
        () ->
            ParcelFileDescriptor.open(theirs, ParcelFileDescriptor.MODE_READ_ONLY).getStatSize()
                > 0);
    see(
        "link",
        () -> {
          Os.symlink("/data/data/com.example.store/databases/plain", link.getPath());
          return Os.stat(link.getPath()).st_size > 0;
        });
    see("sqlite", () -> SQLiteDatabase.openDatabase(link.getPath(), null, 0).isOpen());
    see(
        "attach",
        () -> {
          try (SQLiteDatabase db = SQLiteDatabase.create(null)) {
            db.execSQL("ATTACH ? AS theirs", new Object[] {theirs});
            return true;
          }
        });
  }
}
