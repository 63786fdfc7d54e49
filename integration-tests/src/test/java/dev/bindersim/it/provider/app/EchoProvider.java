package dev.bindersim.it.provider.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.Application;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.OperationApplicationException;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import dev.bindersim.sdk.internal.binder.CallingIdentity;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** Overrides every method, and answers with what it was given. */
public class EchoProvider extends MinimalProvider {
  /** The same provider behind a read permission. */
  public static class Guarded extends EchoProvider {}

  /** The same provider, declared multiprocess. */
  public static class Multi extends EchoProvider {}

  /** The same provider, in a second package. */
  public static class Sibling extends EchoProvider {}

  private final CompletableFuture<Void> blocked = new CompletableFuture<>();

  @Override
  public Cursor query(
      Uri uri,
      String[] projection,
      String selection,
      String[] args,
      String order,
      CancellationSignal signal) {
    return switch (uri.getPath()) {
      case "/block" -> blockUntilCancelled(signal);
      case "/types" -> row(new String[] {"i", "f", "s", "b", "n"}, 1, 2.5, "x", new byte[1], null);
      case "/file" -> row(new String[] {"_data"}, file().getPath());
      case "/throw" -> throw new ArithmeticException("cannot cross");
      default ->
          row(
              new String[] {"uri", "projection", "selection", "args", "order"},
              uri.toString(),
              Arrays.toString(projection),
              selection,
              Arrays.toString(args),
              order);
    };
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String selection, String[] args, String order) {
    return query(uri, projection, selection, args, order, null);
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return ContentUris.withAppendedId(uri, values == null ? 0 : values.getAsLong("id"));
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] args) {
    return values.getAsInteger("id") + selection.length();
  }

  @Override
  public int delete(Uri uri, Bundle extras) {
    return extras.getInt("count");
  }

  @Override
  public ContentProviderResult[] applyBatch(ArrayList<ContentProviderOperation> operations)
      throws OperationApplicationException {
    failIfAsked(operations.get(0).getUri());
    return super.applyBatch(operations);
  }

  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    Object answer =
        switch (method) {
          case "startup" -> HostApplication.STARTUP;
          case "process" -> Application.getProcessName();
          case "context" ->
              getContext().getPackageName() + " as " + getContext().getOpPackageName();
          case "caller" ->
              getCallingPackage() + "/" + getCallingAttributionTag() + "/" + Binder.getCallingUid();
          case "unchecked" -> getCallingPackageUnchecked();
          case "cleared" -> callerWhileCleared();
          case "awaitBlocked" -> blocked.join();
          case "readFile" -> readFile();
          default -> method + " " + arg + " " + (extras == null ? null : extras.get("k"));
        };
    Bundle reply = new Bundle();
    reply.putString("answer", String.valueOf(answer));
    return reply;
  }

  @Override
  public String getType(Uri uri) {
    failIfAsked(uri);
    return "seen-by/" + Binder.getCallingUid() + "-" + getCallingPackage();
  }

  @Override
  public String[] getStreamTypes(Uri uri, String filter) {
    failIfAsked(uri);
    return new String[] {filter};
  }

  @Override
  public Uri canonicalize(Uri uri) {
    failIfAsked(uri);
    return Uri.withAppendedPath(uri, "canonical");
  }

  @Override
  public Uri uncanonicalize(Uri uri) {
    return Uri.withAppendedPath(uri, "local");
  }

  @Override
  public boolean refresh(Uri uri, Bundle extras, CancellationSignal signal) {
    failIfAsked(uri);
    return extras.getBoolean("fresh") && signal != null;
  }

  @Override
  public int checkUriPermission(Uri uri, int uid, int flags) {
    failIfAsked(uri);
    return -uid;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    return uri.getPath().equals("/pipe")
        ? openPipeHelper(uri, "text/plain", null, "piped", EchoProvider::fill)
        : openFileHelper(uri, mode);
  }

  @Override
  public AssetFileDescriptor openAssetFile(Uri uri, String mode) throws FileNotFoundException {
    return uri.getPath().equals("/slice")
        ? new AssetFileDescriptor(
            ParcelFileDescriptor.open(file(), ParcelFileDescriptor.MODE_READ_ONLY), 1, 3)
        : super.openAssetFile(uri, mode);
  }

  private static void fill(
      ParcelFileDescriptor pipe, Uri uri, String type, Bundle options, String text) {
    try {
      new FileOutputStream(pipe.getFileDescriptor()).write(text.repeat(50_000).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Cursor blockUntilCancelled(CancellationSignal signal) {
    CompletableFuture<Void> cancelled = new CompletableFuture<>();
    signal.setOnCancelListener(() -> cancelled.complete(null));
    blocked.complete(null);
    cancelled.join();
    signal.throwIfCanceled();
    return null;
  }

  private String callerWhileCleared() {
    CallingIdentity identity = clearCallingIdentity();
    String cleared = getCallingPackage();
    restoreCallingIdentity(identity);
    long token = Binder.clearCallingIdentity();
    try {
      return getCallingPackage();
    } catch (SecurityException e) {
      return cleared + ", then " + e.getMessage();
    } finally {
      Binder.restoreCallingIdentity(token);
    }
  }

  private File file() {
    return new File(getContext().getFilesDir(), "echo.txt");
  }

  private String readFile() {
    try {
      return Files.readString(file().toPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void failIfAsked(Uri uri) {
    if ("/throw".equals(uri.getPath())) {
      throw new ArithmeticException("cannot cross");
    }
  }

  private static Cursor row(String[] columns, Object... values) {
    MatrixCursor cursor = new MatrixCursor(columns);
    cursor.addRow(values);
    return cursor;
  }
}
