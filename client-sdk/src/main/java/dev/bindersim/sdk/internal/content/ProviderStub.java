package dev.bindersim.sdk.internal.content;

import android.content.AttributionSource;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentValues;
import android.content.OperationApplicationException;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteCallback;
import dev.bindersim.sdk.internal.database.CursorDescriptor;
import dev.bindersim.sdk.internal.database.RemoteCursors;
import java.io.FileNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The provider's end of the wire. */
final class ProviderStub implements IContentProvider {
  private final Transport transport;

  ProviderStub(Transport transport) {
    this.transport = transport;
  }

  @Override
  public @Nullable CursorDescriptor query(
      AttributionSource caller,
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      IBinder observer,
      @Nullable IBinder signal) {
    // An empty projection arrives as none, as on Android.
    String[] columns = projection == null || projection.length == 0 ? null : projection;
    Cursor cursor = transport.query(required(caller), uri, columns, queryArgs, signal);
    return cursor == null
        ? null
        : RemoteCursors.serve(cursor, observer, transport.gate().className());
  }

  @Override
  public @Nullable String getType(Uri uri) {
    return transport.getType(uri);
  }

  @Override
  public void getTypeAsync(Uri uri, RemoteCallback callback) {
    transport.getTypeAsync(uri, callback);
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) {
    return transport.getStreamTypes(uri, mimeTypeFilter);
  }

  @Override
  public @Nullable Uri insert(
      AttributionSource caller, Uri uri, ContentValues values, @Nullable Bundle extras) {
    return transport.insert(required(caller), uri, values, extras);
  }

  @Override
  public int bulkInsert(AttributionSource caller, Uri uri, ContentValues[] values) {
    return transport.bulkInsert(required(caller), uri, values);
  }

  @Override
  public int update(
      AttributionSource caller, Uri uri, ContentValues values, @Nullable Bundle extras) {
    return transport.update(required(caller), uri, values, extras);
  }

  @Override
  public int delete(AttributionSource caller, Uri uri, @Nullable Bundle extras) {
    return transport.delete(required(caller), uri, extras);
  }

  @Override
  public ContentProviderResult[] applyBatch(
      AttributionSource caller, String authority, List<ContentProviderOperation> operations)
      throws OperationApplicationException {
    return transport.applyBatch(required(caller), authority, operations);
  }

  @Override
  public @Nullable Bundle call(
      AttributionSource caller,
      String authority,
      String method,
      @Nullable String arg,
      @Nullable Bundle extras) {
    return transport.call(required(caller), authority, method, arg, extras);
  }

  @Override
  public @Nullable ParcelFileDescriptor openFile(
      AttributionSource caller, Uri uri, String mode, @Nullable IBinder signal)
      throws FileNotFoundException {
    return transport.openFile(required(caller), uri, mode, signal);
  }

  @Override
  public @Nullable AssetFileDescriptor openAssetFile(
      AttributionSource caller, Uri uri, String mode, @Nullable IBinder signal)
      throws FileNotFoundException {
    return transport.openAssetFile(required(caller), uri, mode, signal);
  }

  @Override
  public @Nullable AssetFileDescriptor openTypedAssetFile(
      AttributionSource caller,
      Uri uri,
      String mimeTypeFilter,
      @Nullable Bundle options,
      @Nullable IBinder signal)
      throws FileNotFoundException {
    return transport.openTypedAssetFile(required(caller), uri, mimeTypeFilter, options, signal);
  }

  @Override
  public IBinder createCancellationSignal() {
    return transport.createCancellationSignal();
  }

  @Override
  public @Nullable Uri canonicalize(AttributionSource caller, Uri uri) {
    return transport.canonicalize(required(caller), uri);
  }

  @Override
  public void canonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback) {
    transport.canonicalizeAsync(required(caller), uri, callback);
  }

  @Override
  public @Nullable Uri uncanonicalize(AttributionSource caller, Uri uri) {
    return transport.uncanonicalize(required(caller), uri);
  }

  @Override
  public void uncanonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback) {
    transport.uncanonicalizeAsync(required(caller), uri, callback);
  }

  @Override
  public int refresh(
      AttributionSource caller, Uri uri, @Nullable Bundle extras, @Nullable IBinder signal) {
    return transport.refresh(required(caller), uri, extras, signal) ? 0 : -1;
  }

  @Override
  public int checkUriPermission(AttributionSource caller, Uri uri, int uid, int modeFlags) {
    return transport.checkUriPermission(required(caller), uri, uid, modeFlags);
  }

  /** A source's uid is checked as it is read (P37). Leaving it out must not avoid that check. */
  private static AttributionSource required(@Nullable AttributionSource caller) {
    if (caller == null) {
      throw new SecurityException(
          "Calling uid: " + Binder.getCallingUid() + " gave no attribution source");
    }
    return caller;
  }
}
