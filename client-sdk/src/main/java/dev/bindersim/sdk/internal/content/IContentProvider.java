package dev.bindersim.sdk.internal.content;

import android.content.AttributionSource;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentValues;
import android.content.OperationApplicationException;
import android.content.res.AssetFileDescriptor;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteCallback;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.DatabaseExceptions;
import dev.bindersim.sdk.internal.binder.Oneway;
import dev.bindersim.sdk.internal.database.CursorDescriptor;
import java.io.FileNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A provider as it is called over Binder. Only {@link RemoteProvider} and {@link ProviderStub} deal
 * with it, and the activity manager for getType. A {@code signal} comes from {@link
 * #createCancellationSignal}.
 */
@DatabaseExceptions
public interface IContentProvider {
  @Nullable CursorDescriptor query(
      AttributionSource caller,
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      IBinder observer,
      @Nullable IBinder signal)
      throws RemoteException;

  @Nullable String getType(Uri uri) throws RemoteException;

  /** Answers as {@link AsyncReply} reads it (B20, B39). */
  @Oneway
  void getTypeAsync(Uri uri, RemoteCallback callback) throws RemoteException;

  String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) throws RemoteException;

  @Nullable Uri insert(
      AttributionSource caller, Uri uri, ContentValues values, @Nullable Bundle extras)
      throws RemoteException;

  int bulkInsert(AttributionSource caller, Uri uri, ContentValues[] values) throws RemoteException;

  int update(AttributionSource caller, Uri uri, ContentValues values, @Nullable Bundle extras)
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

  @Oneway
  void canonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback)
      throws RemoteException;

  @Nullable Uri uncanonicalize(AttributionSource caller, Uri uri) throws RemoteException;

  @Oneway
  void uncanonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback)
      throws RemoteException;

  /** 0 for success, so that an empty reply reads as true (B38). */
  int refresh(AttributionSource caller, Uri uri, @Nullable Bundle extras, @Nullable IBinder signal)
      throws RemoteException;

  int checkUriPermission(AttributionSource caller, Uri uri, int uid, int modeFlags)
      throws RemoteException;
}
