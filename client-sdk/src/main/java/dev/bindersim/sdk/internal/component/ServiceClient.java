package dev.bindersim.sdk.internal.component;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Build;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.Aidl;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Starts, stops and binds services for this process, and keeps its connections. */
public final class ServiceClient {
  private static final AtomicInteger lastId = new AtomicInteger();
  private static final Map<Integer, ServiceLink> links = new ConcurrentHashMap<>();

  private ServiceClient() {}

  public static IAppServices service() {
    return Aidl.service(IAppServices.class, IAppServices.SERVICE_NAME);
  }

  private static IAppServices.Request request(Context context, Intent intent, int userId) {
    if (intent.getComponent() == null && intent.getPackage() == null) {
      if (context.getApplicationInfo().targetSdkVersion >= Build.VERSION_CODES.LOLLIPOP) {
        throw new IllegalArgumentException("Service Intent must be explicit: " + intent);
      }
      Log.w("ContextImpl", "Implicit intents with startService are not safe: " + intent);
    }
    return new IAppServices.Request(
        context.getPackageName(), intent, OutgoingIntents.prepare(context, intent), userId);
  }

  static @Nullable ComponentName start(
      Context context, Intent intent, boolean foreground, int userId) {
    IAppServices.Request request = request(context, intent, userId);
    IAppServices.Reply reply = Aidl.call(() -> service().startService(request, foreground));
    return switch (reply.verdict()) {
      case DONE, NOTHING_DONE -> reply.component();
      case REFUSED ->
          throw new SecurityException(
              "Not allowed to start service " + intent + " without permission " + reply.detail());
      case IN_BACKGROUND ->
          throw new android.app.BackgroundServiceStartNotAllowedException(
              "Not allowed to start service " + intent + ": " + reply.detail());
      case FOREGROUND_NOT_ALLOWED ->
          throw new android.app.ForegroundServiceStartNotAllowedException(
              String.valueOf(reply.detail()));
    };
  }

  static boolean stop(Context context, Intent intent, int userId) {
    IAppServices.Request request = request(context, intent, userId);
    IAppServices.Verdict verdict = Aidl.call(() -> service().stopService(request)).verdict();
    if (verdict == IAppServices.Verdict.REFUSED) {
      throw new SecurityException("Not allowed to stop service " + intent);
    }
    return verdict == IAppServices.Verdict.DONE;
  }

  /** The connection stays registered even if the bind fails, so that unbinding it is no error. */
  static boolean bind(
      Context context,
      Intent intent,
      @Nullable ServiceConnection connection,
      int flags,
      @Nullable String instanceName,
      @Nullable Executor executor,
      int userId) {
    if (connection == null) {
      throw new IllegalArgumentException("connection is null");
    }
    int id = findOrAdd(context, connection, executor).id();
    IAppServices.Request request = request(context, intent, userId);
    IAppServices.Verdict verdict =
        Aidl.call(() -> service().bindService(request, id, flags, instanceName)).verdict();
    if (verdict == IAppServices.Verdict.REFUSED) {
      throw new SecurityException("Not allowed to bind to service " + intent);
    }
    return verdict == IAppServices.Verdict.DONE;
  }

  private static synchronized ServiceLink findOrAdd(
      Context context, ServiceConnection connection, @Nullable Executor executor) {
    ServiceLink link = find(context, connection);
    if (link == null) {
      link =
          new ServiceLink(
              lastId.incrementAndGet(),
              context,
              connection,
              executor == null ? new Handler(Looper.getMainLooper())::post : executor);
      links.put(link.id(), link);
    }
    return link;
  }

  private static @Nullable ServiceLink find(Context context, ServiceConnection connection) {
    return links.values().stream()
        .filter(l -> l.belongsTo(context) && l.connection().equals(connection))
        .findFirst()
        .orElse(null);
  }

  static void unbind(Context context, @Nullable ServiceConnection connection) {
    if (connection == null) {
      throw new IllegalArgumentException("connection is null");
    }
    ServiceLink link = find(context, connection);
    if (link == null) {
      throw new IllegalArgumentException("Service not registered: " + connection);
    }
    remove(link);
  }

  private static void remove(ServiceLink link) {
    links.remove(link.id());
    link.close();
    Aidl.run(() -> service().unbindService(link.id()));
  }

  /** Unbinds what a destroyed activity or service left behind, with Android's complaint. */
  public static void removeLeaks(Context context, String owner) {
    for (ServiceLink link : links.values()) {
      if (link.belongsTo(context)) {
        Log.e(
            "ActivityThread",
            owner
                + " has leaked ServiceConnection "
                + link.connection()
                + " that was originally bound here");
        remove(link);
      }
    }
  }

  public static void connected(int id, ComponentName name, @Nullable IBinder binder, boolean dead) {
    ServiceLink link = links.get(id);
    if (link != null) {
      link.connected(name, binder, dead);
    }
  }
}
