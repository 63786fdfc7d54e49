package dev.bindersim.server.internal.broadcast;

import static dev.bindersim.server.internal.broadcast.BroadcastQueue.TAG;

import android.content.ComponentName;
import android.content.Intent;
import android.os.Build;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.component.BroadcastResult;
import dev.bindersim.sdk.internal.component.IBroadcasts;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.permission.CrossUser;
import dev.bindersim.server.internal.pm.IntentQuery;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Checks a broadcast's sender, finds its receivers and hands it to a queue. */
final class BroadcastDispatcher {
  private static final long FOREGROUND_TIMEOUT_MILLIS = 10_000;
  private static final long BACKGROUND_TIMEOUT_MILLIS = 60_000;
  private static final String STICKY_PERMISSION = "android.permission.BROADCAST_STICKY";

  /** The platform's {@code allow-implicit-broadcast} actions (C38). */
  private static final Set<String> WAKING_ACTIONS =
      Set.of(
          "android.intent.action.SIM_STATE_CHANGED",
          "android.intent.action.PACKAGE_CHANGED",
          "android.intent.action.MEDIA_SCANNER_SCAN_FILE");

  /** No manifest receiver gets these (C56). */
  private static final Set<String> CAMERA_ACTIONS =
      Set.of("android.hardware.action.NEW_PICTURE", "android.hardware.action.NEW_VIDEO");

  /** An app may send these only to itself. */
  private static final Set<String> WIDGET_ACTIONS =
      Set.of(
          "android.appwidget.action.APPWIDGET_CONFIGURE",
          "android.appwidget.action.APPWIDGET_UPDATE");

  private final SystemServices services;
  private final ReceiverRegistry registry;
  private final DeviceAccess access;
  private final BroadcastQueue foreground;
  private final BroadcastQueue background;

  BroadcastDispatcher(SystemServices services, ReceiverRegistry registry) {
    this.services = services;
    this.registry = registry;
    this.access = new DeviceAccess(services);
    this.foreground = new BroadcastQueue(services, registry, FOREGROUND_TIMEOUT_MILLIS);
    this.background = new BroadcastQueue(services, registry, BACKGROUND_TIMEOUT_MILLIS);
  }

  List<BroadcastQueue> queues() {
    return List.of(foreground, background);
  }

  BroadcastQueue queueFor(Broadcast broadcast) {
    return broadcast.hasFlag(Intent.FLAG_RECEIVER_FOREGROUND) ? foreground : background;
  }

  /**
   * Sends for an app or the shell. {@code completion} runs under the lock, after the last receiver.
   */
  void send(Caller sender, IBroadcasts.Send send, Consumer<BroadcastResult> completion) {
    PackageSnapshot snapshot = services.packages().snapshot();
    boolean instant = snapshot.isInstantApp(sender.uid());
    Intent intent = withSystemFlags(send.intent(), sender, instant);
    int userId = access.userFor(sender, send.userId(), true, CrossUser.NON_FULL, "broadcast");
    if (!BroadcastPolicy.isSystemSender(sender)) {
      checkAction(snapshot, sender, intent);
    }
    if (isDropped(sender, intent)) {
      // Android never answers, which would leave the shell's command waiting for ever.
      if (sender.process() == null) {
        completion.accept(send.initial());
      }
      return;
    }
    Broadcast broadcast =
        new Broadcast(
            sender,
            instant,
            intent,
            send.resolvedType(),
            send.receiverPermissions(),
            send.kind() == IBroadcasts.Kind.ORDERED,
            userId);
    synchronized (services.activityManager().lock()) {
      if (send.kind() == IBroadcasts.Kind.STICKY) {
        stick(broadcast);
      }
      Reasons reasons = new Reasons();
      List<Recipient> recipients = recipients(broadcast, reasons);
      if (recipients.isEmpty() && send.kind() != IBroadcasts.Kind.STICKY) {
        reasons.note(
            intent.getComponent() == null
                ? "no registered receiver matches either"
                : "a broadcast that names a component reaches no registered receiver");
        reasons.report(Outcome.NOT_FOUND, "No receiver for broadcast " + intent);
      }
      dispatch(broadcast, recipients, send.initial(), completion);
    }
  }

  private static Intent withSystemFlags(Intent sent, Caller sender, boolean instant) {
    if (sent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    if ((sent.getFlags() & Intent.FLAG_RECEIVER_BOOT_UPGRADE) != 0) {
      throw new IllegalArgumentException("Can't use FLAG_RECEIVER_BOOT_UPGRADE here");
    }
    Intent intent = new Intent(sent).addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES);
    if (sender.uid() != Process.ROOT_UID && sender.uid() != Process.SHELL_UID) {
      intent.removeFlags(Intent.FLAG_RECEIVER_FROM_SHELL);
    }
    if (instant) {
      intent.removeFlags(Intent.FLAG_RECEIVER_VISIBLE_TO_INSTANT_APPS);
    }
    if (CAMERA_ACTIONS.contains(String.valueOf(intent.getAction()))) {
      intent.addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY);
    }
    return WAKING_ACTIONS.contains(String.valueOf(intent.getAction()))
        ? intent.addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)
        : intent;
  }

  private boolean isDropped(Caller sender, Intent intent) {
    int targetSdk =
        sender.process() == null
            ? Build.VERSION.SDK_INT
            : sender.process().application().targetSdkVersion;
    Ruling ruling = new BroadcastPolicy(access).maySend(sender, targetSdk, intent.getAction());
    ruling.announce("ActivityManager");
    if (ruling.kind() == Ruling.Kind.REFUSED) {
      throw new SecurityException(ruling.message());
    }
    return !ruling.allowed();
  }

  /** C41, for a sender that is not the system. */
  private static void checkAction(PackageSnapshot snapshot, Caller sender, Intent intent) {
    String action = String.valueOf(intent.getAction());
    String denial = "Permission Denial: not allowed to send broadcast " + action;
    if (snapshot.isProtectedBroadcast(intent.getAction())) {
      throw Ruling.denial(
          "ActivityManager",
          denial + " from pid=" + sender.pid() + ", uid=" + sender.uid(),
          new Reasons()
              .failed(
                  "%s is a protected broadcast, which only system uids and persistent apps may send; no permission helps",
                  action)
              .remedy("to try a receiver, send it as root: su 0 am broadcast -a %s", action));
    }
    if (WIDGET_ACTIONS.contains(action)) {
      ComponentName named = intent.getComponent();
      if (sender.packageName() == null
          || (named != null && !named.getPackageName().equals(sender.packageName()))) {
        String route =
            named == null || sender.packageName() == null
                ? " from unknown caller."
                : " to " + named.getPackageName() + " from " + sender.packageName();
        throw Ruling.denial(
            "ActivityManager",
            denial + route,
            new Reasons().failed("an app may send %s only to itself", action));
      }
      if (named == null) {
        intent.setPackage(sender.packageName());
      }
    }
  }

  private void stick(Broadcast broadcast) {
    Caller sender = broadcast.sender();
    Reasons reasons = new Reasons();
    if (!access.holds(STICKY_PERMISSION, sender, reasons)) {
      throw Ruling.denial(
          "ActivityManager",
          "Permission Denial: broadcastIntent() requesting a sticky broadcast from pid="
              + sender.pid()
              + ", uid="
              + sender.uid()
              + " requires "
              + STICKY_PERMISSION,
          reasons);
    }
    if (broadcast.intent().getComponent() != null) {
      throw Ruling.denial(
          TAG,
          "Sticky broadcasts can't target a specific component",
          reasons.failed("any app can read a sticky broadcast, so it cannot name one receiver"));
    }
    registry.stick(broadcast.intent(), broadcast.userId());
  }

  /** By descending priority, registered receivers first among equals (C40). Needs the lock. */
  List<Recipient> recipients(Broadcast broadcast, Reasons reasons) {
    List<Recipient> found = new ArrayList<>(registry.matching(broadcast));
    if (!broadcast.hasFlag(Intent.FLAG_RECEIVER_REGISTERED_ONLY)) {
      PackageSnapshot snapshot = services.packages().snapshot();
      Set<String> seen = new HashSet<>();
      for (int userId :
          broadcast.userId() == UserHandle.USER_ALL
              ? snapshot.userIds()
              : List.of(broadcast.userId())) {
        IntentQuery query =
            new IntentQuery(
                broadcast.intent(),
                broadcast.resolvedType(),
                0,
                broadcast.sender().uid(),
                userId,
                true);
        for (IntentMatch<ParsedActivity> match : snapshot.queryReceivers(query, reasons)) {
          Resolved<ParsedActivity> receiver = routed(match.target(), broadcast.sender());
          if (userId != 0 && receiver.component().systemUserOnly()) {
            reasons.note(
                "%s is systemUserOnly", receiver.component().name().flattenToShortString());
          } else if (seen.add(receiver.userId() + " " + receiver.component().name())) {
            found.add(new Recipient.Declared(receiver, match.priority()));
          }
        }
      }
    }
    found.sort(Comparator.comparingInt(Recipient::priority).reversed());
    return found;
  }

  /** A single-user receiver runs in user 0 (C52). */
  private Resolved<ParsedActivity> routed(Resolved<ParsedActivity> receiver, Caller sender) {
    boolean inUserZero =
        receiver.component().singleUser()
            && sender.uid() != Process.SYSTEM_UID
            && services.activityManager().isValidSingletonCall(sender.uid(), receiver.uid());
    return inUserZero ? new Resolved<>(receiver.owner(), receiver.component(), 0) : receiver;
  }

  /** Needs the lock. */
  void dispatch(
      Broadcast broadcast,
      List<Recipient> recipients,
      BroadcastResult initial,
      Consumer<BroadcastResult> completion) {
    List<Recipient> inTurn = new ArrayList<>();
    for (Recipient recipient : recipients) {
      if (!broadcast.ordered() && recipient instanceof Recipient.Registered registered) {
        queueFor(broadcast).deliverAtOnce(broadcast, registered, false);
      } else {
        inTurn.add(recipient);
      }
    }
    if (broadcast.ordered() || !inTurn.isEmpty()) {
      queueFor(broadcast).enqueue(broadcast, inTurn, initial, completion);
    }
  }
}
