package dev.bindersim.sdk.internal.database;

import android.database.ContentObserver;
import android.net.Uri;
import android.os.IBinder;
import dev.bindersim.sdk.internal.binder.Aidl;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Gives each ContentObserver the one binder by which other processes know it. Thread-safe. */
public final class ObserverTransport implements IContentObserver {
  /** Guarded by itself. An entry lasts until it is released, as its registration does. */
  private static final IdentityHashMap<ContentObserver, ObserverTransport> TRANSPORTS =
      new IdentityHashMap<>();

  private final IBinder binder = Aidl.stub(IContentObserver.class, this);
  private volatile @Nullable ContentObserver target;

  /** Makes a transport that only the caller knows, and so needs no release. */
  ObserverTransport(ContentObserver target) {
    this.target = target;
  }

  /** Returns the binder to register the observer with, making it on first use. */
  public static IBinder binderOf(ContentObserver observer) {
    synchronized (TRANSPORTS) {
      return TRANSPORTS.computeIfAbsent(observer, ObserverTransport::new).binder;
    }
  }

  /** Returns the observer's binder if it is registered: what notifyChange needs for P56. */
  public static @Nullable IBinder existingBinderOf(@Nullable ContentObserver observer) {
    synchronized (TRANSPORTS) {
      ObserverTransport transport = TRANSPORTS.get(observer);
      return transport == null ? null : transport.binder;
    }
  }

  /**
   * Cuts the observer off, so that changes already on their way are dropped.
   *
   * @return the binder to unregister, or null if the observer had none
   */
  public static @Nullable IBinder release(ContentObserver observer) {
    synchronized (TRANSPORTS) {
      ObserverTransport transport = TRANSPORTS.remove(observer);
      if (transport == null) {
        return null;
      }
      transport.target = null;
      return transport.binder;
    }
  }

  IBinder binder() {
    return binder;
  }

  @Override
  public void onChange(boolean selfChange, Uri[] uris, int flags, int userId) {
    ContentObserver observer = target;
    if (observer != null) {
      observer.dispatchChange(selfChange, Arrays.asList(uris), flags, userId);
    }
  }
}
