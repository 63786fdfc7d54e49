package dev.bindersim.sdk.internal.binder;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.proto.internal.Call;
import dev.bindersim.proto.internal.Frame;
import dev.bindersim.proto.internal.Payload;
import dev.bindersim.proto.internal.Reply;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.sdk.internal.process.TrackedThread;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;

/** One transaction from another process, from its arrival to its reply. */
final class IncomingCall implements Runnable {
  private final Peer sender;
  private final Driver driver;
  private final Call call;
  private final Exports.Entry target;
  private final Parcel data;
  private final boolean tracked;

  private IncomingCall(Peer sender, Call call, Exports.Entry target, Parcel data, boolean tracked) {
    this.sender = sender;
    this.driver = sender.driver();
    this.call = call;
    this.target = target;
    this.data = data;
    this.tracked = tracked;
  }

  /** Takes room for the call and finds it a thread. Runs on the event loop. */
  static void arrive(Peer sender, Call call, boolean tracked) {
    Driver driver = sender.driver();
    Parcel data = Parcel.obtain();
    driver.payloads().unpack(call.getPayload(), data);
    Exports.Entry target = driver.exports().find(call.getTarget());
    int cost = ReceiveBuffer.costOf(call.getPayload());
    boolean senderWaits = call.getId() != 0;
    if (target == null || (senderWaits && !driver.buffer().fits(cost, isOneway(call)))) {
      data.recycle();
      answer(
          sender,
          call,
          target == null ? Reply.Status.NO_SUCH_OBJECT : Reply.Status.NO_BUFFER_SPACE,
          tracked);
      return;
    }
    driver.buffer().take(cost, isOneway(call));
    IncomingCall incoming = new IncomingCall(sender, call, target, data, tracked);
    if (isOneway(call)) {
      answer(sender, call, Reply.Status.HANDLED, tracked);
      incoming.queueBehindEarlierOneways();
    } else if (!OutgoingCall.offerNested(call.getChain(), incoming)) {
      driver.threads().execute(incoming, tracked);
    }
  }

  @Override
  public void run() {
    boolean oneway = isOneway(call);
    Parcel reply = Parcel.obtain();
    CallingIdentity identity = CallingIdentity.current();
    CallingIdentity.Saved saved =
        identity.enter(sender.uid(), sender.pid(), oneway ? 0 : call.getChain());
    boolean handled;
    try {
      handled = call.getCode() == IBinder.PING_TRANSACTION || execute(reply);
    } finally {
      identity.leave(saved);
      data.recycle();
      driver.buffer().take(-ReceiveBuffer.costOf(call.getPayload()), oneway);
    }
    if (oneway) {
      startNextOneway();
    } else {
      sendReply(handled, reply);
    }
    reply.recycle();
  }

  private boolean execute(Parcel reply) {
    try {
      return transactCatching(reply);
    } catch (Throwable e) {
      Log.e(
          "JavaBinder",
          "*** Uncaught remote exception!  (Exceptions are not yet supported across processes.)",
          e);
      if (e instanceof Error) {
        TrackedThread.crash(e);
      } else {
        explainSwallowed(e);
      }
      return false;
    }
  }

  private boolean transactCatching(Parcel reply) {
    try {
      return target.binder.transact(call.getCode(), data, reply, call.getFlags());
    } catch (RemoteException | RuntimeException e) {
      if (isOneway(call)) {
        Log.w(
            "Binder",
            e instanceof RemoteException
                ? "Binder call failed."
                : "Caught a RuntimeException from the binder stub implementation.",
            e);
      } else {
        reply.recycle();
        reply.writeException(e);
      }
      return true;
    }
  }

  private void explainSwallowed(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    new Reasons()
        .note("%s threw %s", ThisProcess.name(), thrown)
        .at(frames.length == 0 ? null : frames[0].toString())
        .failed(
            "Binder cannot carry a %s, so the caller got an empty reply, which reads as success (B31, B32)",
            thrown.getClass().getName())
        .remedy(
            "throw a type that crosses, such as IllegalArgumentException, IllegalStateException or SecurityException")
        .report(
            Outcome.IGNORED,
            "an exception in "
                + ThisProcess.name()
                + " never reached its caller, "
                + sender.name());
  }

  private void sendReply(boolean handled, Parcel reply) {
    Payload payload = handled ? driver.payloads().pack(reply, sender) : null;
    if (payload == null) {
      answer(
          sender,
          call,
          handled ? Reply.Status.NO_BUFFER_SPACE : Reply.Status.NOT_HANDLED,
          Progress.tracked());
    } else {
      sender.send(
          Frame.newBuilder()
              .setReply(Reply.newBuilder().setCallId(call.getId()).setPayload(payload)),
          Progress.tracked());
    }
  }

  private void queueBehindEarlierOneways() {
    boolean first;
    synchronized (target.oneways) {
      first = target.oneways.isEmpty();
      target.oneways.add(this);
    }
    if (first) {
      driver.threads().execute(this, tracked);
    }
  }

  private void startNextOneway() {
    IncomingCall next;
    synchronized (target.oneways) {
      target.oneways.remove();
      next = target.oneways.peek();
    }
    if (next != null) {
      driver.threads().execute(next, next.tracked);
    }
  }

  private static void answer(Peer sender, Call call, Reply.Status status, boolean tracked) {
    if (call.getId() != 0) {
      sender.send(
          Frame.newBuilder().setReply(Reply.newBuilder().setCallId(call.getId()).setStatus(status)),
          tracked);
    }
  }

  private static boolean isOneway(Call call) {
    return (call.getFlags() & IBinder.FLAG_ONEWAY) != 0;
  }
}
