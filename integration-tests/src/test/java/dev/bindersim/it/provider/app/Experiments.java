package dev.bindersim.it.provider.app;

import static android.content.ContentProviderOperation.newAssertQuery;
import static android.content.ContentProviderOperation.newCall;
import static android.content.ContentProviderOperation.newInsert;
import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.AppOpsManager;
import android.content.AttributionSource;
import android.content.ContentInterface;
import android.content.ContentProviderClient;
import android.content.ContentProviderOperation;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.database.ContentObserver;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Client code that runs inside an app. Each {@code see} is one line for the test to check. */
public final class Experiments {
  private static final Uri ITEMS = Uri.parse("content://echo/items");
  private static final Uri THROWS = Uri.parse("content://echo/throw");
  private static final Uri FILE = Uri.parse("content://echo/file");
  private static final Uri MINIMAL = Uri.parse("content://minimal/x");
  private static final Uri GUARDED = Uri.parse("content://guarded/x");
  private static final Uri NOWHERE = Uri.parse("content://nowhere/x");

  private static final int NO_DELAY = 1 << 15;

  final List<String> seen = new ArrayList<>();
  private final Context context;
  private final ContentResolver resolver;

  Experiments(Context context) {
    this.context = context;
    this.resolver = context.getContentResolver();
  }

  public void rows() {
    Bundle structured = new Bundle();
    structured.putStringArray(ContentResolver.QUERY_ARG_SORT_COLUMNS, new String[] {"a"});
    structured.putInt(ContentResolver.QUERY_ARG_SORT_DIRECTION, 1);
    Bundle extras = new Bundle();
    extras.putInt("count", 9);
    see(() -> resolver.query(ITEMS, new String[] {"p"}, "s", new String[] {"a"}, "o"));
    see(
        () ->
            resolver.query(
                Uri.parse("content://0@echo2//a///b/../c"), new String[0], structured, null));
    see(() -> resolver.insert(Uri.parse("content://0@echo/items"), id(4)));
    see(() -> resolver.bulkInsert(ITEMS, new ContentValues[] {id(1), id(2)}));
    see(() -> resolver.update(ITEMS, id(10), "abc", null));
    see(() -> resolver.delete(ITEMS, extras));
    see(() -> resolver.insert(ITEMS, null));
  }

  public void otherMethods() throws RemoteException {
    Bundle fresh = new Bundle();
    fresh.putBoolean("fresh", true);
    try (ContentProviderClient client = resolver.acquireContentProviderClient(ITEMS)) {
      for (ContentInterface content : List.of(resolver, client, ContentResolver.wrap(client))) {
        see(
            () ->
                List.of(
                    content.getType(ITEMS),
                    content.getStreamTypes(ITEMS, "a/*")[0],
                    content.canonicalize(ITEMS),
                    content.uncanonicalize(ITEMS),
                    content.refresh(ITEMS, fresh, new CancellationSignal()),
                    content.checkUriPermission(ITEMS, 5, 1),
                    content.call("echo", "m", "arg", null).getString("answer")));
      }
      see(() -> client.query(MINIMAL, null, null, null));
      see(() -> client.getType(Uri.parse("content://10@echo/x")));
    }
  }

  public void ownChanges() {
    Listener wantsOwn = new Listener(true);
    Listener ordinary = new Listener(false);
    resolver.registerContentObserver(ITEMS, false, wantsOwn);
    resolver.registerContentObserver(ITEMS, false, ordinary);
    resolver.notifyChange(ITEMS, wantsOwn, NO_DELAY | ContentResolver.NOTIFY_INSERT);
    resolver.notifyChange(ITEMS, ordinary, NO_DELAY | ContentResolver.NOTIFY_UPDATE);
    resolver.notifyChange(ITEMS, null, NO_DELAY | ContentResolver.NOTIFY_DELETE);
    see(() -> List.of(wantsOwn.heard.take(), wantsOwn.heard.take(), wantsOwn.heard.take()));
    see(() -> List.of(ordinary.heard.take(), ordinary.heard.take()));
    resolver.unregisterContentObserver(wantsOwn);
    resolver.unregisterContentObserver(ordinary);
  }

  private static final class Listener extends ContentObserver {
    final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final boolean wantsOwn;

    Listener(boolean wantsOwn) {
      super(null);
      this.wantsOwn = wantsOwn;
    }

    @Override
    public boolean deliverSelfNotifications() {
      return wantsOwn;
    }

    @Override
    public void onChange(boolean selfChange, Uri uri, int flags) {
      heard.add(selfChange + " " + (flags & ~NO_DELAY));
    }
  }

  public void descriptorInIntent() throws IOException {
    ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
    Intent intent =
        new Intent("com.example.SEND").setPackage("com.example.host").putExtra("pipe", pipe[0]);
    see(() -> context.startService(intent));
    see(
        () -> {
          context.sendBroadcast(intent);
          return "sent";
        });
    pipe[0].close();
    pipe[1].close();
  }

  public void defaults() {
    see(() -> resolver.call(MINIMAL, "m", null, null));
    see(() -> resolver.canonicalize(MINIMAL));
    see(() -> resolver.getStreamTypes(MINIMAL, "*/*"));
    see(() -> resolver.uncanonicalize(MINIMAL));
    see(() -> resolver.refresh(MINIMAL, null, null));
    see(() -> resolver.openTypedAssetFileDescriptor(MINIMAL, "text/*", null));
    see(() -> resolver.openTypedAssetFileDescriptor(MINIMAL, "image/*", null));
  }

  public void noProvider() {
    see(() -> resolver.query(NOWHERE, null, null, null));
    see(() -> resolver.getType(NOWHERE));
    see(() -> resolver.acquireContentProviderClient(Uri.parse("http://echo/")));
    see(() -> resolver.refresh(NOWHERE, null, null));
    see(() -> resolver.bulkInsert(NOWHERE, new ContentValues[0]));
    see(() -> resolver.update(NOWHERE, id(1), null));
    see(() -> resolver.applyBatch("nowhere", new ArrayList<>()));
    see(() -> resolver.openInputStream(NOWHERE));
  }

  public void batch() {
    see(
        () ->
            resolver.applyBatch(
                "echo",
                batchOf(
                    newInsert(Uri.parse("content://0@echo/items")).withValue("id", 3),
                    newInsert(ITEMS).withValueBackReference("id", 0),
                    newAssertQuery(ITEMS).withExpectedCount(2).withExceptionAllowed(true))));
    see(() -> resolver.applyBatch("echo", batchOf(newAssertQuery(ITEMS).withExpectedCount(2))));
    see(
        () ->
            resolver.applyBatch(
                "guarded",
                batchOf(newInsert(GUARDED), newAssertQuery(GUARDED).withExpectedCount(1))));
    see(
        () ->
            resolver.applyBatch("guarded", batchOf(newCall(GUARDED, "unchecked", null)))[0].extras
                .getString("answer"));
  }

  public void files() throws IOException {
    try (OutputStream out = resolver.openOutputStream(FILE, "wt")) {
      out.write("abcdef".getBytes(UTF_8));
    }
    try (OutputStream out = resolver.openOutputStream(FILE)) {
      out.write("AB".getBytes(UTF_8));
    }
    Uri slice = Uri.parse("content://echo/slice");
    see(() -> read(FILE));
    see(() -> read(slice));
    see(() -> resolver.openFileDescriptor(slice, "r"));
    see(() -> read(Uri.parse("content://echo/pipe")).length());
    see(() -> resolver.openFileDescriptor(FILE, "x"));
    see(() -> resolver.openInputStream(ITEMS));
  }

  public void uncrossable() {
    see(() -> resolver.query(THROWS, null, null, null));
    see(() -> resolver.refresh(THROWS, null, null));
    see(() -> resolver.checkUriPermission(THROWS, 5, 1));
    see(() -> resolver.getStreamTypes(THROWS, "*/*"));
    see(() -> resolver.applyBatch("echo", batchOf(newInsert(THROWS))));
    see(() -> resolver.getType(THROWS));
    see(() -> resolver.canonicalize(THROWS));
  }

  public void cancellation() {
    CancellationSignal signal = new CancellationSignal();
    CompletableFuture<Void> listener = new CompletableFuture<>();
    signal.setOnCancelListener(() -> listener.complete(null));
    CompletableFuture<Void> canceller =
        CompletableFuture.runAsync(
            () -> {
              answer(resolver, "echo", "awaitBlocked");
              signal.cancel();
            },
            task -> new Thread(task).start());
    see(() -> resolver.query(Uri.parse("content://echo/block"), null, null, signal));
    canceller.join();
    see(listener::isDone);
    see(() -> resolver.openFileDescriptor(FILE, "r", signal));
  }

  public void identity() {
    see(() -> answer(resolver, "echo", "caller"));
    see(
        () ->
            answer(context.createAttributionContext("tag").getContentResolver(), "echo", "caller"));
    see(() -> answer(resolver, "echo", "cleared"));
  }

  public void lies() throws RemoteException {
    ContentResolver falseUid = claiming(10000, "com.example.host");
    ContentResolver falsePackage = claiming(Process.myUid(), "com.example.host");
    see(() -> falseUid.query(GUARDED, null, null, null));
    see(() -> claiming(Process.SYSTEM_UID, "android").insert(GUARDED, id(1)));
    see(() -> falsePackage.query(GUARDED, null, null, null));
    see(() -> answer(falsePackage, "echo", "caller"));
    see(() -> answer(falsePackage, "echo", "unchecked"));
    Context impostor =
        new ContextWrapper(context) {
          @Override
          public String getOpPackageName() {
            return "com.example.host";
          }
        };
    see(() -> new ContentResolver(impostor) {}.acquireContentProviderClient("private"));
  }

  public void contexts() throws PackageManager.NameNotFoundException {
    Context host = context.createPackageContext("com.example.host", 0);
    see(() -> host.getPackageName() + " as " + host.getOpPackageName());
    see(() -> answer(host.getContentResolver(), "echo", "caller"));
    see(() -> context.createPackageContext("com.example.host", Context.CONTEXT_INCLUDE_CODE));
    see(() -> context.createPackageContext("com.example.none", 0));
    see(() -> context.getApplicationContext().getClass().getName());
    see(() -> context.getSystemService(AppOpsManager.class) != null);
    see(() -> context.getSystemService("no such service"));
    see(() -> context.getSystemService("alarm"));
  }

  public void visibleClasses() {
    for (String name :
        List.of(
            "java.sql.Date",
            "javax.crypto.Cipher",
            "android.net.Uri",
            "io.grpc.Status",
            "io.netty.channel.Channel",
            "com.google.protobuf.ByteString",
            "org.sqlite.JDBC",
            "org.junit.jupiter.api.Test",
            "dev.bindersim.sdk.internal.app.RunningApp",
            "com.sun.net.httpserver.HttpServer")) {
      try {
        seen.add(Class.forName(name).getName());
      } catch (ClassNotFoundException expected) {
        // Hidden, so not listed.
      }
    }
    see(() -> getClass().getClassLoader().getResource("io/grpc/Status.class"));
    see(() -> Thread.currentThread().getContextClassLoader().equals(getClass().getClassLoader()));
  }

  public void multiprocess() throws RemoteException {
    try (ContentProviderClient client = resolver.acquireContentProviderClient("multi")) {
      see(() -> client.call("process", null, null).getString("answer"));
      see(() -> client.getLocalContentProvider() != null);
    }
  }

  public void impatient() throws RemoteException {
    try (ContentProviderClient client = resolver.acquireUnstableContentProviderClient("echo")) {
      client.setDetectNotResponding(5000);
      see(() -> client.query(ITEMS, null, null, null));
    }
  }

  private ContentResolver claiming(int uid, String packageName) {
    Context liar =
        new ContextWrapper(context) {
          @Override
          public AttributionSource getAttributionSource() {
            return new AttributionSource.Builder(uid).setPackageName(packageName).build();
          }
        };
    return new ContentResolver(liar) {};
  }

  private static String answer(ContentResolver resolver, String authority, String method) {
    return resolver.call(authority, method, null, null).getString("answer");
  }

  private String read(Uri uri) throws IOException {
    try (InputStream in = resolver.openInputStream(uri)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static ContentValues id(int id) {
    ContentValues values = new ContentValues();
    values.put("id", id);
    return values;
  }

  private static ArrayList<ContentProviderOperation> batchOf(
      ContentProviderOperation.Builder... builders) {
    return new ArrayList<>(
        Stream.of(builders).map(ContentProviderOperation.Builder::build).toList());
  }

  private void see(Callable<Object> observation) {
    try {
      seen.add(describe(observation.call()));
    } catch (Exception e) {
      seen.add(e.toString().replaceAll("pid=\\d+", "pid=N"));
    }
  }

  private static String describe(Object result) {
    if (!(result instanceof Cursor cursor)) {
      return result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
    }
    try (cursor) {
      StringJoiner row = new StringJoiner(" ");
      cursor.moveToFirst();
      for (int i = 0; i < cursor.getColumnCount(); i++) {
        row.add(cursor.getString(i));
      }
      return row.toString();
    }
  }
}
