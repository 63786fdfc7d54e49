package dev.bindersim.sdk.internal.binder;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.TransactionTooLargeException;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.Call;
import dev.bindersim.proto.internal.Frame;
import dev.bindersim.proto.internal.Payload;
import dev.bindersim.proto.internal.Reply;
import dev.bindersim.sdk.internal.process.Launcher;
import dev.bindersim.sdk.internal.process.Parker;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One transaction to another process, and the thread that waits for it. */
final class OutgoingCall {
  /** A failed request up to this size is reported as a probable death (B44). */
  private static final int SMALL_PARCEL_BYTES = 200 << 10;

  private static final AtomicLong lastId = new AtomicLong();

  /** The innermost waiting call of each chain: its thread serves that chain's nested calls. */
  private static final Map<Long, OutgoingCall> waitingByChain = new ConcurrentHashMap<>();

  private final long id = lastId.incrementAndGet();
  private final RemoteBinder target;
  private final Peer peer;
  private final int code;
  private final Parcel data;
  private final Parcel reply;
  private final int flags;

  @GuardedBy("this")
  private Reply.@Nullable Status status;

  @GuardedBy("this")
  private @Nullable IncomingCall nested;

  @GuardedBy("this")
  private @Nullable Parker parker;

  OutgoingCall(RemoteBinder target, int code, Parcel data, Parcel reply, int flags) {
    this.target = target;
    this.peer = target.owner();
    this.code = code;
    this.data = data;
    this.reply = reply;
    this.flags = flags;
  }

  /** Hands a nested call to the thread that waits in its chain; false if there is none (B16). */
  static boolean offerNested(long chain, IncomingCall call) {
    OutgoingCall waiting = waitingByChain.get(chain);
    return waiting != null && waiting.accept(call);
  }

  long id() {
    return id;
  }

  Parcel reply() {
    return reply;
  }

  boolean make() throws RemoteException {
    traceCall();
    Reply.Status outcome = peer.isAlive() ? exchange() : Reply.Status.NO_SUCH_OBJECT;
    traceReturn(outcome);
    return switch (outcome) {
      case HANDLED -> true;
      case NOT_HANDLED -> false;
      case NO_BUFFER_SPACE -> throw tooLarge();
      case NO_SUCH_OBJECT, UNRECOGNIZED -> throw new DeadObjectException();
    };
  }

  synchronized void finish(Reply.Status outcome) {
    status = outcome;
    wake();
  }

  private Reply.Status exchange() {
    Payload payload = peer.driver().payloads().pack(data, peer);
    if (payload == null) {
      return Reply.Status.NO_BUFFER_SPACE;
    }
    Call.Builder call =
        Call.newBuilder().setTarget(target.id()).setCode(code).setFlags(flags).setPayload(payload);
    if (!oneway()) {
      return inChain(call);
    }
    if (peer.mayQueueUnconfirmed(ReceiveBuffer.costOf(payload))) {
      peer.send(Frame.newBuilder().setCall(call), Progress.tracked());
      return Reply.Status.HANDLED;
    }
    Reply.Status queued = sendAndWait(call);
    if (queued == Reply.Status.HANDLED) {
      peer.onewayConfirmed();
    }
    return queued;
  }

  private Reply.Status inChain(Call.Builder call) {
    long chain = CallingIdentity.current().chain();
    OutgoingCall outer = waitingByChain.put(chain, this);
    try {
      return sendAndWait(call.setChain(chain));
    } finally {
      if (outer == null) {
        waitingByChain.remove(chain, this);
      } else {
        waitingByChain.replace(chain, this, outer);
      }
    }
  }

  private Reply.Status sendAndWait(Call.Builder call) {
    if (!peer.expectReply(this)) {
      return Reply.Status.NO_SUCH_OBJECT;
    }
    peer.send(Frame.newBuilder().setCall(call.setId(id)), Progress.tracked());
    while (true) {
      IncomingCall toServe;
      Parker wait = new Parker(Parker.NEVER, this::describe);
      synchronized (this) {
        toServe = nested;
        nested = null;
        if (toServe == null && status != null) {
          return status;
        }
        parker = wait;
      }
      if (toServe == null) {
        wait.parkBriefly();
      } else {
        toServe.run();
      }
    }
  }

  private synchronized boolean accept(IncomingCall call) {
    if (status != null || nested != null) {
      return false;
    }
    nested = call;
    wake();
    return true;
  }

  @GuardedBy("this")
  private void wake() {
    if (parker != null) {
      parker.wake();
    }
  }

  private RemoteException tooLarge() {
    int size = data.dataSize();
    Log.e("JavaBinder", "!!! FAILED BINDER TRANSACTION !!!  (parcel size = " + size + ")");
    return size > SMALL_PARCEL_BYTES
        ? new TransactionTooLargeException("data parcel size " + size + " bytes")
        : new DeadObjectException(
            "Transaction failed on small parcel; remote process probably died");
  }

  private boolean oneway() {
    return (flags & IBinder.FLAG_ONEWAY) != 0;
  }

  private String label() {
    String label = ParcelData.of(data).label();
    return label.isEmpty() ? "transaction " + code : label;
  }

  private String describe() {
    return peer.name() + " (pid " + peer.pid() + ") to answer " + label();
  }

  private void traceCall() {
    if (Launcher.tracing()) {
      Launcher.trace(
          "call",
          label(),
          "id",
          Long.toString(id),
          "toSerial",
          Integer.toString(peer.serial()),
          "code",
          Integer.toString(code),
          "oneway",
          Boolean.toString(oneway()),
          "bytes",
          Integer.toString(data.dataSize()),
          "callingUid",
          Integer.toString(ThisProcess.uid()),
          "callingPid",
          Integer.toString(oneway() ? 0 : ThisProcess.pid()));
    }
  }

  /**
   * By AIDL's convention a reply starts with a negative exception code and then its message; a
   * provider's codes are positive. A call with no interface token follows no convention.
   */
  private int exceptionCode() {
    String label = ParcelData.of(data).label();
    if (label.isEmpty() || code > IBinder.LAST_CALL_TRANSACTION) {
      return 0;
    }
    int first = reply.readInt();
    boolean fromProvider =
        label.startsWith("IContentProvider.") || label.startsWith("IBulkCursor.");
    return first < 0 || fromProvider ? first : 0;
  }

  private void traceReturn(Reply.Status outcome) {
    if (!Launcher.tracing() || (oneway() && outcome == Reply.Status.HANDLED)) {
      return;
    }
    String result =
        switch (outcome) {
          case HANDLED -> "ok";
          case NOT_HANDLED -> "not handled";
          case NO_BUFFER_SPACE -> "too large";
          case NO_SUCH_OBJECT, UNRECOGNIZED -> "dead";
        };
    int failure = outcome == Reply.Status.HANDLED ? exceptionCode() : 0;
    String message = failure == 0 ? "" : String.valueOf(reply.readString());
    reply.setDataPosition(0);
    Launcher.trace(
        "return",
        failure == 0 ? result : "exception",
        "id",
        Long.toString(id),
        "bytes",
        Integer.toString(reply.dataSize()),
        "exceptionCode",
        Integer.toString(failure),
        "message",
        message);
  }
}
