package dev.bindersim.server.internal.content;

import android.net.Uri;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.am.IContentService;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.database.IContentObserver;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps content observers and tells them of changes (P52-P58). Nothing here starts a provider. */
public final class ContentService implements SystemService, IContentService {
  private static final int SKIP_DESCENDANTS = 1 << 1;
  private static final int NO_DELAY = 1 << 15;
  private static final long BACKGROUND_DELAY_MILLIS = 10_000;

  /** A registered observer. It is also the token of the deliveries that wait for it. */
  private final class Observer implements IBinder.DeathRecipient {
    final IBinder binder;
    final int uid;

    Observer(IBinder binder, int uid) {
      this.binder = binder;
      this.uid = uid;
    }

    @Override
    public void binderDied() {
      unregisterContentObserver(binder);
    }
  }

  /** Changes that reach an observer in one call. */
  private record Delivery(Observer observer, boolean selfChange, int userId) {}

  private final SystemServices services;
  private final ObserverAccess access;

  @GuardedBy("this")
  private final ObserverTree<Observer> tree = new ObserverTree<>();

  @GuardedBy("this")
  private final Map<IBinder, Observer> observers = new HashMap<>();

  public ContentService(SystemServices services) {
    this.services = services;
    this.access = new ObserverAccess(services);
  }

  @Override
  public void start() {
    ServiceManager.addService(NAME, Aidl.stub(IContentService.class, this));
  }

  @Override
  public void registerContentObserver(
      Uri uri, boolean descendants, IBinder observer, int userId, int targetSdk) {
    if (uri == null || observer == null) {
      throw new IllegalArgumentException("You must pass a valid uri and observer");
    }
    int user = access.user(uri, userId, ObserverAccess.Use.OBSERVE);
    if (!access.permits(uri, user, targetSdk, ObserverAccess.Use.OBSERVE)) {
      return;
    }
    synchronized (this) {
      Observer known = observers.get(observer);
      if (known == null) {
        known = new Observer(observer, Binder.getCallingUid());
        try {
          observer.linkToDeath(known, 0);
        } catch (RemoteException e) {
          // Its process died during the call, so there is nobody to register.
          return;
        }
        observers.put(observer, known);
      }
      tree.add(pathOf(uri), new ObserverTree.Entry<>(known, descendants, user));
    }
  }

  @Override
  public synchronized void unregisterContentObserver(IBinder observer) {
    if (observer == null) {
      throw new IllegalArgumentException("You must pass a valid observer");
    }
    Observer known = observers.remove(observer);
    if (known != null) {
      tree.remove(known);
      observer.unlinkToDeath(known, 0);
      services.handler().removeCallbacksAndMessages(known);
    }
  }

  @Override
  public void notifyChange(
      List<Uri> uris,
      @Nullable IBinder observer,
      boolean observerWantsSelfNotifications,
      int flags,
      int userId,
      int targetSdk) {
    // Nothing is delivered unless every URI passes.
    List<Uri> permitted = new ArrayList<>();
    Set<@Nullable String> passedAuthorities = new HashSet<>();
    int user = userId;
    for (Uri uri : uris) {
      user = access.user(uri, userId, ObserverAccess.Use.NOTIFY);
      if (passedAuthorities.contains(uri.getAuthority())
          || access.permits(uri, user, targetSdk, ObserverAccess.Use.NOTIFY)) {
        passedAuthorities.add(uri.getAuthority());
        permitted.add(uri);
      }
    }
    synchronized (this) {
      Map<Delivery, List<Uri>> deliveries = new LinkedHashMap<>();
      for (Uri uri : permitted) {
        for (ObserverTree.Entry<Observer> entry :
            tree.reachedBy(pathOf(uri), user, (flags & SKIP_DESCENDANTS) != 0)) {
          boolean self = entry.observer().binder.equals(observer);
          if (!self || observerWantsSelfNotifications) {
            deliveries
                .computeIfAbsent(
                    new Delivery(entry.observer(), self, user), unused -> new ArrayList<>())
                .add(uri);
          }
        }
      }
      deliveries.forEach((delivery, changed) -> dispatch(delivery, changed, flags));
    }
  }

  /** P57. */
  private void dispatch(Delivery delivery, List<Uri> uris, int flags) {
    Observer observer = delivery.observer();
    Runnable send =
        () -> {
          try {
            Aidl.proxy(IContentObserver.class, observer.binder)
                .onChange(
                    delivery.selfChange(), uris.toArray(new Uri[0]), flags, delivery.userId());
          } catch (RemoteException e) {
            Log.d(
                ObserverAccess.TAG,
                "Could not reach an observer of uid " + observer.uid + ": " + e);
          }
        };
    ProcessState state = services.activityManager().uidState(observer.uid);
    if ((flags & NO_DELAY) != 0 || state.atLeast(ProcessState.IMPORTANT_FOREGROUND)) {
      send.run();
    } else {
      services.handler().postDelayed(send, observer, BACKGROUND_DELAY_MILLIS);
    }
  }

  private static List<String> pathOf(Uri uri) {
    List<String> path = new ArrayList<>();
    path.add(Objects.requireNonNullElse(uri.getAuthority(), ""));
    path.addAll(uri.getPathSegments());
    return path;
  }
}
