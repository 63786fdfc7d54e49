package dev.bindersim.host.internal.component;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ReceiverCallNotAllowedException;
import android.content.ServiceConnection;
import android.content.pm.ActivityInfo;
import android.os.Handler;
import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.component.BroadcastDelivery;
import dev.bindersim.sdk.internal.component.IncomingIntents;
import dev.bindersim.sdk.internal.component.ReceiverAccess;
import dev.bindersim.sdk.internal.process.Launcher;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs the receivers that a manifest declares: a new instance for each broadcast. */
final class ManifestReceivers {
  private ManifestReceivers() {}

  private static final class StandIn extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {}
  }

  /** Such a receiver is gone after onReceive, so it may not wait for callbacks. */
  private static final class ShortLivedContext extends ContextWrapper {
    ShortLivedContext(Context base) {
      super(base);
    }

    @Override
    public @Nullable Intent registerReceiver(
        @Nullable BroadcastReceiver receiver, IntentFilter filter) {
      return registerReceiver(receiver, filter, null, null);
    }

    @Override
    public @Nullable Intent registerReceiver(
        @Nullable BroadcastReceiver receiver,
        IntentFilter filter,
        @Nullable String permission,
        @Nullable Handler scheduler) {
      if (receiver != null) {
        throw new ReceiverCallNotAllowedException(
            "BroadcastReceiver components are not allowed to register to receive intents");
      }
      return super.registerReceiver(null, filter, permission, scheduler);
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection connection, int flags) {
      throw cannotBind();
    }

    @Override
    public boolean bindService(
        Intent service, int flags, Executor executor, ServiceConnection connection) {
      throw cannotBind();
    }

    private static ReceiverCallNotAllowedException cannotBind() {
      return new ReceiverCallNotAllowedException(
          "BroadcastReceiver components are not allowed to bind to services");
    }
  }

  static void deliver(ActivityInfo info, BroadcastDelivery delivery) {
    Intent intent = delivery.intent();
    Launcher.event(
        "broadcast " + AppCallbacks.nameOf(info).flattenToShortString() + " " + intent.getAction());
    LoadedPackage owner = RunningApp.get().load(info.applicationInfo);
    Context context = new ShortLivedContext(owner.application());
    IncomingIntents.prepare(intent, owner.classLoader());
    IncomingIntents.prepareBundle(delivery.result().extras(), owner.classLoader());
    BroadcastReceiver receiver =
        AppCallbacks.instantiate(
            "receiver " + info.name, owner, info.name, BroadcastReceiver.class, StandIn::new);
    AppCallbacks.run(
        "start receiver " + info.name,
        () -> ReceiverAccess.get().receive(receiver, context, delivery));
  }
}
