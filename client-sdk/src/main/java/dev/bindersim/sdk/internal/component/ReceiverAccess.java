package dev.bindersim.sdk.internal.component;

import android.content.BroadcastReceiver;
import android.content.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the framework drive a receiver without adding to BroadcastReceiver's public members. */
public abstract class ReceiverAccess {
  private static volatile @Nullable ReceiverAccess installed;

  /** Called once, when BroadcastReceiver is initialised. */
  public static void install(ReceiverAccess access) {
    installed = access;
  }

  /** Available once any receiver exists. */
  public static ReceiverAccess get() {
    return Objects.requireNonNull(installed);
  }

  /** Calls {@code onReceive}, then finishes the delivery unless the receiver went asynchronous. */
  public abstract void receive(
      BroadcastReceiver receiver, Context context, BroadcastDelivery delivery);
}
