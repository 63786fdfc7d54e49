package dev.bindersim.host.internal;

import android.content.ContentProvider;
import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Answers for a provider that has no code, so that its manifest can be tried under real rules. */
class StandInProvider extends ContentProvider {
  private static final String CALLER = "caller";

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder) {
    MatrixCursor cursor = new MatrixCursor(new String[] {"uri", CALLER}, 1);
    cursor.addRow(new Object[] {uri.toString(), caller()});
    return cursor;
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues values) {
    return ContentUris.withAppendedId(uri, 1);
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] selectionArgs) {
    return 1;
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] selectionArgs) {
    return 1;
  }

  @Override
  public Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
    Bundle reply = new Bundle();
    reply.putString(CALLER, caller());
    return reply;
  }

  @Override
  public String getType(Uri uri) {
    return "vnd.android.cursor.dir/stand-in";
  }

  @Nullable String caller() {
    return getCallingPackage();
  }

  /** A fresh file that is unlinked at once, so every mode works and what is written is dropped. */
  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    int modeBits = ParcelFileDescriptor.parseMode(mode);
    try {
      Path file = Files.createTempFile(requireContext().getCacheDir().toPath(), "stand-in", null);
      try {
        Files.writeString(file, "stand-in\n");
        return ParcelFileDescriptor.open(file.toFile(), modeBits);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new FileNotFoundException("The stand-in could not make a file for " + uri + ": " + e);
    }
  }
}
