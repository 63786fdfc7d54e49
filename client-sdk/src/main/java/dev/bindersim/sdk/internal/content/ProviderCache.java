package dev.bindersim.sdk.internal.content;

import android.content.pm.ProviderInfo;
import android.os.Handler;
import android.os.IBinder;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.am.PublishedProvider;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.process.TrackedLock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The providers that this process hosts or has acquired, and its references to them (P8, D1-D5,
 * D16, D17).
 *
 * <p>{@code lock} is held while telling the activity manager of a change, so that it hears the
 * changes in order. It is never held while a provider is built or awaited.
 */
public final class ProviderCache {
  private static final String TAG = "ActivityThread";
  private static final long RETAIN_MILLIS = 1000;

  private record Key(String authority, int userId) {}

  private record Component(String packageName, String className) {}

  /** A provider in another process. Running it ends the delayed release. */
  private final class Acquired implements Runnable {
    final RemoteProvider provider;
    final long connection;
    final ReferenceCount count;

    /** Whether the delayed release is still wanted. */
    boolean removalPending;

    Acquired(RemoteProvider provider, long connection, ReferenceCount count) {
      this.provider = provider;
      this.connection = connection;
      this.count = count;
    }

    @Override
    public void run() {
      completeRemoval(this);
    }
  }

  private final IActivityManager activityManager;
  private final Handler mainHandler;
  private final Function<ProviderSpec, Transport> factory;
  private final Map<Key, ProviderRequest> requests = new ConcurrentHashMap<>();

  private final TrackedLock lock = new TrackedLock();
  // All three are guarded by lock, as is the state of each Acquired.
  private final Map<Key, ProviderHandle> byAuthority = new HashMap<>();
  private final Map<IBinder, Acquired> acquired = new HashMap<>();
  private final Map<Component, Transport> hosted = new HashMap<>();

  /** {@code factory} builds a provider of this process and runs its onCreate. */
  public ProviderCache(
      IActivityManager activityManager,
      Handler mainHandler,
      Function<ProviderSpec, Transport> factory) {
    this.activityManager = activityManager;
    this.mainHandler = mainHandler;
    this.factory = factory;
  }

  /** Builds the providers in order, then publishes them all in one call (P16). Main thread. */
  public void publish(List<ProviderSpec> specs) {
    List<PublishedProvider> built = new ArrayList<>();
    for (ProviderSpec spec : specs) {
      built.add(
          new PublishedProvider(spec.info().packageName, spec.info().name, host(spec).binder()));
    }
    Aidl.run(() -> activityManager.publishContentProviders(built));
  }

  /** Takes one reference, asking the activity manager only if the cache misses. */
  @Nullable ProviderHandle acquire(
      String callingPackage, String authority, int userId, boolean stable) {
    ProviderHandle cached = acquireCached(authority, userId, stable);
    if (cached != null) {
      return cached;
    }
    ProviderHolder holder =
        requestFor(authority, userId)
            .ask(
                () ->
                    activityManager.getContentProvider(callingPackage, authority, userId, stable));
    if (holder == null) {
      Log.e(TAG, "Failed to find provider info for " + authority);
      return null;
    }
    IBinder binder = holder.provider();
    if (binder == null) {
      Log.d(TAG, "Loading provider " + holder.info().authority + ": " + holder.info().name);
      return host(holder.spec());
    }
    return locked(() -> adopt(holder, binder, stable));
  }

  @Nullable ProviderHandle acquireCached(String authority, int userId, boolean stable) {
    lock.lock("the provider cache");
    try {
      ProviderHandle provider = byAuthority.get(new Key(authority, userId));
      Acquired remote = provider == null ? null : acquired.get(provider.binder());
      if (remote == null) {
        return provider;
      }
      if (!remote.provider.binder().isBinderAlive()) {
        Log.i(
            TAG,
            "Acquiring provider "
                + authority
                + " for user "
                + userId
                + ": existing object's process dead");
        forgetDead(remote, true);
        return null;
      }
      apply(remote, remote.count.acquire(stable));
      return provider;
    } finally {
      lock.unlock();
    }
  }

  /** False if there was no such reference, as for a local or a forgotten provider. */
  boolean release(ProviderHandle provider, boolean stable) {
    return locked(
        () -> {
          Acquired remote = acquired.get(provider.binder());
          if (remote == null || !remote.count.holds(stable)) {
            return false;
          }
          apply(remote, remote.count.release(stable));
          return true;
        });
  }

  /** A call under an unstable reference found the provider dead (D17). */
  void reportDead(ProviderHandle provider) {
    ifAcquired(provider.binder(), remote -> forgetDead(remote, true));
  }

  /** The activity manager says that the provider is dead (D16). */
  public void onProviderDied(IBinder provider) {
    ifAcquired(provider, remote -> forgetDead(remote, false));
  }

  /** Asks for an ANR of the provider's host (D31). */
  void reportNotResponding(ProviderHandle provider) {
    ifAcquired(
        provider.binder(),
        remote -> Aidl.run(() -> activityManager.appNotRespondingViaProvider(remote.connection)));
  }

  /** The activity manager's word on a provider that was launching (P15). */
  public void onPublishStatus(ProviderHolder holder, String authorities, int userId) {
    for (String authority : authorities.split(";", -1)) {
      requestFor(authority, userId).answer(holder);
    }
  }

  private ProviderRequest requestFor(String authority, int userId) {
    return requests.computeIfAbsent(
        new Key(authority, userId), key -> new ProviderRequest(authority));
  }

  /** If two threads build the same provider, both instances are created and the first is kept. */
  private Transport host(ProviderSpec spec) {
    Transport built = factory.apply(spec);
    ProviderInfo info = spec.info();
    return locked(
        () -> {
          Transport earlier = hosted.putIfAbsent(new Component(info.packageName, info.name), built);
          if (earlier != null) {
            return earlier;
          }
          register(info, built);
          return built;
        });
  }

  private ProviderHandle adopt(ProviderHolder holder, IBinder binder, boolean stable) {
    Acquired remote = acquired.get(binder);
    if (remote == null) {
      remote =
          new Acquired(
              new RemoteProvider(binder),
              holder.connection(),
              holder.noReleaseNeeded() ? ReferenceCount.pinned() : ReferenceCount.first(stable));
      acquired.put(binder, remote);
      register(holder.info(), remote.provider);
    } else if (!holder.noReleaseNeeded()) {
      // Already counted: join that count, and hand back the reference just given (D4).
      apply(remote, remote.count.acquire(stable));
      Aidl.run(() -> activityManager.removeContentProvider(holder.connection(), stable));
    }
    return remote.provider;
  }

  private void register(ProviderInfo info, ProviderHandle provider) {
    int userId = UserHandle.getUserId(info.applicationInfo.uid);
    for (String authority : info.authority.split(";", -1)) {
      if (byAuthority.putIfAbsent(new Key(authority, userId), provider) != null) {
        Log.w(TAG, "Content provider " + info.name + " already published as " + authority);
      }
    }
  }

  private void apply(Acquired remote, ReferenceCount.Change change) {
    if (change.removal() == ReferenceCount.Removal.CANCEL) {
      remote.removalPending = false;
      mainHandler.removeCallbacks(remote);
    }
    if (change.stableDelta() != 0 || change.unstableDelta() != 0) {
      Aidl.run(
          () ->
              activityManager.refContentProvider(
                  remote.connection, change.stableDelta(), change.unstableDelta()));
    }
    if (change.removal() == ReferenceCount.Removal.SCHEDULE) {
      remote.removalPending = true;
      mainHandler.postDelayed(remote, RETAIN_MILLIS);
    }
  }

  private void completeRemoval(Acquired remote) {
    boolean removed =
        locked(
            () -> {
              if (!remote.removalPending) {
                return false;
              }
              remote.removalPending = false;
              acquired.remove(remote.provider.binder(), remote);
              byAuthority.values().removeIf(remote.provider::equals);
              return true;
            });
    if (removed) {
      Aidl.run(() -> activityManager.removeContentProvider(remote.connection, false));
    }
  }

  private void forgetDead(Acquired remote, boolean report) {
    acquired.remove(remote.provider.binder());
    while (byAuthority.values().remove(remote.provider)) {
      Log.i(TAG, "Removing dead content provider:" + remote.provider);
    }
    if (report) {
      Aidl.run(() -> activityManager.unstableProviderDied(remote.connection));
    }
  }

  private void ifAcquired(IBinder provider, Consumer<Acquired> action) {
    lock.lock("the provider cache");
    try {
      Acquired remote = acquired.get(provider);
      if (remote != null) {
        action.accept(remote);
      }
    } finally {
      lock.unlock();
    }
  }

  private <T> T locked(Supplier<T> action) {
    lock.lock("the provider cache");
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }
}
