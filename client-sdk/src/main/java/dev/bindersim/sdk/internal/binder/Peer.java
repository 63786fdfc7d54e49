package dev.bindersim.sdk.internal.binder;

import android.os.Parcel;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.Frame;
import dev.bindersim.proto.internal.HoldChange;
import dev.bindersim.proto.internal.PeerInfo;
import dev.bindersim.proto.internal.Reply;
import dev.bindersim.proto.internal.link.Link;
import dev.bindersim.sdk.internal.process.DeviceClock;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.TrackedThread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Another process, as this one's Binder sees it.
 *
 * <p>A closed socket does not make it dead: the launcher's notice does. That is how the launcher
 * decides who hears of a death first.
 */
final class Peer {
  /** After this much one-way data, a sender waits to hear that there is still room. */
  private static final int UNCONFIRMED_ONEWAY_BYTES = 16 << 10;

  private final Driver driver;
  private final int serial;
  private final Proxies proxies = new Proxies(this);
  private final AtomicInteger unconfirmedOnewayBytes = new AtomicInteger();

  /**
   * A peer that we called may call back before the launcher has said who it is. Event loop only.
   */
  private final List<Frame> beforeIdentity = new ArrayList<>(0);

  private volatile PeerInfo info = PeerInfo.getDefaultInstance();
  private volatile boolean alive = true;

  @GuardedBy("this")
  private final Map<Long, OutgoingCall> awaitingReply = new HashMap<>();

  /** Two processes may open a link to each other at once. Each keeps to the first that it saw. */
  @GuardedBy("this")
  private @Nullable Link sendLink;

  @GuardedBy("this")
  private int openLinks;

  @GuardedBy("this")
  private final List<Runnable> whenDrained = new ArrayList<>(0);

  @GuardedBy("this")
  private final List<CompletableFuture<Boolean>> awaitingReceipt = new ArrayList<>(0);

  Peer(Driver driver, int serial) {
    this.driver = driver;
    this.serial = serial;
  }

  Driver driver() {
    return driver;
  }

  int serial() {
    return serial;
  }

  int pid() {
    return info.getPid();
  }

  int uid() {
    return info.getUid();
  }

  String name() {
    return info.getName();
  }

  Proxies proxies() {
    return proxies;
  }

  boolean isAlive() {
    return alive;
  }

  /** Asks the host, which may know of a death that has not been announced yet. */
  boolean seemsAlive() {
    return alive
        && ProcessHandle.of(pid()).flatMap(process -> process.info().command()).isPresent();
  }

  void identify(PeerInfo identity) {
    info = identity;
    List<Frame> held = List.copyOf(beforeIdentity);
    beforeIdentity.clear();
    held.forEach(this::receive);
  }

  boolean mayQueueUnconfirmed(int bytes) {
    return unconfirmedOnewayBytes.addAndGet(bytes) <= UNCONFIRMED_ONEWAY_BYTES;
  }

  void onewayConfirmed() {
    unconfirmedOnewayBytes.set(0);
  }

  /** Completes when the peer has read the one-way calls sent so far, or never will. */
  CompletableFuture<Boolean> onewaysRead() {
    CompletableFuture<Boolean> read = new CompletableFuture<>();
    synchronized (this) {
      if (unconfirmedOnewayBytes.get() == 0 || openLinks == 0) {
        return CompletableFuture.completedFuture(true);
      }
      awaitingReceipt.add(read);
    }
    send(Frame.newBuilder().setReceiptWanted(true), false);
    return read;
  }

  private synchronized void receiptArrived() {
    if (!awaitingReceipt.isEmpty()) {
      awaitingReceipt.remove(0).complete(true);
    }
  }

  synchronized boolean expectReply(OutgoingCall call) {
    if (alive) {
      awaitingReply.put(call.id(), call);
    }
    return alive;
  }

  void send(Frame.Builder frame, boolean tracked) {
    Link link;
    synchronized (this) {
      if (!alive) {
        return;
      }
      if (sendLink == null) {
        openLinks++;
        sendLink = driver.connect(this);
      }
      link = sendLink;
      if (tracked) {
        Progress.sent(serial);
      }
    }
    link.send(frame.setNowMillis(DeviceClock.stamp()).setBackground(!tracked).build());
  }

  /** Nothing waits for these, so the device does not either. */
  void changeHolds(long object, int holder, int delta) {
    send(
        Frame.newBuilder()
            .setHoldChange(
                HoldChange.newBuilder().setObject(object).setHolder(holder).setDelta(delta)),
        false);
  }

  void release(long object, int holds) {
    changeHolds(object, driver.serial(), -holds);
  }

  synchronized void linkOpened(Link link) {
    openLinks++;
    if (sendLink == null) {
      sendLink = link;
    }
  }

  void linkClosed() {
    List<Runnable> due;
    synchronized (this) {
      due = --openLinks == 0 ? List.copyOf(whenDrained) : List.of();
      whenDrained.removeAll(due);
      awaitingReceipt.forEach(read -> read.complete(false));
      awaitingReceipt.clear();
    }
    due.forEach(Runnable::run);
  }

  /** Marks the peer dead once all that it sent has been read, and then runs the action. */
  void dieWhenDrained(Runnable then) {
    Runnable death =
        () -> {
          die();
          then.run();
        };
    synchronized (this) {
      if (openLinks > 0) {
        whenDrained.add(death);
        return;
      }
    }
    death.run();
  }

  private void die() {
    List<OutgoingCall> cutOff;
    synchronized (this) {
      alive = false;
      cutOff = List.copyOf(awaitingReply.values());
      awaitingReply.clear();
    }
    Progress.forget(serial);
    driver.exports().holderDied(serial);
    cutOff.forEach(call -> call.finish(Reply.Status.NO_SUCH_OBJECT));
  }

  /** Runs on the event loop. */
  void receive(Frame frame) {
    try {
      dispatch(frame);
    } catch (RuntimeException | Error e) {
      // gRPC would close the link without a word, and both ends would wait on it for ever. The
      // crash
      // handler makes Binder calls, so it cannot run on this thread.
      driver.threads().execute(() -> TrackedThread.crash(e), true);
    }
  }

  private void dispatch(Frame frame) {
    if (!alive) {
      return;
    }
    if (!info.getKnown()) {
      beforeIdentity.add(frame);
      return;
    }
    boolean tracked = !frame.getBackground();
    DeviceClock.advanceTo(frame.getNowMillis());
    switch (frame.getKindCase()) {
      case CALL -> IncomingCall.arrive(this, frame.getCall(), tracked);
      case REPLY -> receive(frame.getReply());
      case HOLD_CHANGE -> receive(frame.getHoldChange());
      case RECEIPT_WANTED -> send(Frame.newBuilder().setReceipt(true), false);
      case RECEIPT -> receiptArrived();
      case KIND_NOT_SET -> {}
    }
    if (tracked) {
      Progress.received(serial);
    }
  }

  private void receive(Reply reply) {
    OutgoingCall call;
    synchronized (this) {
      call = awaitingReply.remove(reply.getCallId());
    }
    Parcel parcel = call == null ? Parcel.obtain() : call.reply();
    driver.payloads().unpack(reply.getPayload(), parcel);
    boolean fits =
        !reply.hasPayload()
            || driver.buffer().fits(ReceiveBuffer.costOf(reply.getPayload()), false);
    if (call == null || !fits) {
      parcel.recycle();
    }
    if (call != null) {
      call.finish(fits ? reply.getStatus() : Reply.Status.NO_BUFFER_SPACE);
    }
  }

  private void receive(HoldChange change) {
    driver.exports().changeHolds(change.getObject(), change.getHolder(), change.getDelta());
    // Knowing the holder means hearing of its death, which ends its holds.
    if (!driver.peer(change.getHolder()).isAlive()) {
      driver.exports().holderDied(change.getHolder());
    }
  }
}
