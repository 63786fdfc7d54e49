package android.content;

import static java.util.Objects.requireNonNull;

import android.content.pm.PackageManager;
import android.content.res.AssetFileDescriptor;
import android.database.ContentObserver;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.content.Closeables;
import dev.bindersim.sdk.internal.content.Observers;
import dev.bindersim.sdk.internal.content.ProviderReference;
import dev.bindersim.sdk.internal.content.QueryArguments;
import dev.bindersim.sdk.internal.content.ResolverCalls;
import dev.bindersim.sdk.internal.content.UserUris;
import dev.bindersim.sdk.internal.res.PackageResources;
import dev.bindersim.sdk.internal.uri.UriGrantClient;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An app's way to all providers. When a call fails with a RemoteException, most methods answer
 * quietly with null, 0 or -1 (P49). The sync adapter methods are absent.
 */
public abstract class ContentResolver implements ContentInterface {
  public static final String SCHEME_ANDROID_RESOURCE = "android.resource";
  public static final String SCHEME_CONTENT = "content";
  public static final String SCHEME_FILE = "file";

  public static final String ANY_CURSOR_ITEM_TYPE = "vnd.android.cursor.item/*";
  public static final String CURSOR_DIR_BASE_TYPE = "vnd.android.cursor.dir";
  public static final String CURSOR_ITEM_BASE_TYPE = "vnd.android.cursor.item";

  public static final String QUERY_ARG_GROUP_COLUMNS = "android:query-arg-group-columns";
  public static final String QUERY_ARG_LIMIT = "android:query-arg-limit";
  public static final String QUERY_ARG_OFFSET = "android:query-arg-offset";
  public static final String QUERY_ARG_SORT_COLLATION = "android:query-arg-sort-collation";
  public static final String QUERY_ARG_SORT_COLUMNS = "android:query-arg-sort-columns";
  public static final String QUERY_ARG_SORT_DIRECTION = "android:query-arg-sort-direction";
  public static final String QUERY_ARG_SORT_LOCALE = "android:query-arg-sort-locale";
  public static final String QUERY_ARG_SQL_GROUP_BY = "android:query-arg-sql-group-by";
  public static final String QUERY_ARG_SQL_HAVING = "android:query-arg-sql-having";
  public static final String QUERY_ARG_SQL_LIMIT = "android:query-arg-sql-limit";
  public static final String QUERY_ARG_SQL_SELECTION = "android:query-arg-sql-selection";
  public static final String QUERY_ARG_SQL_SELECTION_ARGS = "android:query-arg-sql-selection-args";
  public static final String QUERY_ARG_SQL_SORT_ORDER = "android:query-arg-sql-sort-order";
  public static final int QUERY_SORT_DIRECTION_ASCENDING = 0;
  public static final int QUERY_SORT_DIRECTION_DESCENDING = 1;

  public static final String EXTRA_HONORED_ARGS = "android.content.extra.HONORED_ARGS";
  public static final String EXTRA_REFRESH_SUPPORTED = "android.content.extra.REFRESH_SUPPORTED";
  public static final String EXTRA_SIZE = "android.content.extra.SIZE";
  public static final String EXTRA_TOTAL_COUNT = "android.content.extra.TOTAL_COUNT";

  public static final int NOTIFY_DELETE = 16;
  public static final int NOTIFY_INSERT = 4;
  public static final int NOTIFY_NO_DELAY = 32768;
  public static final int NOTIFY_SKIP_NOTIFY_FOR_DESCENDANTS = 2;
  public static final int NOTIFY_SYNC_TO_NETWORK = 1;
  public static final int NOTIFY_UPDATE = 8;

  private final Context context;
  private final ResolverCalls references;

  /** Where calls go: {@code references}, or what this resolver wraps. */
  private final ContentInterface target;

  public ContentResolver(@Nullable Context context) {
    this(context, null);
  }

  private ContentResolver(@Nullable Context context, @Nullable ContentInterface wrapped) {
    this.context = context == null ? RunningApp.get().initialPackage().newContext() : context;
    this.references = new ResolverCalls(this.context);
    this.target = wrapped == null ? references : wrapped;
  }

  /** A resolver that sends every call straight to {@code provider}, past both gates. */
  public static ContentResolver wrap(ContentProvider provider) {
    return new ContentResolver(null, requireNonNull(provider)) {};
  }

  /** A resolver that sends every call through {@code client}. */
  public static ContentResolver wrap(ContentProviderClient client) {
    return new ContentResolver(null, requireNonNull(client)) {};
  }

  public String getPackageName() {
    return context.getOpPackageName();
  }

  public int getUserId() {
    return context.getUserId();
  }

  // Rows

  public final @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder) {
    return query(uri, projection, selection, selectionArgs, sortOrder, null);
  }

  public final @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String sortOrder,
      @Nullable CancellationSignal signal) {
    return query(uri, projection, QueryArguments.of(selection, selectionArgs, sortOrder), signal);
  }

  @Override
  public final @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable CancellationSignal signal) {
    return orNull(() -> target.query(requireNonNull(uri, "uri"), projection, queryArgs, signal));
  }

  public final @Nullable Uri insert(Uri uri, @Nullable ContentValues values) {
    return insert(uri, values, null);
  }

  @Override
  public final @Nullable Uri insert(
      Uri uri, @Nullable ContentValues values, @Nullable Bundle extras) {
    return orNull(() -> target.insert(requireNonNull(uri, "url"), values, extras));
  }

  @Override
  public final int bulkInsert(Uri uri, ContentValues[] values) {
    return orElse(
        0, () -> target.bulkInsert(requireNonNull(uri, "url"), requireNonNull(values, "values")));
  }

  public final int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] selectionArgs) {
    return update(uri, values, QueryArguments.of(selection, selectionArgs, null));
  }

  @Override
  public final int update(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras) {
    return orElse(failedCount(), () -> target.update(requireNonNull(uri, "uri"), values, extras));
  }

  public final int delete(Uri uri, @Nullable String selection, String @Nullable [] selectionArgs) {
    return delete(uri, QueryArguments.of(selection, selectionArgs, null));
  }

  @Override
  public final int delete(Uri uri, @Nullable Bundle extras) {
    return orElse(failedCount(), () -> target.delete(requireNonNull(uri, "url"), extras));
  }

  @Override
  public ContentProviderResult[] applyBatch(
      String authority, ArrayList<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException {
    return target.applyBatch(
        requireNonNull(authority, "authority"), requireNonNull(operations, "operations"));
  }

  // Other calls

  public final @Nullable Bundle call(
      Uri uri, String method, @Nullable String arg, @Nullable Bundle extras) {
    return call(requireNonNull(uri.getAuthority(), "authority"), method, arg, extras);
  }

  @Override
  public final @Nullable Bundle call(
      String authority, String method, @Nullable String arg, @Nullable Bundle extras) {
    return orNull(
        () ->
            target.call(
                requireNonNull(authority, "authority"),
                requireNonNull(method, "method"),
                arg,
                extras));
  }

  @Override
  public final @Nullable String getType(Uri uri) {
    return orNull(() -> target.getType(requireNonNull(uri, "url")));
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) {
    return orNull(
        () ->
            target.getStreamTypes(
                requireNonNull(uri, "url"), requireNonNull(mimeTypeFilter, "mimeTypeFilter")));
  }

  @Override
  public final @Nullable Uri canonicalize(Uri uri) {
    return orNull(() -> target.canonicalize(requireNonNull(uri, "url")));
  }

  @Override
  public final @Nullable Uri uncanonicalize(Uri uri) {
    return orNull(() -> target.uncanonicalize(requireNonNull(uri, "url")));
  }

  @Override
  public final boolean refresh(
      Uri uri, @Nullable Bundle extras, @Nullable CancellationSignal signal) {
    return orElse(false, () -> target.refresh(requireNonNull(uri, "url"), extras, signal));
  }

  @Override
  public int checkUriPermission(Uri uri, int uid, int modeFlags) {
    return orElse(
        PackageManager.PERMISSION_DENIED,
        () -> target.checkUriPermission(requireNonNull(uri, "uri"), uid, modeFlags));
  }

  // Files

  public final @Nullable InputStream openInputStream(Uri uri) throws FileNotFoundException {
    if (SCHEME_ANDROID_RESOURCE.equals(uri.getScheme())) {
      return PackageResources.openStream(uri);
    }
    AssetFileDescriptor asset = openAssetFile(uri, "r", null);
    try {
      return asset == null ? null : asset.createInputStream();
    } catch (IOException e) {
      throw noStream(asset);
    }
  }

  public final @Nullable OutputStream openOutputStream(Uri uri) throws FileNotFoundException {
    return openOutputStream(uri, "w");
  }

  public final @Nullable OutputStream openOutputStream(Uri uri, String mode)
      throws FileNotFoundException {
    AssetFileDescriptor asset = openAssetFile(uri, mode, null);
    try {
      return asset == null ? null : asset.createOutputStream();
    } catch (IOException e) {
      throw noStream(asset);
    }
  }

  @Override
  public final @Nullable ParcelFileDescriptor openFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return orNull(
        () -> target.openFile(requireNonNull(uri, "uri"), requireNonNull(mode, "mode"), signal));
  }

  public final @Nullable ParcelFileDescriptor openFileDescriptor(Uri uri, String mode)
      throws FileNotFoundException {
    return openFile(uri, mode, null);
  }

  public final @Nullable ParcelFileDescriptor openFileDescriptor(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return openFile(uri, mode, signal);
  }

  @Override
  public final @Nullable AssetFileDescriptor openAssetFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return orNull(
        () ->
            target.openAssetFile(requireNonNull(uri, "uri"), requireNonNull(mode, "mode"), signal));
  }

  public final @Nullable AssetFileDescriptor openAssetFileDescriptor(Uri uri, String mode)
      throws FileNotFoundException {
    return openAssetFile(uri, mode, null);
  }

  public final @Nullable AssetFileDescriptor openAssetFileDescriptor(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return openAssetFile(uri, mode, signal);
  }

  @Override
  public final @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String mimeType, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    return orNull(
        () ->
            target.openTypedAssetFile(
                requireNonNull(uri, "uri"), requireNonNull(mimeType, "mimeType"), options, signal));
  }

  public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
      Uri uri, String mimeType, @Nullable Bundle options) throws FileNotFoundException {
    return openTypedAssetFile(uri, mimeType, options, null);
  }

  public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
      Uri uri, String mimeType, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    return openTypedAssetFile(uri, mimeType, options, signal);
  }

  // Clients

  /** A stable client: this process is killed if the provider dies while it is open (D14). */
  public final @Nullable ContentProviderClient acquireContentProviderClient(Uri uri) {
    return client(ResolverCalls.contentAuthority(requireNonNull(uri, "uri")), true);
  }

  public final @Nullable ContentProviderClient acquireContentProviderClient(String authority) {
    return client(requireNonNull(authority, "name"), true);
  }

  /** An unstable client: its calls throw DeadObjectException once the provider has died. */
  public final @Nullable ContentProviderClient acquireUnstableContentProviderClient(Uri uri) {
    return client(ResolverCalls.contentAuthority(requireNonNull(uri, "uri")), false);
  }

  public final @Nullable ContentProviderClient acquireUnstableContentProviderClient(
      String authority) {
    return client(requireNonNull(authority, "name"), false);
  }

  // Observers

  public final void registerContentObserver(
      Uri uri, boolean notifyForDescendants, ContentObserver observer) {
    registerContentObserver(
        UserUris.withoutUser(requireNonNull(uri, "uri")),
        notifyForDescendants,
        observer,
        UserUris.userOf(uri, getUserId()));
  }

  public final void registerContentObserver(
      Uri uri, boolean notifyForDescendants, ContentObserver observer, int userId) {
    Observers.register(
        context, uri, notifyForDescendants, requireNonNull(observer, "observer"), userId);
  }

  public final void unregisterContentObserver(ContentObserver observer) {
    Observers.unregister(requireNonNull(observer, "observer"));
  }

  public void notifyChange(Uri uri, @Nullable ContentObserver observer) {
    notifyChange(uri, observer, true);
  }

  public void notifyChange(Uri uri, @Nullable ContentObserver observer, boolean syncToNetwork) {
    notifyChange(uri, observer, syncToNetwork ? NOTIFY_SYNC_TO_NETWORK : 0);
  }

  public void notifyChange(Uri uri, @Nullable ContentObserver observer, int flags) {
    notifyChange(List.of(requireNonNull(uri, "uri")), observer, flags);
  }

  public void notifyChange(Collection<Uri> uris, @Nullable ContentObserver observer, int flags) {
    Observers.notifyChange(context, requireNonNull(uris, "uris"), observer, flags);
  }

  // Persisted grants

  public void takePersistableUriPermission(Uri uri, int modeFlags) {
    UriGrantClient.takePersistableUriPermission(requireNonNull(uri, "uri"), modeFlags, getUserId());
  }

  public void releasePersistableUriPermission(Uri uri, int modeFlags) {
    UriGrantClient.releasePersistableUriPermission(
        requireNonNull(uri, "uri"), modeFlags, getUserId());
  }

  public List<UriPermission> getPersistedUriPermissions() {
    return UriGrantClient.getPersistedUriPermissions(getPackageName());
  }

  public List<UriPermission> getOutgoingPersistedUriPermissions() {
    return UriGrantClient.getOutgoingPersistedUriPermissions(getPackageName());
  }

  private @Nullable ContentProviderClient client(@Nullable String authority, boolean stable) {
    if (isWrapper()) {
      throw new UnsupportedOperationException("A resolver made by wrap() acquires no providers");
    }
    if (authority == null) {
      return null;
    }
    ProviderReference reference = references.acquire(authority, stable);
    return reference == null
        ? null
        : new ContentProviderClient(reference, context.getAttributionSource(), authority);
  }

  private boolean isWrapper() {
    return !(target instanceof ResolverCalls);
  }

  private int failedCount() {
    return isWrapper() ? 0 : -1;
  }

  private static FileNotFoundException noStream(@Nullable AssetFileDescriptor asset) {
    if (asset != null) {
      Closeables.closeOrLog(asset);
    }
    return new FileNotFoundException("Unable to create stream");
  }

  private static <T, E extends Exception> @Nullable T orNull(
      ProviderReference.Call<@Nullable T, E> call) throws E {
    try {
      return call.run();
    } catch (RemoteException e) {
      return null;
    }
  }

  private static <T> T orElse(T failed, ProviderReference.Call<T, RuntimeException> call) {
    return Objects.requireNonNullElse(orNull(call), failed);
  }
}
