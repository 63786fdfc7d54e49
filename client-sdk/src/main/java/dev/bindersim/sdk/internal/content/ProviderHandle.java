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
import java.io.FileNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a client calls: a {@link Transport} in its own process, which throws straight through (B40),
 * or a {@link RemoteProvider}.
 */
public interface ProviderHandle {
  /** The provider's identity: one binder for each instance. */
  IBinder binder();

  @Nullable Cursor query(
      AttributionSource caller,
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable IBinder signal)
      throws RemoteException;

  @Nullable String getType(Uri uri) throws RemoteException;

  void getTypeAsync(Uri uri, RemoteCallback callback) throws RemoteException;

  String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) throws RemoteException;

  @Nullable Uri insert(
      AttributionSource caller, Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException;

  int bulkInsert(AttributionSource caller, Uri uri, ContentValues[] values) throws RemoteException;

  int update(
      AttributionSource caller, Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException;

  int delete(AttributionSource caller, Uri uri, @Nullable Bundle extras) throws RemoteException;

  ContentProviderResult[] applyBatch(
      AttributionSource caller, String authority, List<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException;

  @Nullable Bundle call(
      AttributionSource caller,
      String authority,
      String method,
      @Nullable String arg,
      @Nullable Bundle extras)
      throws RemoteException;

  @Nullable ParcelFileDescriptor openFile(
      AttributionSource caller, Uri uri, String mode, @Nullable IBinder signal)
      throws RemoteException, FileNotFoundException;

  @Nullable AssetFileDescriptor openAssetFile(
      AttributionSource caller, Uri uri, String mode, @Nullable IBinder signal)
      throws RemoteException, FileNotFoundException;

  @Nullable AssetFileDescriptor openTypedAssetFile(
      AttributionSource caller,
      Uri uri,
      String mimeTypeFilter,
      @Nullable Bundle options,
      @Nullable IBinder signal)
      throws RemoteException, FileNotFoundException;

  IBinder createCancellationSignal() throws RemoteException;

  @Nullable Uri canonicalize(AttributionSource caller, Uri uri) throws RemoteException;

  void canonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback)
      throws RemoteException;

  @Nullable Uri uncanonicalize(AttributionSource caller, Uri uri) throws RemoteException;

  void uncanonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback)
      throws RemoteException;

  boolean refresh(
      AttributionSource caller, Uri uri, @Nullable Bundle extras, @Nullable IBinder signal)
      throws RemoteException;

  int checkUriPermission(AttributionSource caller, Uri uri, int uid, int modeFlags)
      throws RemoteException;
}
