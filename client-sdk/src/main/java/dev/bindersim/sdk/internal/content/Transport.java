package dev.bindersim.sdk.internal.content;

import static dev.bindersim.sdk.internal.content.AccessPolicy.Direction.READ;
import static dev.bindersim.sdk.internal.content.AccessPolicy.Direction.WRITE;

import android.app.AppOpsManager;
import android.content.AttributionSource;
import android.content.ContentProvider;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentValues;
import android.content.OperationApplicationException;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteCallback;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way into one provider, for callers in any process: which check guards each method and what a
 * soft denial gives (P33), and who is calling (P38).
 */
public final class Transport implements ProviderHandle {
  private static final String APP_OP_REFUSAL = "App op not allowed";

  private static volatile @Nullable Function<ContentProvider, Transport> accessor;

  private final ContentProvider provider;
  private final SecondGate gate;

  @SuppressWarnings(
      "ThreadLocalUsage") // Each provider has its own caller, and lives as long as the process.
  private final ThreadLocal<@Nullable AttributionSource> callingSource = new ThreadLocal<>();

  @GuardedBy("this")
  private @Nullable IBinder binder;

  public Transport(ContentProvider provider) {
    this.provider = provider;
    this.gate = new SecondGate(provider);
  }

  /** Called by ContentProvider, which may have no public member that Android's lacks. */
  public static void installAccessor(Function<ContentProvider, Transport> transportOf) {
    accessor = transportOf;
  }

  public static Transport of(ContentProvider provider) {
    return Objects.requireNonNull(accessor).apply(provider);
  }

  public ContentProvider provider() {
    return provider;
  }

  public SecondGate gate() {
    return gate;
  }

  /** Gives the manifest's name and positions, for messages. */
  public void declaredAs(ProviderSpec spec) {
    gate.declaredAs(spec);
  }

  /** What this thread's caller claims to be; null outside a call. */
  public @Nullable AttributionSource callingSource() {
    return callingSource.get();
  }

  /** The same, after checking that the package belongs to the Binder uid (P38). */
  public @Nullable AttributionSource verifiedCallingSource() {
    AttributionSource source = callingSource.get();
    if (source != null) {
      AppOpsManager appOps =
          Objects.requireNonNull(provider.requireContext().getSystemService(AppOpsManager.class));
      appOps.checkPackage(
          Binder.getCallingUid(),
          Objects.requireNonNull(source.getPackageName(), "the caller names no package"));
    }
    return source;
  }

  public void setCallingSource(@Nullable AttributionSource source) {
    callingSource.set(source);
  }

  /** Sets the calling source, tells the provider, and returns the one before. */
  public @Nullable AttributionSource swapCallingSource(@Nullable AttributionSource source) {
    AttributionSource before = callingSource.get();
    callingSource.set(source);
    provider.onCallingPackageChanged();
    return before;
  }

  @Override
  public synchronized IBinder binder() {
    if (binder == null) {
      binder = Aidl.stub(IContentProvider.class, new ProviderStub(this));
    }
    return binder;
  }

  @Override
  public @Nullable Cursor query(
      AttributionSource caller,
      Uri given,
      String @Nullable [] projection,
      @Nullable Bundle queryArgs,
      @Nullable IBinder signal) {
    Uri uri = gate.admit(given);
    boolean allowed = gate.allows(READ, caller, uri);
    if (!allowed && projection != null) {
      return new MatrixCursor(projection, 0);
    }
    Cursor cursor =
        serve(
            caller,
            FaultPoint.QUERY,
            () -> provider.query(uri, projection, queryArgs, Cancellation.signalOf(signal)));
    if (allowed || cursor == null) {
      return cursor;
    }
    // The query ran only to learn the columns.
    try (cursor) {
      return new MatrixCursor(cursor.getColumnNames(), 0);
    }
  }

  @Override
  public @Nullable String getType(Uri given) {
    Uri uri = gate.admit(given);
    return run(FaultPoint.GET_TYPE, () -> provider.getType(uri));
  }

  @Override
  public void getTypeAsync(Uri uri, RemoteCallback callback) {
    AsyncReply.send(callback, (reply, key) -> reply.putString(key, getType(uri)));
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri given, String mimeTypeFilter) {
    Uri uri = gate.admit(given);
    return run(FaultPoint.NONE, () -> provider.getStreamTypes(uri, mimeTypeFilter));
  }

  @Override
  public @Nullable Uri insert(
      AttributionSource caller,
      Uri given,
      @Nullable ContentValues values,
      @Nullable Bundle extras) {
    Uri uri = gate.admit(given);
    if (!gate.allows(WRITE, caller, uri)) {
      return serve(caller, FaultPoint.NONE, () -> provider.rejectInsert(uri, values));
    }
    return withUserOf(
        given, serve(caller, FaultPoint.INSERT, () -> provider.insert(uri, values, extras)));
  }

  @Override
  public int bulkInsert(AttributionSource caller, Uri given, ContentValues[] values) {
    Uri uri = gate.admit(given);
    return gate.allows(WRITE, caller, uri)
        ? serve(caller, FaultPoint.INSERT, () -> provider.bulkInsert(uri, values))
        : 0;
  }

  @Override
  public int update(
      AttributionSource caller,
      Uri given,
      @Nullable ContentValues values,
      @Nullable Bundle extras) {
    Uri uri = gate.admit(given);
    return gate.allows(WRITE, caller, uri)
        ? serve(caller, FaultPoint.UPDATE, () -> provider.update(uri, values, extras))
        : 0;
  }

  @Override
  public int delete(AttributionSource caller, Uri given, @Nullable Bundle extras) {
    Uri uri = gate.admit(given);
    return gate.allows(WRITE, caller, uri)
        ? serve(caller, FaultPoint.DELETE, () -> provider.delete(uri, extras))
        : 0;
  }

  @Override
  public ContentProviderResult[] applyBatch(
      AttributionSource caller, String authority, List<ContentProviderOperation> operations)
      throws OperationApplicationException {
    gate.checkAuthority(authority);
    ArrayList<ContentProviderOperation> admitted = new ArrayList<>(operations.size());
    for (ContentProviderOperation operation : operations) {
      Uri uri = gate.admit(operation.getUri());
      if ((operation.isReadOperation() && !gate.allows(READ, caller, uri))
          || (operation.isWriteOperation() && !gate.allows(WRITE, caller, uri))) {
        throw new OperationApplicationException(APP_OP_REFUSAL, 0);
      }
      admitted.add(
          uri.equals(operation.getUri())
              ? operation
              : new ContentProviderOperation(operation, uri));
    }
    ContentProviderResult[] results =
        serve(caller, FaultPoint.NONE, () -> provider.applyBatch(authority, admitted));
    for (int i = 0; results != null && i < results.length; i++) {
      int user = UserUris.userOf(operations.get(i).getUri(), UserUris.UNNAMED);
      if (user != UserUris.UNNAMED) {
        results[i] = new ContentProviderResult(results[i], user);
      }
    }
    return results;
  }

  @Override
  public @Nullable Bundle call(
      AttributionSource caller,
      String authority,
      String method,
      @Nullable String arg,
      @Nullable Bundle extras) {
    gate.checkAuthority(authority);

    return serve(caller, FaultPoint.CALL, () -> provider.call(authority, method, arg, extras));
  }

  @Override
  public @Nullable ParcelFileDescriptor openFile(
      AttributionSource caller, Uri given, String mode, @Nullable IBinder signal)
      throws FileNotFoundException {
    Uri uri = admitFile(caller, given, mode);
    return serve(
        caller,
        FaultPoint.OPEN_FILE,
        () -> provider.openFile(uri, mode, Cancellation.signalOf(signal)));
  }

  @Override
  public @Nullable AssetFileDescriptor openAssetFile(
      AttributionSource caller, Uri given, String mode, @Nullable IBinder signal)
      throws FileNotFoundException {
    Uri uri = admitFile(caller, given, mode);
    return serve(
        caller,
        FaultPoint.OPEN_FILE,
        () -> provider.openAssetFile(uri, mode, Cancellation.signalOf(signal)));
  }

  @Override
  public @Nullable AssetFileDescriptor openTypedAssetFile(
      AttributionSource caller,
      Uri given,
      String mimeTypeFilter,
      @Nullable Bundle options,
      @Nullable IBinder signal)
      throws FileNotFoundException {

    Uri uri = admitFile(caller, given, "r");
    return serve(
        caller,
        FaultPoint.OPEN_FILE,
        () ->
            provider.openTypedAssetFile(
                uri, mimeTypeFilter, options, Cancellation.signalOf(signal)));
  }

  @Override
  public IBinder createCancellationSignal() {
    return Cancellation.create();
  }

  @Override
  public @Nullable Uri canonicalize(AttributionSource caller, Uri given) {
    Uri uri = UserUris.withoutUser(gate.validate(given));
    return gate.allows(READ, caller, uri)
        ? withUserOf(given, serve(caller, FaultPoint.NONE, () -> provider.canonicalize(uri)))
        : null;
  }

  @Override
  public void canonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback) {
    AsyncReply.send(callback, (reply, key) -> reply.putParcelable(key, canonicalize(caller, uri)));
  }

  @Override
  public @Nullable Uri uncanonicalize(AttributionSource caller, Uri given) {
    Uri uri = UserUris.withoutUser(gate.validate(given));
    return gate.allows(READ, caller, uri)
        ? withUserOf(given, serve(caller, FaultPoint.NONE, () -> provider.uncanonicalize(uri)))
        : null;
  }

  @Override
  public void uncanonicalizeAsync(AttributionSource caller, Uri uri, RemoteCallback callback) {
    AsyncReply.send(
        callback, (reply, key) -> reply.putParcelable(key, uncanonicalize(caller, uri)));
  }

  @Override
  public boolean refresh(
      AttributionSource caller, Uri given, @Nullable Bundle extras, @Nullable IBinder signal) {
    Uri uri = UserUris.withoutUser(gate.validate(given));
    return gate.allows(READ, caller, uri)
        && serve(
            caller,
            FaultPoint.NONE,
            () -> provider.refresh(uri, extras, Cancellation.signalOf(signal)));
  }

  @Override
  public int checkUriPermission(AttributionSource caller, Uri given, int uid, int modeFlags) {
    Uri uri = gate.admit(given);
    return serve(caller, FaultPoint.NONE, () -> provider.checkUriPermission(uri, uid, modeFlags));
  }

  /** Any mode with a {@code w} needs write access alone, {@code rw} included (P35). */
  private Uri admitFile(AttributionSource caller, Uri given, @Nullable String mode)
      throws FileNotFoundException {
    Uri uri = gate.admit(given);
    if (!gate.allows(mode != null && mode.contains("w") ? WRITE : READ, caller, uri)) {
      throw new FileNotFoundException(APP_OP_REFUSAL);
    }
    return uri;
  }

  private static @Nullable Uri withUserOf(Uri given, @Nullable Uri result) {
    return result == null
        ? null
        : UserUris.withUser(result, UserUris.userOf(given, UserUris.UNNAMED));
  }

  private <T extends @Nullable Object, E extends Exception> T serve(
      AttributionSource caller, FaultPoint point, FaultPoint.Code<T, E> code) throws E {
    AttributionSource outer = swapCallingSource(caller);
    try {
      return run(point, code);
    } finally {
      swapCallingSource(outer);
    }
  }

  private <T extends @Nullable Object, E extends Exception> T run(
      FaultPoint point, FaultPoint.Code<T, E> code) throws E {
    boolean watched = Watch.enterCall();
    try {
      return point.around(code);
    } catch (LinkageError e) {
      throw MissingApi.explained(e, gate.className());
    } finally {
      Watch.leaveCall(watched);
    }
  }
}
