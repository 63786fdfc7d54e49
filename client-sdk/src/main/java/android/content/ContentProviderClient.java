package android.content;

import static java.util.Objects.requireNonNull;

import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.content.Cancellation;
import dev.bindersim.sdk.internal.content.ProviderHandle;
import dev.bindersim.sdk.internal.content.ProviderReference;
import dev.bindersim.sdk.internal.content.QueryArguments;
import dev.bindersim.sdk.internal.content.ReferencingCursor;
import dev.bindersim.sdk.internal.content.Transport;
import dev.bindersim.sdk.internal.watch.OpenResources;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One reference to one provider, held until it is closed. Calls are never retried, and the cursors
 * and descriptors that they return hold no reference of their own (P51).
 */
public class ContentProviderClient implements ContentInterface, AutoCloseable {
  private final ProviderReference reference;
  private final ProviderHandle provider;
  private final AttributionSource caller;
  private final String authority;
  private volatile long patienceMillis;

  ContentProviderClient(ProviderReference reference, AttributionSource caller, String authority) {
    this.reference = reference;
    this.provider = reference.provider();
    this.caller = caller;
    this.authority = authority;
    if (Watch.on()) {
      OpenResources.opened("provider client", reference, ProviderReference::isHeld);
    }
  }

  /** Asks for an ANR of the provider's host whenever a call takes longer than this (D31). */
  public void setDetectNotResponding(long timeoutMillis) {
    patienceMillis = timeoutMillis;
  }

  public @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder)
      throws RemoteException {
    return query(uri, projection, selection, selectionArgs, sortOrder, null);
  }

  public @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder,
      @Nullable CancellationSignal signal)
      throws RemoteException {
    return query(uri, projection, QueryArguments.of(selection, selectionArgs, sortOrder), signal);
  }

  @Override
  public @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable CancellationSignal signal)
      throws RemoteException {
    requireNonNull(uri, "url");
    Cursor cursor = watched(() -> provider.query(caller, uri, projection, queryArgs, link(signal)));
    return cursor == null ? null : new ReferencingCursor(cursor, null);
  }

  @Override
  public @Nullable String getType(Uri uri) throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.getType(uri));
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) throws RemoteException {
    requireNonNull(uri, "url");
    requireNonNull(mimeTypeFilter, "mimeTypeFilter");
    return watched(() -> provider.getStreamTypes(uri, mimeTypeFilter));
  }

  @Override
  public final @Nullable Uri canonicalize(Uri uri) throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.canonicalize(caller, uri));
  }

  @Override
  public final @Nullable Uri uncanonicalize(Uri uri) throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.uncanonicalize(caller, uri));
  }

  @Override
  public boolean refresh(Uri uri, @Nullable Bundle extras, @Nullable CancellationSignal signal)
      throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.refresh(caller, uri, extras, link(signal)));
  }

  @Override
  public int checkUriPermission(Uri uri, int uid, int modeFlags) throws RemoteException {
    requireNonNull(uri, "uri");
    return watched(() -> provider.checkUriPermission(caller, uri, uid, modeFlags));
  }

  public @Nullable Uri insert(Uri uri, @Nullable ContentValues values) throws RemoteException {
    return insert(uri, values, null);
  }

  @Override
  public @Nullable Uri insert(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.insert(caller, uri, values, extras));
  }

  @Override
  public int bulkInsert(Uri uri, ContentValues[] values) throws RemoteException {
    requireNonNull(uri, "url");
    requireNonNull(values, "initialValues");
    return watched(() -> provider.bulkInsert(caller, uri, values));
  }

  public int delete(Uri uri, @Nullable String selection, String @Nullable [] selectionArgs)
      throws RemoteException {
    return delete(uri, QueryArguments.of(selection, selectionArgs, null));
  }

  @Override
  public int delete(Uri uri, @Nullable Bundle extras) throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.delete(caller, uri, extras));
  }

  public int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] selectionArgs)
      throws RemoteException {
    return update(uri, values, QueryArguments.of(selection, selectionArgs, null));
  }

  @Override
  public int update(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException {
    requireNonNull(uri, "url");
    return watched(() -> provider.update(caller, uri, values, extras));
  }

  public @Nullable ParcelFileDescriptor openFile(Uri uri, String mode)
      throws RemoteException, FileNotFoundException {
    return openFile(uri, mode, null);
  }

  @Override
  public @Nullable ParcelFileDescriptor openFile(
      Uri uri, String mode, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException {
    requireNonNull(uri, "url");
    requireNonNull(mode, "mode");
    return watched(() -> provider.openFile(caller, uri, mode, link(signal)));
  }

  public @Nullable AssetFileDescriptor openAssetFile(Uri uri, String mode)
      throws RemoteException, FileNotFoundException {
    return openAssetFile(uri, mode, null);
  }

  @Override
  public @Nullable AssetFileDescriptor openAssetFile(
      Uri uri, String mode, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException {
    requireNonNull(uri, "url");
    requireNonNull(mode, "mode");
    return watched(() -> provider.openAssetFile(caller, uri, mode, link(signal)));
  }

  public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
      Uri uri, String mimeType, @Nullable Bundle options)
      throws RemoteException, FileNotFoundException {
    return openTypedAssetFile(uri, mimeType, options, null);
  }

  public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
      Uri uri, String mimeType, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException {
    return openTypedAssetFile(uri, mimeType, options, signal);
  }

  @Override
  public final @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String mimeTypeFilter, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException {
    requireNonNull(uri, "uri");
    requireNonNull(mimeTypeFilter, "mimeTypeFilter");
    return watched(
        () -> provider.openTypedAssetFile(caller, uri, mimeTypeFilter, options, link(signal)));
  }

  public ContentProviderResult[] applyBatch(ArrayList<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException {
    return applyBatch(authority, operations);
  }

  @Override
  public ContentProviderResult[] applyBatch(
      String authority, ArrayList<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException {
    requireNonNull(operations, "operations");
    return watched(() -> provider.applyBatch(caller, authority, operations));
  }

  public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras)
      throws RemoteException {
    return call(authority, method, arg, extras);
  }

  @Override
  public @Nullable Bundle call(
      String authority, String method, @Nullable String arg, @Nullable Bundle extras)
      throws RemoteException {
    requireNonNull(authority, "authority");
    requireNonNull(method, "method");
    return watched(() -> provider.call(caller, authority, method, arg, extras));
  }

  /** The provider itself if it runs in this process, else null. */
  public @Nullable ContentProvider getLocalContentProvider() {
    return provider instanceof Transport local ? local.provider() : null;
  }

  @Override
  public void close() {
    releaseReference();
  }

  public boolean release() {
    return releaseReference();
  }

  private boolean releaseReference() {
    patienceMillis = 0;
    return reference.release();
  }

  private @Nullable IBinder link(@Nullable CancellationSignal signal) throws RemoteException {
    return Cancellation.link(signal, provider);
  }

  private <T extends @Nullable Object, E extends Exception> T watched(
      ProviderReference.Call<T, E> call) throws RemoteException, E {
    return reference.watch(patienceMillis, call);
  }
}
