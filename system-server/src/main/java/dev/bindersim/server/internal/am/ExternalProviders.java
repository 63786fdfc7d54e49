package dev.bindersim.server.internal.am;

import android.content.AttributionSource;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteCallback;
import android.os.RemoteException;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.content.IContentProvider;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Uses providers on behalf of those who have no connection: the shell's {@code content}, getType's
 * side door and system_server itself (P42-P44). These calls wait, so the caller holds no lock.
 */
final class ExternalProviders {
  private static final String RESULT = "result";
  private static final long TYPE_TIMEOUT_MILLIS = 3_000;

  /** One external reference to a published provider. */
  private record Reference(ProviderRecord provider, IBinder binder) {
    IContentProvider remote() {
      return Aidl.proxy(IContentProvider.class, binder);
    }
  }

  private final ActivityManagerService am;

  ExternalProviders(ActivityManagerService am) {
    this.am = am;
  }

  /** P43. */
  @Nullable ProviderHolder acquire(String authority, int userId, @Nullable IBinder token) {
    ProviderCaller caller = ProviderCaller.binderCaller();
    Reference reference = acquire(caller, caller.uid(), authority, userId, token);
    return reference == null
        ? null
        : new ProviderHolder(
            reference.provider().spec,
            reference.binder(),
            ProviderHolder.NO_CONNECTION,
            true,
            false);
  }

  private @Nullable Reference acquire(
      ProviderCaller caller,
      int onBehalfOfUid,
      String authority,
      int userId,
      @Nullable IBinder token) {
    ProviderRecord provider;
    Rendezvous<Boolean> launch = new Rendezvous<>();
    synchronized (am.lock()) {
      provider = am.requests.acquireExternal(caller, onBehalfOfUid, authority, userId, token);
      if (provider == null) {
        return null;
      }
      if (provider.binder != null) {
        return new Reference(provider, provider.binder);
      }
      provider.externalWaiters.add(launch);
    }
    Boolean published =
        launch.await(
            provider.info().processName + " to publish " + authority,
            ProviderHosting.READY_TIMEOUT_MILLIS);
    synchronized (am.lock()) {
      provider.externalWaiters.remove(launch);
      if (provider.binder != null) {
        return new Reference(provider, provider.binder);
      }
      if (published == null) {
        ProviderHosting.reportTimeout(provider, "unknown/" + caller.uid());
      }
      am.references.removeExternal(provider, token);
      return null;
    }
  }

  /** A reference whose provider has died is gone already. */
  void release(String authority, @Nullable IBinder token, int userId) {
    synchronized (am.lock()) {
      for (ProviderRecord provider : am.providers.all()) {
        if ((provider.userId == userId || provider.singleton)
            && provider.authorities().contains(authority)) {
          am.references.removeExternal(provider, token);
        }
      }
    }
  }

  private void release(Reference reference) {
    synchronized (am.lock()) {
      am.references.removeExternal(reference.provider(), null);
    }
  }

  /** P42. The reference lasts until the provider answers, or dies. */
  void typeOf(Uri uri, int userId, Consumer<@Nullable Bundle> answer) {
    ProviderCaller caller = ProviderCaller.binderCaller();
    ProviderCaller judged = mayActAsSystem(caller, userId) ? ProviderCaller.system() : caller;
    String authority = uri.getAuthority();
    Reference reference =
        authority == null ? null : acquire(judged, caller.uid(), authority, userId, null);
    if (reference == null) {
      answer.accept(new Bundle());
      return;
    }
    // The provider holds the callback and might call it twice, which must not release twice.
    AtomicBoolean answered = new AtomicBoolean();
    Consumer<@Nullable Bundle> once =
        result -> {
          if (!answered.getAndSet(true)) {
            release(reference);
            answer.accept(result);
          }
        };
    try {
      reference.remote().getTypeAsync(uri, new RemoteCallback(once::accept));
    } catch (RemoteException e) {
      Log.w(ProviderAccess.TAG, "Content provider dead retrieving " + uri + ": " + e);
      once.accept(new Bundle());
    }
  }

  /** Null if there is no provider, or it fails or does not answer in time. */
  @Nullable String awaitType(Uri uri, int userId) {
    Rendezvous<Bundle> answer = new Rendezvous<>();
    typeOf(uri, userId, result -> answer.complete(result == null ? new Bundle() : result));
    Bundle result = answer.await("the type of " + uri, TYPE_TIMEOUT_MILLIS);
    return result == null ? null : result.getString(RESULT);
  }

  private boolean mayActAsSystem(ProviderCaller caller, int userId) {
    return UserHandle.getUserId(caller.uid()) == userId
        || am.services.permissions().checkCallingPermission(ActivityManagerService.ACROSS_USERS)
        || am.services
            .permissions()
            .checkCallingPermission(ActivityManagerService.ACROSS_USERS_FULL);
  }

  /** Any failure is a refusal. */
  boolean allowsUri(Uri uri, int userId, int uid, int modeFlags) {
    String authority = uri.getAuthority();
    Reference reference =
        authority == null ? null : acquire(ProviderCaller.system(), uid, authority, userId, null);
    if (reference == null) {
      return false;
    }
    try {
      AttributionSource source = new AttributionSource(uid, "android", null);
      return reference.remote().checkUriPermission(source, uri, uid, modeFlags)
          == PackageManager.PERMISSION_GRANTED;
    } catch (RemoteException | RuntimeException e) {
      Log.w(ProviderAccess.TAG, "Exception while checking access to " + uri + ": " + e);
      return false;
    } finally {
      release(reference);
    }
  }
}
