package dev.bindersim.server.internal.broadcast;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import dev.bindersim.sdk.internal.component.BroadcastDelivery;
import dev.bindersim.sdk.internal.component.BroadcastResult;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.Claim;
import dev.bindersim.server.internal.am.PackageStop;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.am.ProcessStart;
import dev.bindersim.server.internal.am.ProcessState;
import dev.bindersim.server.internal.component.AppMessenger;
import dev.bindersim.server.internal.component.Deadline;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Delivers broadcasts to one receiver at a time, checking each when its turn comes (C40). All
 * methods need the activity manager's lock.
 */
final class BroadcastQueue {
  static final String TAG = "BroadcastQueue";

  /** A broadcast with the receivers that it has yet to visit. */
  private static final class Journey {
    final Broadcast broadcast;
    final Deque<Recipient> remaining;
    final Consumer<BroadcastResult> completion;
    BroadcastResult result;

    Journey(
        Broadcast broadcast,
        List<? extends Recipient> recipients,
        BroadcastResult initial,
        Consumer<BroadcastResult> completion) {
      this.broadcast = broadcast;
      this.remaining = new ArrayDeque<>(recipients);
      this.completion = completion;
      this.result = initial;
    }
  }

  /** The delivery that the queue waits for. It is also the key of the claim on the process. */
  private record Visit(int ticket, ProcessRecord process) {}

  private static final AtomicInteger lastTicket = new AtomicInteger();

  private final SystemServices services;
  private final ReceiverRegistry registry;
  private final long timeoutMillis;
  private final DeviceAccess access;
  private final BroadcastPolicy policy;
  private final AppMessenger messenger;
  private final Deadline deadline;
  private final Deque<Journey> journeys = new ArrayDeque<>();
  private @Nullable Visit visit;

  BroadcastQueue(SystemServices services, ReceiverRegistry registry, long timeoutMillis) {
    this.services = services;
    this.registry = registry;
    this.timeoutMillis = timeoutMillis;
    this.access = new DeviceAccess(services);
    this.policy = new BroadcastPolicy(access);
    this.messenger = new AppMessenger(services);
    this.deadline = new Deadline(services);
  }

  /**
   * Delivers without waiting for the receiver, as an unordered broadcast does to registered ones.
   */
  void deliverAtOnce(Broadcast broadcast, Recipient.Registered receiver, boolean initialSticky) {
    if (admits(broadcast, receiver)) {
      BroadcastDelivery delivery =
          new BroadcastDelivery(0, broadcast.intent(), BroadcastResult.NONE, false, initialSticky);
      messenger.tell(
          receiver.process(), host -> host.receiveRegistered(receiver.receiverId(), delivery));
    }
  }

  void enqueue(
      Broadcast broadcast,
      List<? extends Recipient> recipients,
      BroadcastResult initial,
      Consumer<BroadcastResult> completion) {
    if (broadcast.hasFlag(Intent.FLAG_RECEIVER_REPLACE_PENDING)) {
      journeys.stream()
          .skip(1)
          .filter(
              waiting ->
                  waiting.broadcast.userId() == broadcast.userId()
                      && waiting.broadcast.intent().filterEquals(broadcast.intent()))
          .forEach(
              replaced -> {
                replaced.remaining.clear();
                replaced.result = new BroadcastResult(Activity.RESULT_CANCELED, null, null);
              });
    }
    journeys.add(new Journey(broadcast, recipients, initial, completion));
    advance();
  }

  void advance() {
    while (visit == null && !journeys.isEmpty()) {
      Journey journey = journeys.element();
      Recipient next = journey.remaining.poll();
      if (next instanceof Recipient.Registered registered) {
        visit(journey, registered);
      } else if (next instanceof Recipient.Declared declared) {
        visit(journey, declared.receiver());
      } else {
        journeys.remove();
        journey.completion.accept(journey.result);
      }
    }
  }

  private boolean admits(Broadcast broadcast, Recipient.Registered receiver) {
    Ruling ruling = policy.mayReceive(broadcast, BroadcastPolicy.Listening.of(receiver));
    ruling.announce(TAG);
    return ruling.allowed();
  }

  private void visit(Journey journey, Recipient.Registered receiver) {
    if (registry.contains(receiver) && admits(journey.broadcast, receiver)) {
      BroadcastDelivery delivery = await(journey, receiver.process(), journey.broadcast.intent());
      messenger.tell(
          receiver.process(), host -> host.receiveRegistered(receiver.receiverId(), delivery));
    }
  }

  private void visit(Journey journey, Resolved<ParsedActivity> matched) {
    // The package may have changed since the broadcast was sent.
    Resolved<ParsedActivity> receiver =
        services.packages().snapshot().receiver(matched.component().name(), matched.userId());
    if (receiver == null || !admits(journey.broadcast, receiver)) {
      return;
    }
    ActivityInfo info =
        services.packages().infos().activity(receiver, PackageManager.GET_META_DATA);
    ComponentName name = receiver.component().name();
    Intent intent = new Intent(journey.broadcast.intent()).setComponent(name);
    ProcessRecord process =
        services
            .activityManager()
            .startProcess(
                ProcessStart.of(info.processName, info.applicationInfo, "broadcast", name)
                    .inBackground());
    if (process == null) {
      Ruling.drop(
              "Unable to launch app "
                  + info.packageName
                  + "/"
                  + receiver.uid()
                  + " for broadcast "
                  + journey.broadcast.intent()
                  + ": process is bad",
              new Reasons()
                  .failed(
                      "%s crashed too often, and a broadcast does not start it again",
                      info.processName)
                  .remedy("start one of its activities first"))
          .announce(TAG);
      return;
    }
    services.uriGrants().noteIgnoredFlags(intent, receiver.uid(), "a broadcast");
    BroadcastDelivery delivery = await(journey, process, intent);
    Visit begun = visit;
    services
        .activityManager()
        .whenAttached(
            process,
            () -> {
              if (Objects.equals(begun, visit)) {
                messenger.tell(process, host -> host.receive(info, delivery));
              }
            });
  }

  private boolean admits(Broadcast broadcast, Resolved<ParsedActivity> receiver) {
    Ruling ruling = policy.mayReceive(broadcast, BroadcastPolicy.Declared.of(receiver));
    ProcessRecord sender = broadcast.sender().process();
    boolean screenOpens =
        broadcast.intent().getComponent() != null
            && (sender == null || sender.state().atLeast(ProcessState.BOUND_FOREGROUND_SERVICE));
    String packageName = receiver.owner().name();
    if (ruling.allowed()
        && !access.passesReview(packageName, receiver.userId(), screenOpens, ruling.reasons())) {
      ruling =
          Ruling.drop(
              "u"
                  + receiver.userId()
                  + " Receiving a broadcast in package"
                  + packageName
                  + " requires a permissions review",
              ruling.reasons());
    }
    ruling.announce(TAG);
    return ruling.allowed();
  }

  private BroadcastDelivery await(Journey journey, ProcessRecord process, Intent intent) {
    Visit begun = new Visit(lastTicket.incrementAndGet(), process);
    visit = begun;
    services.activityManager().claim(process, begun, Claim.RECEIVING_BROADCAST);
    deadline.set(
        timeoutMillis,
        () -> {
          Ruling.drop(
                  "Timeout of broadcast " + intent + " - receiver=" + process,
                  new Reasons()
                      .failed("the receiver did not finish within %d s", timeoutMillis / 1000)
                      .remedy(
                          "return from onReceive sooner, or call finish on what goAsync returned"))
              .announce(TAG);
          endVisit(begun);
          services.activityManager().appNotResponding(process, "Broadcast of " + intent);
          advance();
        });
    return new BroadcastDelivery(
        begun.ticket(), intent, journey.result, journey.broadcast.ordered(), false);
  }

  private void endVisit(Visit ended) {
    visit = null;
    deadline.cancel();
    services.activityManager().release(ended.process(), ended);
  }

  /** Does nothing unless the ticket is the one that this queue gave to that pid. */
  void finish(int ticket, int pid, BroadcastResult result, boolean abort) {
    if (visit != null && visit.ticket() == ticket && visit.process().pid() == pid) {
      Journey journey = journeys.element();
      journey.result = result;
      if (abort && !journey.broadcast.hasFlag(Intent.FLAG_RECEIVER_NO_ABORT)) {
        journey.remaining.clear();
      }
      endVisit(visit);
      advance();
    }
  }

  /** The caller advances the queue afterwards. */
  void processDied(ProcessRecord process) {
    if (visit != null && visit.process().equals(process)) {
      endVisit(visit);
    }
  }

  void packageStopped(PackageStop stop) {
    for (Journey journey : journeys) {
      journey.remaining.removeIf(
          next ->
              next instanceof Recipient.Declared declared
                  && stop.covers(declared.receiver().owner().name(), declared.receiver().userId()));
    }
  }
}
