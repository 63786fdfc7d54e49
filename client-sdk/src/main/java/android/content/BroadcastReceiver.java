package android.content;

import android.os.Bundle;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.component.BroadcastClient;
import dev.bindersim.sdk.internal.component.BroadcastDelivery;
import dev.bindersim.sdk.internal.component.BroadcastResult;
import dev.bindersim.sdk.internal.component.ReceiverAccess;
import org.jspecify.annotations.Nullable;

/** Receives broadcasts, as a manifest component or after {@code registerReceiver}. */
public abstract class BroadcastReceiver {
  static {
    ReceiverAccess.install(
        new ReceiverAccess() {
          @Override
          public void receive(
              BroadcastReceiver receiver, Context context, BroadcastDelivery delivery) {
            receiver.pending = new PendingResult(delivery);
            receiver.onReceive(context, delivery.intent());
            PendingResult unclaimed = receiver.pending;
            if (unclaimed != null) {
              unclaimed.finish();
            }
          }
        });
  }

  /** The broadcast being received, until {@link #goAsync} takes it. */
  private @Nullable PendingResult pending;

  /** The result of one delivery. It may be completed on any thread. */
  public static class PendingResult {
    private final BroadcastDelivery delivery;
    private volatile BroadcastResult result;
    private volatile boolean aborted;

    @GuardedBy("this")
    private boolean finished;

    PendingResult(BroadcastDelivery delivery) {
      this.delivery = delivery;
      this.result = delivery.result();
    }

    public final void setResultCode(int code) {
      setResult(code, result.data(), result.extras());
    }

    public final int getResultCode() {
      return result.code();
    }

    public final void setResultData(@Nullable String data) {
      setResult(result.code(), data, result.extras());
    }

    public final @Nullable String getResultData() {
      return result.data();
    }

    public final void setResultExtras(@Nullable Bundle extras) {
      setResult(result.code(), result.data(), extras);
    }

    public final @Nullable Bundle getResultExtras(boolean makeMap) {
      if (makeMap && result.extras() == null) {
        result = new BroadcastResult(result.code(), result.data(), new Bundle());
      }
      return result.extras();
    }

    public final void setResult(int code, @Nullable String data, @Nullable Bundle extras) {
      warnIfUnordered();
      result = new BroadcastResult(code, data, extras);
    }

    public final boolean getAbortBroadcast() {
      return aborted;
    }

    public final void abortBroadcast() {
      warnIfUnordered();
      aborted = true;
    }

    public final void clearAbortBroadcast() {
      aborted = false;
    }

    /** Lets the broadcast go on to its next receiver. */
    public final void finish() {
      if (delivery.ticket() == 0) {
        return;
      }
      synchronized (this) {
        if (finished) {
          throw new IllegalStateException("Broadcast already finished");
        }
        finished = true;
      }
      if (delivery.ordered()) {
        BroadcastClient.finish(delivery.ticket(), result, aborted);
      } else {
        BroadcastClient.finish(delivery.ticket(), delivery.result(), false);
      }
    }

    private void warnIfUnordered() {
      if (!delivery.ordered() && !delivery.initialSticky()) {
        Log.e(
            "BroadcastReceiver",
            "BroadcastReceiver trying to return result during a non-ordered broadcast");
      }
    }
  }

  public BroadcastReceiver() {}

  public abstract void onReceive(Context context, Intent intent);

  /** Keeps the broadcast open after {@link #onReceive} returns, until the result is finished. */
  public final @Nullable PendingResult goAsync() {
    PendingResult taken = pending;
    pending = null;
    return taken;
  }

  public final void setResultCode(int code) {
    requirePending().setResultCode(code);
  }

  public final int getResultCode() {
    return pending == null ? 0 : pending.getResultCode();
  }

  public final void setResultData(@Nullable String data) {
    requirePending().setResultData(data);
  }

  public final @Nullable String getResultData() {
    return pending == null ? null : pending.getResultData();
  }

  public final void setResultExtras(@Nullable Bundle extras) {
    requirePending().setResultExtras(extras);
  }

  public final @Nullable Bundle getResultExtras(boolean makeMap) {
    return pending == null ? null : pending.getResultExtras(makeMap);
  }

  public final void setResult(int code, @Nullable String data, @Nullable Bundle extras) {
    requirePending().setResult(code, data, extras);
  }

  public final boolean getAbortBroadcast() {
    return pending != null && pending.getAbortBroadcast();
  }

  public final void abortBroadcast() {
    requirePending().abortBroadcast();
  }

  public final void clearAbortBroadcast() {
    if (pending != null) {
      pending.clearAbortBroadcast();
    }
  }

  public final boolean isOrderedBroadcast() {
    return pending != null && pending.delivery.ordered();
  }

  public final boolean isInitialStickyBroadcast() {
    return pending != null && pending.delivery.initialSticky();
  }

  private PendingResult requirePending() {
    if (pending == null) {
      throw new IllegalStateException("Call while result is not pending");
    }
    return pending;
  }
}
