package dev.bindersim.server.internal.broadcast;

import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Binder;
import android.os.Process;
import dev.bindersim.sdk.internal.component.BroadcastDelivery;
import dev.bindersim.sdk.internal.component.BroadcastResult;
import dev.bindersim.sdk.internal.component.IBroadcasts;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.component.AppMessenger;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.permission.CrossUser;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that apps make about broadcasts. */
final class BroadcastCalls implements IBroadcasts {
  private final SystemServices services;
  private final ReceiverRegistry registry;
  private final BroadcastDispatcher dispatcher;
  private final DeviceAccess access;
  private final AppMessenger messenger;
  private final Object lock;

  BroadcastCalls(
      SystemServices services, ReceiverRegistry registry, BroadcastDispatcher dispatcher) {
    this.services = services;
    this.registry = registry;
    this.dispatcher = dispatcher;
    this.access = new DeviceAccess(services);
    this.messenger = new AppMessenger(services);
    this.lock = services.activityManager().lock();
  }

  @Override
  public void send(Send send) {
    services.activityManager().enforceNotIsolatedCaller("broadcastIntent");
    ProcessRecord process = services.activityManager().processOfPid(Binder.getCallingPid());
    dispatcher.send(
        access.caller(process == null ? null : process.application().packageName),
        send,
        result -> {
          if (process != null && send.resultReceiver() != NO_RECEIVER) {
            messenger.tell(
                process,
                host ->
                    host.receiveRegistered(
                        send.resultReceiver(),
                        new BroadcastDelivery(0, send.intent(), result, false, false)));
          }
        });
  }

  @Override
  public void removeSticky(Intent intent, int userId) {
    int user =
        access.userFor(
            access.caller(null), userId, true, CrossUser.NON_FULL, "removeStickyBroadcast");
    services
        .permissions()
        .enforceCallingPermission("android.permission.BROADCAST_STICKY", "unbroadcastIntent()");
    synchronized (lock) {
      registry.unstick(intent, user);
    }
  }

  @Override
  public @Nullable Intent register(
      String callingPackage,
      int receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      int flags,
      int userId) {
    if ((flags & Context.RECEIVER_NOT_EXPORTED) != 0) {
      services.activityManager().enforceNotIsolatedCaller("registerReceiver");
    }
    ProcessRecord process = access.callingProcess("registering a receiver");
    PackageSnapshot snapshot = services.packages().snapshot();
    int ownerUid = process.application().uid;
    if (ownerUid != Process.SYSTEM_UID
        && snapshot.uidOf(callingPackage, process.userId()) != ownerUid) {
      throw new SecurityException(
          "Given caller package " + callingPackage + " is not running in process " + process);
    }
    int user =
        access.userFor(
            access.caller(callingPackage), userId, true, CrossUser.FULL_ONLY, "registerReceiver");
    if ((flags & Context.RECEIVER_EXPORTED) != 0 && (flags & Context.RECEIVER_NOT_EXPORTED) != 0) {
      throw new IllegalArgumentException(
          "Receiver can't specify both RECEIVER_EXPORTED and RECEIVER_NOT_EXPORTEDflag");
    }
    boolean instant = snapshot.isInstantApp(ownerUid);
    synchronized (lock) {
      List<Intent> stickies =
          registry.stickiesFor(filter, process.userId()).stream()
              .filter(
                  sticky ->
                      !instant
                          || (sticky.getFlags() & Intent.FLAG_RECEIVER_VISIBLE_TO_INSTANT_APPS)
                              != 0)
              .toList();
      if (receiver != NO_RECEIVER && !process.isDead()) {
        Recipient.Registered registered =
            new Recipient.Registered(
                process, receiver, callingPackage, filter, senderPermission, user, flags, instant);
        registry.add(registered);
        for (Intent sticky : stickies) {
          // A sticky broadcast's sender is forgotten, so it passes no check of senders.
          Broadcast replay =
              new Broadcast(
                  new Caller(-1, -1, null, null),
                  false,
                  sticky,
                  sticky.getType(),
                  List.of(),
                  false,
                  user);
          dispatcher.queueFor(replay).deliverAtOnce(replay, registered, true);
        }
      }
      return stickies.isEmpty() ? null : stickies.get(0);
    }
  }

  @Override
  public void unregister(int receiver) {
    int pid = Binder.getCallingPid();
    synchronized (lock) {
      registry.removeIf(
          registered -> registered.receiverId() == receiver && registered.process().pid() == pid);
    }
  }

  @Override
  public void finish(int ticket, BroadcastResult result, boolean abort) {
    int pid = Binder.getCallingPid();
    synchronized (lock) {
      dispatcher.queues().forEach(queue -> queue.finish(ticket, pid, result, abort));
    }
  }
}
