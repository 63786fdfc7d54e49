package dev.bindersim.sdk.internal.component;

import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.os.Bundle;
import android.os.Handler;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The component calls of Context. Each {@code context} is the outer one (the Application, Activity
 * or Service), since receivers are handed it and registrations belong to it.
 */
public final class ComponentClient {
  private ComponentClient() {}

  /** Starts an activity from a context that is not one. */
  public static void startActivity(Context context, Intent intent, int userId) {
    ActivityClient.requireNewTask(context, intent);
    ActivityClient.start(
        context, intent, IActivityTaskManager.NO_ACTIVITY, IActivityTaskManager.NO_REQUEST, userId);
  }

  public static void startActivities(Context context, Intent[] intents, int userId) {
    ActivityClient.startAll(context, intents, userId);
  }

  public static @Nullable ComponentName startService(
      Context context, Intent intent, boolean foreground, int userId) {
    return ServiceClient.start(context, intent, foreground, userId);
  }

  public static boolean stopService(Context context, Intent intent, int userId) {
    return ServiceClient.stop(context, intent, userId);
  }

  /** Binds; without an executor the callbacks run on the main thread. */
  public static boolean bindService(
      Context context,
      Intent intent,
      ServiceConnection connection,
      int flags,
      @Nullable String instanceName,
      @Nullable Executor executor,
      int userId) {
    return ServiceClient.bind(context, intent, connection, flags, instanceName, executor, userId);
  }

  public static void unbindService(Context context, ServiceConnection connection) {
    ServiceClient.unbind(context, connection);
  }

  public static void sendBroadcast(
      Context context, Intent intent, List<String> receiverPermissions, int userId) {
    BroadcastClient.send(
        context,
        intent,
        receiverPermissions,
        IBroadcasts.Kind.PLAIN,
        BroadcastResult.NONE,
        IBroadcasts.NO_RECEIVER,
        userId);
  }

  public static void sendOrderedBroadcast(
      Context context,
      Intent intent,
      @Nullable String receiverPermission,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      int initialCode,
      @Nullable String initialData,
      @Nullable Bundle initialExtras,
      int userId) {
    BroadcastClient.sendOrdered(
        context,
        intent,
        receiverPermission == null ? List.of() : List.of(receiverPermission),
        resultReceiver,
        scheduler,
        new BroadcastResult(initialCode, initialData, initialExtras),
        userId);
  }

  public static void sendStickyBroadcast(Context context, Intent intent, int userId) {
    BroadcastClient.send(
        context,
        intent,
        List.of(),
        IBroadcasts.Kind.STICKY,
        BroadcastResult.NONE,
        IBroadcasts.NO_RECEIVER,
        userId);
  }

  public static void removeStickyBroadcast(Intent intent, int userId) {
    BroadcastClient.removeSticky(intent, userId);
  }

  public static @Nullable Intent registerReceiver(
      Context context,
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler,
      int flags,
      int userId) {
    return BroadcastClient.register(
        context, receiver, filter, senderPermission, scheduler, flags, userId);
  }

  public static void unregisterReceiver(Context context, BroadcastReceiver receiver) {
    BroadcastClient.unregister(context, receiver);
  }

  /**
   * Runs {@code action} as a person or a test acting as the app: the activities that it starts on
   * this thread are free of the limits on background starts, as under instrumentation.
   */
  public static <T> T driven(Supplier<T> action) {
    return ActivityClient.withOrigin(IActivityTaskManager.Origin.DRIVER, action);
  }
}
