package dev.bindersim.sdk.internal.component;

import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Handler;
import android.os.Looper;
import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.process.Launcher;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Sends this process's broadcasts, and keeps its registered receivers. */
public final class BroadcastClient {
  /** A receiver as registered through one context; {@code once} marks a result receiver. */
  private record Registration(
      int id, Context context, BroadcastReceiver receiver, Handler handler, boolean once) {}

  private static final AtomicInteger lastId = new AtomicInteger();
  private static final Map<Integer, Registration> registrations = new ConcurrentHashMap<>();
  private static final Handler mainThread = new Handler(Looper.getMainLooper());

  private BroadcastClient() {}

  /** A receiver that does nothing but show in {@code events} under a name. */
  public static final class NamedReceiver extends BroadcastReceiver {
    private final String name;

    public NamedReceiver(String name) {
      this.name = name;
    }

    @Override
    public void onReceive(Context context, Intent intent) {}
  }

  private static IBroadcasts service() {
    return Aidl.service(IBroadcasts.class, IBroadcasts.SERVICE_NAME);
  }

  static void send(
      Context context,
      Intent intent,
      List<String> permissions,
      IBroadcasts.Kind kind,
      BroadcastResult initial,
      int resultReceiver,
      int userId) {
    String type = OutgoingIntents.prepare(context, intent);
    IBroadcasts.Send send =
        new IBroadcasts.Send(intent, type, permissions, kind, initial, resultReceiver, userId);
    Aidl.run(() -> service().send(send));
  }

  static void sendOrdered(
      Context context,
      Intent intent,
      List<String> permissions,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      BroadcastResult initial,
      int userId) {
    int id =
        resultReceiver == null
            ? IBroadcasts.NO_RECEIVER
            : add(context, resultReceiver, scheduler, true).id();
    try {
      send(context, intent, permissions, IBroadcasts.Kind.ORDERED, initial, id, userId);
    } catch (RuntimeException e) {
      registrations.remove(id);
      throw e;
    }
  }

  static void removeSticky(Intent intent, int userId) {
    Aidl.run(() -> service().removeSticky(intent, userId));
  }

  static @Nullable Intent register(
      Context context,
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String permission,
      @Nullable Handler scheduler,
      int flags,
      int userId) {
    int id =
        receiver == null ? IBroadcasts.NO_RECEIVER : findOrAdd(context, receiver, scheduler).id();
    try {
      return service().register(context.getPackageName(), id, filter, permission, flags, userId);
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  private static synchronized Registration findOrAdd(
      Context context, BroadcastReceiver receiver, @Nullable Handler scheduler) {
    Registration known = find(context, receiver);
    if (known == null) {
      return add(context, receiver, scheduler, false);
    }
    Handler handler = scheduler == null ? mainThread : scheduler;
    if (!known.handler().equals(handler)) {
      throw new IllegalStateException(
          "Receiver "
              + receiver
              + " registered with differing handler (was "
              + known.handler()
              + " now "
              + handler
              + ")");
    }
    return known;
  }

  private static Registration add(
      Context context, BroadcastReceiver receiver, @Nullable Handler scheduler, boolean once) {
    Registration added =
        new Registration(
            lastId.incrementAndGet(),
            context,
            receiver,
            scheduler == null ? mainThread : scheduler,
            once);
    registrations.put(added.id(), added);
    return added;
  }

  private static @Nullable Registration find(Context context, BroadcastReceiver receiver) {
    return registrations.values().stream()
        .filter(r -> !r.once() && r.context().equals(context) && r.receiver().equals(receiver))
        .findFirst()
        .orElse(null);
  }

  static void unregister(Context context, BroadcastReceiver receiver) {
    Registration known = find(context, receiver);
    if (known == null) {
      throw new IllegalArgumentException("Receiver not registered: " + receiver);
    }
    remove(known);
  }

  private static void remove(Registration registration) {
    registrations.remove(registration.id());
    Aidl.run(() -> service().unregister(registration.id()));
  }

  /** Unregisters what a destroyed activity or service left behind, with Android's complaint. */
  public static void removeLeaks(Context context, String owner) {
    for (Registration registration : registrations.values()) {
      if (!registration.once() && registration.context().equals(context)) {
        Log.e(
            "ActivityThread",
            owner
                + " has leaked IntentReceiver "
                + registration.receiver()
                + " that was originally registered here. Are you missing a call to unregisterReceiver()?");
        remove(registration);
      }
    }
  }

  /** Runs a registered receiver on its handler's thread. */
  public static void deliver(int id, BroadcastDelivery delivery) {
    Registration registration = registrations.get(id);
    if (registration == null || !registration.handler().post(() -> run(registration, delivery))) {
      skip(delivery);
    }
  }

  private static void run(Registration registration, BroadcastDelivery delivery) {
    if (!registrations.containsKey(registration.id())) {
      skip(delivery);
      return;
    }
    BroadcastReceiver receiver = registration.receiver();
    Intent intent = delivery.intent();
    if (registration.once()) {
      registrations.remove(registration.id());
    } else {
      Launcher.event("broadcast " + listedName(registration) + " " + intent.getAction());
    }
    IncomingIntents.prepare(intent, registration.context().getClassLoader());
    IncomingIntents.prepareBundle(
        delivery.result().extras(), registration.context().getClassLoader());
    try {
      ReceiverAccess.get().receive(receiver, registration.context(), delivery);
    } catch (RuntimeException e) {
      throw new RuntimeException("Error receiving broadcast " + intent + " in " + receiver, e);
    }
  }

  private static String listedName(Registration registration) {
    return registration.receiver() instanceof NamedReceiver named
        ? named.name
        : new ComponentName(
                registration.context().getPackageName(),
                registration.receiver().getClass().getName())
            .flattenToShortString();
  }

  private static void skip(BroadcastDelivery delivery) {
    if (delivery.ticket() != 0) {
      finish(delivery.ticket(), delivery.result(), false);
    }
  }

  public static void finish(int ticket, BroadcastResult result, boolean abort) {
    Aidl.run(() -> service().finish(ticket, result, abort));
  }
}
