package android.content;

import android.content.pm.PackageManager;
import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.content.res.AssetFileDescriptor;
import android.content.res.Configuration;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.content.Pipes;
import dev.bindersim.sdk.internal.content.QueryArguments;
import dev.bindersim.sdk.internal.content.Transport;
import dev.bindersim.sdk.internal.content.UserUris;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.PrintWriter;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The base class of providers. The newer form of each method falls back on the older one (P36).
 * Callers never reach these methods directly: their calls pass through a {@link Transport}.
 */
public abstract class ContentProvider implements ContentInterface, ComponentCallbacks2 {
  private static final String TAG = "ContentProvider";
  private static final String DATA_COLUMN = "_data";

  static {
    Transport.installAccessor(provider -> provider.transport);
  }

  /** Fills the pipe of {@link #openPipeHelper}. */
  public interface PipeDataWriter<T> {
    void writeDataToPipe(
        ParcelFileDescriptor output,
        Uri uri,
        String mimeType,
        @Nullable Bundle options,
        @Nullable T args);
  }

  /** What {@link #clearCallingIdentity} put aside. */
  @SuppressWarnings("ClassCanBeStatic") // An inner class on Android.
  public final class CallingIdentity {
    private final long binderIdentity;
    private final @Nullable AttributionSource source;

    private CallingIdentity(long binderIdentity, @Nullable AttributionSource source) {
      this.binderIdentity = binderIdentity;
      this.source = source;
    }
  }

  private final Transport transport = new Transport(this);
  private volatile @Nullable Context context;
  private volatile @Nullable String readPermission;
  private volatile @Nullable String writePermission;
  private volatile PathPermission @Nullable [] pathPermissions;

  public ContentProvider() {}

  // Life cycle

  /** Takes the manifest's settings and runs {@link #onCreate}. Only the first call counts. */
  public void attachInfo(Context context, @Nullable ProviderInfo info) {
    if (this.context != null) {
      return;
    }
    this.context = context;
    if (info != null) {
      readPermission = info.readPermission;
      writePermission = info.writePermission;
      pathPermissions = info.pathPermissions;
      transport.gate().attach(info);
    }
    onCreate();
  }

  public abstract boolean onCreate();

  @Override
  public void onConfigurationChanged(Configuration newConfig) {}

  @Override
  public void onLowMemory() {}

  @Override
  public void onTrimMemory(int level) {}

  public void shutdown() {
    Log.w(
        TAG,
        "implement ContentProvider shutdown() to make sure all database connections are gracefully shutdown");
  }

  public void dump(FileDescriptor descriptor, PrintWriter writer, String[] args) {
    writer.println("nothing to dump");
  }

  protected boolean isTemporary() {
    return false;
  }

  public final @Nullable Context getContext() {
    return context;
  }

  public final Context requireContext() {
    Context attached = context;
    if (attached == null) {
      throw new IllegalStateException("Cannot find context from the provider.");
    }
    return attached;
  }

  // Settings

  public final @Nullable String getReadPermission() {
    return readPermission;
  }

  protected final void setReadPermission(@Nullable String permission) {
    readPermission = permission;
  }

  public final @Nullable String getWritePermission() {
    return writePermission;
  }

  protected final void setWritePermission(@Nullable String permission) {
    writePermission = permission;
  }

  public final PathPermission @Nullable [] getPathPermissions() {
    return pathPermissions;
  }

  protected final void setPathPermissions(PathPermission @Nullable [] permissions) {
    pathPermissions = permissions;
  }

  protected final void setAuthorities(@Nullable String authorities) {
    transport.gate().setAuthorities(authorities);
  }

  protected final boolean matchesOurAuthorities(String authority) {
    return transport.gate().serves(authority);
  }

  public final void setAppOps(int readOp, int writeOp) {
    transport.gate().setAppOps(readOp, writeOp);
  }

  // Who is calling

  /** The caller's claim, once its package is verified against the Binder uid (P38, P39). */
  public final @Nullable AttributionSource getCallingAttributionSource() {
    return transport.verifiedCallingSource();
  }

  public final @Nullable String getCallingPackage() {
    AttributionSource source = getCallingAttributionSource();
    return source == null ? null : source.getPackageName();
  }

  public final @Nullable String getCallingPackageUnchecked() {
    AttributionSource source = transport.callingSource();
    return source == null ? null : source.getPackageName();
  }

  public final @Nullable String getCallingAttributionTag() {
    AttributionSource source = transport.callingSource();
    return source == null ? null : source.getAttributionTag();
  }

  public void onCallingPackageChanged() {}

  public final CallingIdentity clearCallingIdentity() {
    return new CallingIdentity(Binder.clearCallingIdentity(), transport.swapCallingSource(null));
  }

  public final void restoreCallingIdentity(CallingIdentity identity) {
    Binder.restoreCallingIdentity(identity.binderIdentity);
    transport.setCallingSource(identity.source);
  }

  // Rows

  public abstract @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder);

  public @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder,
      @Nullable CancellationSignal signal) {
    return query(uri, projection, selection, selectionArgs, sortOrder);
  }

  @Override
  public @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable CancellationSignal signal) {
    return query(
        uri,
        projection,
        QueryArguments.selection(queryArgs),
        QueryArguments.selectionArgs(queryArgs),
        QueryArguments.sortOrder(queryArgs),
        signal);
  }

  public abstract @Nullable Uri insert(Uri uri, @Nullable ContentValues values);

  @Override
  public @Nullable Uri insert(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras) {
    return insert(uri, values);
  }

  /** The result of an insert that an app-op quietly refused. */
  public Uri rejectInsert(Uri uri, @Nullable ContentValues values) {
    return uri.buildUpon().appendPath("0").build();
  }

  @Override
  public int bulkInsert(Uri uri, ContentValues[] rows) {
    for (ContentValues row : rows) {
      insert(uri, row);
    }
    return rows.length;
  }

  public abstract int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] selectionArgs);

  @Override
  public int update(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras) {
    return update(
        uri, values, QueryArguments.selection(extras), QueryArguments.selectionArgs(extras));
  }

  public abstract int delete(
      Uri uri, @Nullable String selection, String @Nullable [] selectionArgs);

  @Override
  public int delete(Uri uri, @Nullable Bundle extras) {
    return delete(uri, QueryArguments.selection(extras), QueryArguments.selectionArgs(extras));
  }

  /** Runs the operations in order, with no transaction (P34). */
  public ContentProviderResult[] applyBatch(ArrayList<ContentProviderOperation> operations)
      throws OperationApplicationException {
    ContentProviderResult[] results = new ContentProviderResult[operations.size()];
    int done = 0;
    for (ContentProviderOperation operation : operations) {
      results[done] = operation.apply(this, results, done);
      done++;
    }
    return results;
  }

  @Override
  public ContentProviderResult[] applyBatch(
      String authority, ArrayList<ContentProviderOperation> operations)
      throws OperationApplicationException {
    return applyBatch(operations);
  }

  // Other calls

  /** No permission is checked before this method: the provider must do that itself (P33). */
  public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
    return null;
  }

  @Override
  public @Nullable Bundle call(
      String authority, String method, @Nullable String arg, @Nullable Bundle extras) {
    return call(method, arg, extras);
  }

  @Override
  public abstract @Nullable String getType(Uri uri);

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) {
    return null;
  }

  @Override
  public @Nullable Uri canonicalize(Uri uri) {
    return null;
  }

  @Override
  public @Nullable Uri uncanonicalize(Uri uri) {
    return uri;
  }

  @Override
  public boolean refresh(Uri uri, @Nullable Bundle extras, @Nullable CancellationSignal signal) {
    return false;
  }

  @Override
  public int checkUriPermission(Uri uri, int uid, int modeFlags) {
    return PackageManager.PERMISSION_DENIED;
  }

  // Files

  public @Nullable ParcelFileDescriptor openFile(Uri uri, String mode)
      throws FileNotFoundException {
    throw new FileNotFoundException("No files supported by provider at " + uri);
  }

  @Override
  public @Nullable ParcelFileDescriptor openFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return openFile(uri, mode);
  }

  public @Nullable AssetFileDescriptor openAssetFile(Uri uri, String mode)
      throws FileNotFoundException {
    ParcelFileDescriptor whole = openFile(uri, mode);
    return whole == null
        ? null
        : new AssetFileDescriptor(whole, 0, AssetFileDescriptor.UNKNOWN_LENGTH);
  }

  @Override
  public @Nullable AssetFileDescriptor openAssetFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return openAssetFile(uri, mode);
  }

  public @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String mimeTypeFilter, @Nullable Bundle options) throws FileNotFoundException {
    if (!"*/*".equals(mimeTypeFilter)) {
      String type = getType(uri);
      if (type == null || !ClipDescription.compareMimeTypes(type, mimeTypeFilter)) {
        throw new FileNotFoundException("Can't open " + uri + " as type " + mimeTypeFilter);
      }
    }
    return openAssetFile(uri, "r");
  }

  @Override
  public @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String mimeTypeFilter, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    return openTypedAssetFile(uri, mimeTypeFilter, options);
  }

  /** Opens the file that the {@code _data} column of the URI's only row names. */
  protected final ParcelFileDescriptor openFileHelper(Uri uri, String mode)
      throws FileNotFoundException {
    String path;
    try (Cursor rows = query(uri, new String[] {DATA_COLUMN}, null, null, null)) {
      if (rows == null || !rows.moveToFirst()) {
        throw new FileNotFoundException("No entry for " + uri);
      }
      if (rows.getCount() > 1) {
        throw new FileNotFoundException("Multiple items at " + uri);
      }
      int column = rows.getColumnIndex(DATA_COLUMN);
      path = column < 0 ? null : rows.getString(column);
    }
    if (path == null) {
      throw new FileNotFoundException("Column _data not found.");
    }
    return ParcelFileDescriptor.open(new File(path), ParcelFileDescriptor.parseMode(mode));
  }

  /** Returns the reading end of a pipe that {@code writer} fills on another thread. */
  public <T> ParcelFileDescriptor openPipeHelper(
      Uri uri,
      String mimeType,
      @Nullable Bundle options,
      @Nullable T args,
      PipeDataWriter<T> writer)
      throws FileNotFoundException {
    return Pipes.filledBy(output -> writer.writeDataToPipe(output, uri, mimeType, options, args));
  }

  // Users in URIs

  public static int getUserIdFromUri(@Nullable Uri uri, int defaultUserId) {
    return uri == null ? defaultUserId : UserUris.userOf(uri, defaultUserId);
  }

  public static @Nullable Uri getUriWithoutUserId(@Nullable Uri uri) {
    return uri == null ? null : UserUris.withoutUser(uri);
  }

  public static @Nullable Uri maybeAddUserId(@Nullable Uri uri, int userId) {
    return uri == null ? null : UserUris.withUser(uri, userId);
  }

  public static Uri createContentUriForUser(Uri contentUri, UserHandle user) {
    if (!ContentResolver.SCHEME_CONTENT.equals(contentUri.getScheme())) {
      throw new IllegalArgumentException("Given URI [" + contentUri + "] is not a content URI: ");
    }
    int userId = user.getIdentifier();
    if (UserUris.namesUser(contentUri)
        && !Integer.toString(userId).equals(contentUri.getUserInfo())) {
      throw new IllegalArgumentException(
          "Given URI ["
              + contentUri
              + "] already has a user ID, different from given user handle ["
              + userId
              + "]");
    }
    return UserUris.withUser(contentUri, userId);
  }
}
