package dev.bindersim.server.internal.broadcast;

import android.app.AppOpsManager;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.component.AccessFacts;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides who may send a broadcast, and which receivers get it (C33-C43). */
final class BroadcastPolicy {
  private static final Set<Integer> SYSTEM_SENDERS = Set.of(0, 1000, 1001, 1002, 1027, 1068, 1073);
  private static final String ACROSS_USERS = "android.permission.INTERACT_ACROSS_USERS";
  private static final String CLOSE_DIALOGS = "android.permission.BROADCAST_CLOSE_SYSTEM_DIALOGS";
  private static final String INSTALL_SHORTCUT = "com.android.launcher.action.INSTALL_SHORTCUT";

  /** What the policy needs of a manifest receiver. */
  record Declared(
      ComponentName name,
      int uid,
      @Nullable String permission,
      boolean exported,
      boolean singleUser,
      boolean visibleToInstantApps,
      int targetSdk,
      String source) {
    static Declared of(Resolved<ParsedActivity> resolved) {
      ParsedActivity receiver = resolved.component();
      return new Declared(
          receiver.name(),
          resolved.uid(),
          receiver.permission(),
          receiver.exported(),
          receiver.singleUser(),
          receiver.visibleToInstantApps(),
          resolved.owner().targetSdk(),
          receiver.source());
    }
  }

  /** What the policy needs of a registered receiver, with its two names for the log. */
  record Listening(
      int pid,
      int uid,
      String packageName,
      @Nullable String senderPermission,
      boolean exported,
      boolean instant,
      boolean visibleToInstantApps,
      Object process,
      Object filter) {
    static Listening of(Recipient.Registered registered) {
      return new Listening(
          registered.process().pid(),
          registered.process().uid(),
          registered.packageName(),
          registered.senderPermission(),
          registered.exported(),
          registered.instant(),
          (registered.flags() & Context.RECEIVER_VISIBLE_TO_INSTANT_APPS) != 0,
          registered.process(),
          registered);
    }
  }

  private final AccessFacts access;

  BroadcastPolicy(AccessFacts access) {
    this.access = access;
  }

  /** C42. */
  static boolean isSystemSender(Caller sender) {
    return SYSTEM_SENDERS.contains(UserHandle.getAppId(sender.uid()))
        || (sender.process() != null && sender.process().isPersistent());
  }

  /** The unprotected actions that Android no longer lets every app send (C56). */
  Ruling maySend(Caller sender, int targetSdk, @Nullable String action) {
    Reasons reasons = new Reasons();
    if (INSTALL_SHORTCUT.equals(action)) {
      return Ruling.drop(
          "Broadcast " + action + " no longer supported. It will not be delivered.",
          reasons.failed("since Android 8 this action reaches no receiver"));
    }
    if (!Intent.ACTION_CLOSE_SYSTEM_DIALOGS.equals(action)
        || access.holds(CLOSE_DIALOGS, sender, reasons)) {
      return Ruling.allow(reasons);
    }
    String denial =
        "Permission Denial: " + action + " broadcast" + from(sender) + " requires " + CLOSE_DIALOGS;
    return targetSdk >= Build.VERSION_CODES.S
        ? Ruling.refuse(denial + ".", reasons)
        : Ruling.drop(denial + ", dropping broadcast.", reasons);
  }

  Ruling mayReceive(Broadcast broadcast, Declared receiver) {
    Reasons reasons = new Reasons();
    Caller sender = broadcast.sender();
    String name = receiver.name().flattenToShortString();
    String sending = "broadcasting " + broadcast.intent() + from(sender) + " to " + name;
    String receiving = "receiving " + broadcast.intent() + " to " + name;
    if (!access.mayAccess(
        receiver.permission(),
        sender.pid(),
        sender.uid(),
        receiver.uid(),
        receiver.exported(),
        reasons)) {
      return Ruling.drop(
          "Permission Denial: "
              + sending
              + (receiver.exported()
                  ? " requires " + receiver.permission()
                  : " is not exported from uid " + receiver.uid()),
          reasons.at(receiver.source()));
    }
    PlatformTables.Op op =
        access.blockingOp(receiver.permission(), sender.uid(), sender.packageName(), true, reasons);
    if (op != null) {
      return Ruling.drop(
          "Appop Denial: " + sending + " requires appop " + op.publicName(), reasons);
    }
    if (receiver.singleUser() && !access.uidHolds(ACROSS_USERS, receiver.uid(), reasons)) {
      return Ruling.drop(
          "Permission Denial: Receiver "
              + name
              + " requests FLAG_SINGLE_USER, but app does not hold "
              + ACROSS_USERS,
          reasons.at(receiver.source()));
    }
    if (broadcast.senderIsInstant()
        && !receiver.visibleToInstantApps()
        && sender.uid() != receiver.uid()) {
      return Ruling.drop(
          "Instant App Denial: "
              + receiving
              + " requires receiver have visibleToInstantApps set"
              + dueTo(sender),
          reasons
              .failed("the sender is an instant app, and the receiver is not visible to those")
              .at(receiver.source()));
    }
    if (isBarredFromBackground(broadcast, receiver, reasons)) {
      return Ruling.drop("Background execution not allowed: " + receiving, reasons);
    }
    return receiver.uid() == Process.SYSTEM_UID
        ? Ruling.allow(reasons)
        : meetsSendersDemands(
            broadcast,
            receiving,
            receiver.uid(),
            receiver.name().getPackageName(),
            permission -> access.uidHolds(permission, receiver.uid(), reasons),
            reasons);
  }

  /** C38. */
  private boolean isBarredFromBackground(Broadcast broadcast, Declared receiver, Reasons reasons) {
    Intent intent = broadcast.intent();
    List<String> permissions = broadcast.receiverPermissions();
    boolean aimed =
        intent.getComponent() != null
            || intent.getPackage() != null
            || broadcast.hasFlag(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)
            || (!permissions.isEmpty() && permissions.stream().allMatch(access::isSignatureOnly));
    if (aimed && !broadcast.hasFlag(Intent.FLAG_RECEIVER_EXCLUDE_BACKGROUND)) {
      return false;
    }
    if (receiver.targetSdk() < Build.VERSION_CODES.O) {
      return access.modeOf(
              "RUN_IN_BACKGROUND", receiver.uid(), receiver.name().getPackageName(), reasons)
          != AppOpsManager.MODE_ALLOWED;
    }
    reasons
        .failed(
            "%s targets SDK 26 or later, so its manifest receivers get no broadcast that names neither package nor component",
            receiver.name().getPackageName())
        .at(receiver.source());
    reasons.remedy("call setPackage on the intent, or register the receiver at run time");
    return true;
  }

  Ruling mayReceive(Broadcast broadcast, Listening receiver) {
    Reasons reasons = new Reasons();
    Caller sender = broadcast.sender();
    String sending = "broadcasting " + broadcast.intent() + from(sender);
    String receiving =
        "receiving "
            + broadcast.intent()
            + " to "
            + receiver.process()
            + " (pid="
            + receiver.pid()
            + ", uid="
            + receiver.uid()
            + ")";
    String demanded = receiver.senderPermission();
    if (demanded != null && !access.holds(demanded, sender, reasons)) {
      reasons.note(
          "the permission given to registerReceiver is asked of every sender, the receiver's own app included");
      return Ruling.drop(
          "Permission Denial: "
              + sending
              + " requires "
              + demanded
              + " due to registered receiver "
              + receiver.filter(),
          reasons);
    }
    PlatformTables.Op op =
        access.blockingOp(demanded, sender.uid(), sender.packageName(), true, reasons);
    if (op != null) {
      return Ruling.drop(
          "Appop Denial: "
              + sending
              + " requires appop "
              + op.publicName()
              + " due to registered receiver "
              + receiver.filter(),
          reasons);
    }
    String instantDenial =
        sender.uid() == receiver.uid() ? null : instantDenial(broadcast, receiver);
    if (instantDenial != null) {
      return Ruling.drop(
          "Instant App Denial: " + receiving + instantDenial,
          reasons.failed(
              "a broadcast reaches or leaves an instant app only if the other side allows it"));
    }
    if (!access.mayAccess(null, receiver.pid(), receiver.uid(), -1, true, new Reasons())) {
      return Ruling.drop(
          "Permission Denial: security check failed when " + receiving + dueTo(sender),
          reasons.failed("an isolated process gets no broadcasts"));
    }
    Ruling demands =
        meetsSendersDemands(
            broadcast,
            receiving,
            receiver.uid(),
            receiver.packageName(),
            permission ->
                access.mayAccess(permission, receiver.pid(), receiver.uid(), -1, true, reasons),
            reasons);
    if (demands.allowed()
        && !receiver.exported()
        && !access.mayAccess(
            null, sender.pid(), sender.uid(), receiver.uid(), false, new Reasons())) {
      reasons.failed(
          "the receiver was registered with RECEIVER_NOT_EXPORTED, so it hears only its own app and the system");
      reasons.remedy("register it with RECEIVER_EXPORTED");
      return Ruling.drop(
          "Exported Denial: sending "
              + broadcast.intent()
              + ", action: "
              + broadcast.intent().getAction()
              + " from "
              + sender.packageName()
              + " (uid="
              + sender.uid()
              + ") due to receiver "
              + receiver.process()
              + " (uid "
              + receiver.uid()
              + ") not specifying RECEIVER_EXPORTED",
          reasons);
    }
    return demands;
  }

  private static @Nullable String instantDenial(Broadcast broadcast, Listening receiver) {
    if (receiver.instant() && !broadcast.hasFlag(Intent.FLAG_RECEIVER_VISIBLE_TO_INSTANT_APPS)) {
      return dueTo(broadcast.sender()) + " not specifying FLAG_RECEIVER_VISIBLE_TO_INSTANT_APPS";
    }
    return broadcast.senderIsInstant() && !receiver.visibleToInstantApps()
        ? " requires receiver be visible to instant apps" + dueTo(broadcast.sender())
        : null;
  }

  /** The sender's own app is no exception here (C36). */
  private Ruling meetsSendersDemands(
      Broadcast broadcast,
      String receiving,
      int uid,
      String packageName,
      Predicate<String> holds,
      Reasons reasons) {
    for (String permission : broadcast.receiverPermissions()) {
      reasons.note("the sender requires %s of every receiver", permission);
      if (!holds.test(permission)) {
        return Ruling.drop(
            "Permission Denial: "
                + receiving
                + " requires "
                + permission
                + dueTo(broadcast.sender()),
            reasons);
      }
      PlatformTables.Op op = access.blockingOp(permission, uid, packageName, true, reasons);
      if (op != null) {
        return Ruling.drop(
            "Appop Denial: "
                + receiving
                + " requires appop "
                + op.publicName()
                + dueTo(broadcast.sender()),
            reasons);
      }
    }
    return Ruling.allow(reasons);
  }

  private static String from(Caller sender) {
    return " from " + sender.packageName() + " " + sender.ids();
  }

  private static String dueTo(Caller sender) {
    return " due to sender " + sender.packageName() + " (uid " + sender.uid() + ")";
  }
}
