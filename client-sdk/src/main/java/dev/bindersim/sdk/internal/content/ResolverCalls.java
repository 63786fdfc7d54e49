package dev.bindersim.sdk.internal.content;

import android.content.AttributionSource;
import android.content.ContentInterface;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.OperationApplicationException;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.binder.Aidl;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A ContentResolver's calls: which reference each takes, which are retried, and what a missing
 * provider gives (P49). What a failed call gives is up to the resolver.
 */
public final class ResolverCalls implements ContentInterface {
  private static final long ASYNC_TIMEOUT_MILLIS = 3000;
  private static final long SIDE_DOOR_TIMEOUT_MILLIS = 23_000;

  private final Context context;

  public ResolverCalls(Context context) {
    this.context = context;
  }

  private @Nullable ProviderReference acquire(Uri uri, boolean stable) {
    String authority = contentAuthority(uri);
    return authority == null ? null : acquire(authority, stable);
  }

  public @Nullable ProviderReference acquire(String authority, boolean stable) {
    ProviderCache cache = RunningApp.get().providers();
    ProviderHandle provider =
        cache.acquire(
            context.getOpPackageName(),
            UserUris.withoutUser(authority),
            UserUris.userOf(authority, context.getUserId()),
            stable);
    return provider == null ? null : new ProviderReference(cache, provider, stable);
  }

  @Override
  public @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable CancellationSignal signal)
      throws RemoteException {
    try (Attempts attempts = new Attempts(uri, signal)) {
      Cursor cursor =
          attempts.run(
              (provider, remoteSignal) ->
                  provider.query(caller(), uri, projection, queryArgs, remoteSignal));
      if (cursor == null) {
        return null;
      }
      try {
        // Runs a lazy local query now, so that it fails here and can still be cancelled.
        cursor.getCount();
        return new ReferencingCursor(cursor, attempts.takeStableReference());
      } catch (RuntimeException e) {
        cursor.close();
        throw e;
      }
    }
  }

  @Override
  public @Nullable String getType(Uri uri) throws RemoteException {
    String authority = contentAuthority(uri);
    if (!ContentResolver.SCHEME_CONTENT.equals(uri.getScheme())) {
      return null;
    }
    int userId = UserUris.userOf(uri, context.getUserId());
    ProviderCache cache = RunningApp.get().providers();
    ProviderHandle cached =
        authority == null
            ? null
            : cache.acquireCached(UserUris.withoutUser(authority), userId, true);
    AsyncReply reply = new AsyncReply();
    try {
      if (cached == null) {
        Aidl.service(IActivityManager.class, IActivityManager.NAME)
            .getProviderMimeTypeAsync(UserUris.withoutUser(uri), userId, reply.callback());
      } else {
        cached.getTypeAsync(uri, reply.callback());
      }
      return reply.await(
          String.class,
          "the type of " + uri,
          cached == null ? SIDE_DOOR_TIMEOUT_MILLIS : ASYNC_TIMEOUT_MILLIS);
    } catch (RuntimeException e) {
      Log.w("ContentResolver", "Failed to get type for: " + uri + " (" + e.getMessage() + ")");
      return null;
    } finally {
      if (cached != null) {
        cache.release(cached, true);
      }
    }
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String mimeTypeFilter) throws RemoteException {
    try (ProviderReference held = acquire(uri, true)) {
      return held == null ? null : held.provider().getStreamTypes(uri, mimeTypeFilter);
    }
  }

  @Override
  public @Nullable Uri canonicalize(Uri uri) throws RemoteException {
    try (ProviderReference held = acquire(uri, true)) {
      if (held == null) {
        return null;
      }
      AsyncReply reply = new AsyncReply();
      held.provider().canonicalizeAsync(caller(), uri, reply.callback());
      return reply.await(Uri.class, "the canonical form of " + uri, ASYNC_TIMEOUT_MILLIS);
    }
  }

  @Override
  public @Nullable Uri uncanonicalize(Uri uri) throws RemoteException {
    try (ProviderReference held = acquire(uri, true)) {
      if (held == null) {
        return null;
      }
      AsyncReply reply = new AsyncReply();
      held.provider().uncanonicalizeAsync(caller(), uri, reply.callback());
      return reply.await(Uri.class, "the local form of " + uri, ASYNC_TIMEOUT_MILLIS);
    }
  }

  @Override
  public boolean refresh(Uri uri, @Nullable Bundle extras, @Nullable CancellationSignal signal)
      throws RemoteException {
    try (ProviderReference held = acquire(uri, true)) {
      return held != null
          && held.provider()
              .refresh(caller(), uri, extras, Cancellation.link(signal, held.provider()));
    }
  }

  @Override
  public int checkUriPermission(Uri uri, int uid, int modeFlags) throws RemoteException {
    try (ProviderReference held =
        Objects.requireNonNull(acquire(uri, false), () -> "No content provider: " + uri)) {
      return held.watch(0, () -> held.provider().checkUriPermission(caller(), uri, uid, modeFlags));
    }
  }

  @Override
  public @Nullable Uri insert(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException {
    try (ProviderReference held = known(acquire(uri, true), "URL", uri)) {
      return held.provider().insert(caller(), uri, values, extras);
    }
  }

  @Override
  public int bulkInsert(Uri uri, ContentValues[] values) throws RemoteException {
    try (ProviderReference held = known(acquire(uri, true), "URL", uri)) {
      return held.provider().bulkInsert(caller(), uri, values);
    }
  }

  @Override
  public int delete(Uri uri, @Nullable Bundle extras) throws RemoteException {
    try (ProviderReference held = known(acquire(uri, true), "URL", uri)) {
      return held.provider().delete(caller(), uri, extras);
    }
  }

  @Override
  public int update(Uri uri, @Nullable ContentValues values, @Nullable Bundle extras)
      throws RemoteException {
    try (ProviderReference held = known(acquire(uri, true), "URI", uri)) {
      return held.provider().update(caller(), uri, values, extras);
    }
  }

  @Override
  public ContentProviderResult[] applyBatch(
      String authority, ArrayList<ContentProviderOperation> operations)
      throws RemoteException, OperationApplicationException {
    try (ProviderReference held = known(acquire(authority, true), "authority", authority)) {
      return held.provider().applyBatch(caller(), authority, operations);
    }
  }

  @Override
  public @Nullable Bundle call(
      String authority, String method, @Nullable String arg, @Nullable Bundle extras)
      throws RemoteException {
    try (ProviderReference held = known(acquire(authority, true), "authority", authority)) {
      return held.provider().call(caller(), authority, method, arg, extras);
    }
  }

  @Override
  public @Nullable ParcelFileDescriptor openFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    AssetFileDescriptor asset = openAssetFile(uri, mode, signal);
    if (asset != null && asset.getDeclaredLength() >= 0) {
      Closeables.closeOrLog(asset);
      throw new FileNotFoundException("Not a whole file");
    }
    return asset == null ? null : asset.getParcelFileDescriptor();
  }

  @Override
  public @Nullable AssetFileDescriptor openAssetFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    if (LocalUris.isLocal(uri)) {
      return LocalUris.openAssetFile(uri, mode);
    }
    if (mode.equals("r")) {
      return openTypedAssetFile(uri, "*/*", null, signal);
    }
    return open(
        uri,
        signal,
        false,
        (provider, remoteSignal) -> provider.openAssetFile(caller(), uri, mode, remoteSignal));
  }

  @Override
  public @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String mimeTypeFilter, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    return open(
        uri,
        signal,
        true,
        (provider, remoteSignal) ->
            provider.openTypedAssetFile(caller(), uri, mimeTypeFilter, options, remoteSignal));
  }

  private @Nullable AssetFileDescriptor open(
      Uri uri,
      @Nullable CancellationSignal signal,
      boolean keepExtras,
      Call<AssetFileDescriptor, FileNotFoundException> call)
      throws FileNotFoundException {
    try (Attempts attempts = new Attempts(uri, signal)) {
      AssetFileDescriptor opened = attempts.run(call);
      if (attempts.providerMissing) {
        throw new FileNotFoundException("No content provider: " + uri);
      }
      return opened == null
          ? null
          : new AssetFileDescriptor(
              new ReferencingDescriptor(
                  opened.getParcelFileDescriptor(), attempts.takeStableReference()),
              opened.getStartOffset(),
              opened.getDeclaredLength(),
              keepExtras ? opened.getExtras() : null);
    } catch (RemoteException e) {
      throw new FileNotFoundException("Failed opening content provider: " + uri);
    }
  }

  private AttributionSource caller() {
    return context.getAttributionSource();
  }

  /** Null unless the URI is a content URI with an authority (P8). */
  public static @Nullable String contentAuthority(Uri uri) {
    return ContentResolver.SCHEME_CONTENT.equals(uri.getScheme()) ? uri.getAuthority() : null;
  }

  private static ProviderReference known(
      @Nullable ProviderReference held, String kind, Object name) {
    if (held == null) {
      throw new IllegalArgumentException("Unknown " + kind + " " + name);
    }
    return held;
  }

  @FunctionalInterface
  private interface Call<T, E extends Exception> {
    @Nullable T on(ProviderHandle provider, @Nullable IBinder signal) throws RemoteException, E;
  }

  /**
   * A call under an unstable reference and, if the provider dies, once more under a stable (D20).
   */
  private final class Attempts implements AutoCloseable {
    private final Uri uri;
    private final @Nullable CancellationSignal signal;
    private @Nullable ProviderReference unstable;
    private @Nullable ProviderReference stable;
    boolean providerMissing;

    Attempts(Uri uri, @Nullable CancellationSignal signal) {
      this.uri = uri;
      this.signal = signal;
    }

    <T, E extends Exception> @Nullable T run(Call<T, E> call) throws RemoteException, E {
      ProviderReference first = acquire(uri, false);
      unstable = first;
      providerMissing = first == null;
      if (first == null) {
        return null;
      }
      // The retry reuses the dead provider's signal, so as on Android it cannot be cancelled.
      IBinder remoteSignal = Cancellation.link(signal, first.provider());
      try {
        return call.on(first.provider(), remoteSignal);
      } catch (DeadObjectException e) {
        first.foundDead();
        ProviderReference second = acquire(uri, true);
        stable = second;
        providerMissing = second == null;
        return second == null ? null : call.on(second.provider(), remoteSignal);
      }
    }

    /** The reference that the result is to hold until it is closed. */
    @Nullable ProviderReference takeStableReference() {
      ProviderReference taken = stable == null ? acquire(uri, true) : stable;
      stable = null;
      return taken;
    }

    @Override
    public void close() {
      Cancellation.unlink(signal);
      if (unstable != null) {
        unstable.release();
      }
      if (stable != null) {
        stable.release();
      }
    }
  }
}
