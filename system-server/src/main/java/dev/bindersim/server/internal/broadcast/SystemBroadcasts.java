package dev.bindersim.server.internal.broadcast;

import android.content.Intent;
import android.net.Uri;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.component.BroadcastResult;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * The broadcasts that the system sends about booting and packages. Stand-ins get none: they could
 * do nothing with one, and their processes would start unasked in the middle of a scenario.
 */
final class SystemBroadcasts implements PackageListener {
  private final SystemServices services;
  private final BroadcastDispatcher dispatcher;

  /** Who could see the package that is being uninstalled; once it is gone, nobody can. */
  private volatile Set<Integer> witnesses = Set.of();

  SystemBroadcasts(SystemServices services, BroadcastDispatcher dispatcher) {
    this.services = services;
    this.dispatcher = dispatcher;
  }

  void bootCompleted() {
    for (int userId : services.packages().snapshot().userIds()) {
      Intent intent =
          new Intent(Intent.ACTION_BOOT_COMPLETED)
              .addFlags(Intent.FLAG_RECEIVER_NO_ABORT | Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND);
      send(intent, List.of("android.permission.RECEIVE_BOOT_COMPLETED"), userId, uid -> true);
    }
  }

  @Override
  public void packageAdded(InstalledPackage added, Install install) {
    install
        .users()
        .forEach(userId -> announce(new Intent(Intent.ACTION_PACKAGE_ADDED), added, userId));
  }

  @Override
  public void packageUpdated(InstalledPackage before, InstalledPackage after, Install install) {
    for (int userId : services.packages().snapshot().userIds()) {
      if (before.isInstalled(userId)) {
        for (String action :
            List.of(
                Intent.ACTION_PACKAGE_REMOVED,
                Intent.ACTION_PACKAGE_ADDED,
                Intent.ACTION_PACKAGE_REPLACED)) {
          announce(new Intent(action).putExtra(Intent.EXTRA_REPLACING, true), after, userId);
        }
        send(
            new Intent(Intent.ACTION_MY_PACKAGE_REPLACED).setPackage(after.name()),
            List.of(),
            userId,
            uid -> true);
      }
    }
  }

  @Override
  public void packageStopping(InstalledPackage current, int userId, StopCause cause) {
    if (cause == StopCause.UNINSTALL) {
      PackageSnapshot snapshot = services.packages().snapshot();
      witnesses =
          snapshot.userIds().stream()
              .flatMap(user -> snapshot.all().stream().map(other -> other.uid(user)))
              .filter(uid -> sees(uid, current))
              .collect(Collectors.toUnmodifiableSet());
    }
  }

  @Override
  public void packageRemoved(InstalledPackage removed, Removal removal) {
    for (int userId : removal.users()) {
      announce(
          new Intent(Intent.ACTION_PACKAGE_REMOVED)
              .putExtra(Intent.EXTRA_DATA_REMOVED, !removal.keepData()),
          removed,
          userId,
          witnesses::contains);
      if (!removal.keepData()) {
        announce(
            new Intent(Intent.ACTION_PACKAGE_FULLY_REMOVED)
                .addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND),
            removed,
            userId,
            witnesses::contains);
      }
    }
  }

  @Override
  public void packageCleared(InstalledPackage cleared, int userId) {
    announce(
        new Intent(Intent.ACTION_PACKAGE_DATA_CLEARED)
            .addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND),
        cleared,
        userId);
  }

  /** News of a package goes to the other apps that can see it. */
  private void announce(Intent intent, InstalledPackage subject, int userId) {
    announce(intent, subject, userId, uid -> sees(uid, subject));
  }

  private void announce(
      Intent intent, InstalledPackage subject, int userId, IntPredicate audience) {
    intent
        .setData(Uri.fromParts("package", subject.name(), null))
        .putExtra(Intent.EXTRA_UID, subject.uid(userId));
    send(intent, List.of(), userId, audience);
  }

  private boolean sees(int uid, InstalledPackage subject) {
    int userId = UserHandle.getUserId(uid);
    return uid != subject.uid(userId)
        && services.packages().snapshot().canSee(uid, subject, userId, new Reasons());
  }

  private void send(
      Intent intent, List<String> receiverPermissions, int userId, IntPredicate audience) {
    Caller system =
        new Caller(Process.myPid(), Process.SYSTEM_UID, InstalledPackage.PLATFORM, null);
    Broadcast broadcast =
        new Broadcast(
            system,
            false,
            intent.addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES),
            null,
            receiverPermissions,
            false,
            userId);
    synchronized (services.activityManager().lock()) {
      List<Recipient> recipients = dispatcher.recipients(broadcast, new Reasons());
      recipients.removeIf(recipient -> !isListening(recipient, audience));
      dispatcher.dispatch(broadcast, recipients, BroadcastResult.NONE, result -> {});
    }
  }

  private static boolean isListening(Recipient recipient, IntPredicate audience) {
    if (recipient instanceof Recipient.Declared declared) {
      Resolved<ParsedActivity> receiver = declared.receiver();
      return audience.test(receiver.uid())
          && !receiver.owner().code().isStandIn(receiver.component().className())
          && !receiver.owner().state(receiver.userId()).stopped();
    }
    return audience.test(((Recipient.Registered) recipient).process().uid());
  }
}
