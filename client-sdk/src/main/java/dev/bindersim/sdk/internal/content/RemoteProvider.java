package dev.bindersim.sdk.internal.content;

import android.content.AttributionSource;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentValues;
import android.content.OperationApplicationException;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteCallback;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.database.CursorDescriptor;
import dev.bindersim.sdk.internal.database.RemoteCursor;
import dev.bindersim.sdk.internal.database.RemoteCursors;
import java.io.FileNotFoundException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The client's end of the wire. */
public final class RemoteProvider implements ProviderHandle {
  private final IBinder binder;
  private final IContentProvider wire;

  public RemoteProvider(IBinder binder) {
    this.binder = binder;
    this.wire = Aidl.proxy(IContentProvider.class, binder);
  }

  @Override
  public IBinder binder() {
    return binder;
  }

  @Override
  public @Nullable Cursor query(
      AttributionSource caller,
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable IBinder signal)
      throws RemoteException {
    RemoteCursor cursor = RemoteCursors.newClient();
    Cursor attached = null;
    try {
      CursorDescriptor descriptor =
          wire.query(caller, uri, projection, queryArgs, cursor.observer(), signal);
      attached = descriptor == null ? null : cursor.attach(descriptor);
      return attached;
    } finally {
      if (attached == null) {
        cursor.close();
      }
    }
  }

  @Override
  public @Nullable String getType(Uri uri) throws RemoteException {
    return wire.getType(uri);
  }

  @Override
  public void getTypeAsync(Uri uri, RemoteCallback callback) throws RemoteException {
    wire.getTypeAsync(uri, callback);
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) throws RemoteException {
    return wire.getStreamTypes(uri, mimeTypeFilter);
  }

  @Override
  public @Nullable Uri insert(
      AttributionSource caller, Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException {
    return wire.insert(caller, uri, Objects.requireNonNull(values, "values"), extras);
  }

  @Override
  public int bulkInsert(AttributionSource caller, Uri uri, ContentValues[] values)
      throws RemoteException {
    return wire.bulkInsert(caller, uri, values);
  }

  @Override
  public int update(
      AttributionSource caller, Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException {
    return wire.update(caller, uri, Objects.requireNonNull(values, "values"), extras);
  }

  @Override
  public int delete(AttributionSource caller, Uri uri, @Nullable Bundle extras)
      throws RemoteException {
    return wire.delete(caller, uri, extras);
  }

  @Override
  public ContentProviderResult[] applyBatch(
      AttributionSource caller, String authority, List<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException {
    return wire.applyBatch(caller, authority, operations);
  }

  @Override
  public @Nullable Bundle call(
      AttributionSource caller,
      String authority,
      String method,
      @Nullable String arg,
      @Nullable Bundle extras)
      throws RemoteException {
    return wire.call(caller, authority, method, arg, extras);
  }

  @Override
  public @Nullable ParcelFileDescriptor openFile(
      AttributionSource caller, Uri uri, String mode, @Nullable IBinder signal)
      throws RemoteException, FileNotFoundException {
    return wire.openFile(caller, uri, mode, signal);
  }

  @Override
  public @Nullable AssetFileDescriptor openAssetFile(
      AttributionSource caller, Uri uri, String mode, @Nullable IBinder signal)
      throws RemoteException, FileNotFoundException {
    return wire.openAssetFile(caller, uri, mode, signal);
  }

  @Override
  public @Nullable AssetFileDescriptor openTypedAssetFile(
      AttributionSource caller,
      Uri uri,
      String mimeTypeFilter,
      @Nullable Bundle options,
      @Nullable IBinder signal)
      throws RemoteException, FileNotFoundException {
    return wire.openTypedAssetFile(caller, uri, mimeTypeFilter, options, signal);
  }

  @Override
  public IBinder createCancellationSignal() throws RemoteException {
    return wire.createCancellationSignal();
  }

  @Override
  public @Nullable Uri canonicalize(AttributionSource caller, Uri uri) throws RemoteException {
    return wire.canonicalize(caller, uri);
  }

  @Override
  public void canonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback)
      throws RemoteException {
    wire.canonicalizeAsync(caller, uri, callback);
  }

  @Override
  public @Nullable Uri uncanonicalize(AttributionSource caller, Uri uri) throws RemoteException {
    return wire.uncanonicalize(caller, uri);
  }

  @Override
  public void uncanonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback)
      throws RemoteException {
    wire.uncanonicalizeAsync(caller, uri, callback);
  }

  @Override
  public boolean refresh(
      AttributionSource caller, Uri uri, @Nullable Bundle extras, @Nullable IBinder signal)
      throws RemoteException {
    return wire.refresh(caller, uri, extras, signal) == 0;
  }

  @Override
  public int checkUriPermission(AttributionSource caller, Uri uri, int uid, int modeFlags)
      throws RemoteException {
    return wire.checkUriPermission(caller, uri, uid, modeFlags);
  }

  /** Android's name for this object, which shows in its log lines (D16, D31). */
  @Override
  public String toString() {
    return "android.content.ContentProviderProxy@" + Integer.toHexString(hashCode());
  }
}
