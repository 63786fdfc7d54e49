package android.content;

import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The calls that a provider, a client of one provider, and a resolver have in common. */
public interface ContentInterface {
  @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable CancellationSignal signal)
      throws RemoteException;

  @Nullable String getType(Uri uri) throws RemoteException;

  String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) throws RemoteException;

  @Nullable Uri canonicalize(Uri uri) throws RemoteException;

  @Nullable Uri uncanonicalize(Uri uri) throws RemoteException;

  boolean refresh(Uri uri, @Nullable Bundle extras, @Nullable CancellationSignal signal)
      throws RemoteException;

  int checkUriPermission(Uri uri, int uid, int modeFlags) throws RemoteException;

  @Nullable Uri insert(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException;

  int bulkInsert(Uri uri, ContentValues[] values) throws RemoteException;

  int delete(Uri uri, @Nullable Bundle extras) throws RemoteException;

  int update(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException;

  @Nullable ParcelFileDescriptor openFile(Uri uri, String mode, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException;

  @Nullable AssetFileDescriptor openAssetFile(
      Uri uri, String mode, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException;

  @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String mimeTypeFilter, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws RemoteException, FileNotFoundException;

  ContentProviderResult[] applyBatch(
      String authority, ArrayList<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException;

  @Nullable Bundle call(
      String authority, String method, @Nullable String arg, @Nullable Bundle extras)
      throws RemoteException;
}
