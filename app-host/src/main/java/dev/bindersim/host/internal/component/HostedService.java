package dev.bindersim.host.internal.component;

import android.app.Application;
import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.IBinder;
import dev.bindersim.sdk.internal.app.ContextImpl;
import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IncomingIntents;
import dev.bindersim.sdk.internal.component.ServiceAccess;
import dev.bindersim.sdk.internal.component.ServiceClient;
import dev.bindersim.sdk.internal.process.Launcher;
import org.jspecify.annotations.Nullable;

/** One service in this process. Its callbacks run on the main thread, and each is acknowledged. */
final class HostedService {
  private final int id;
  private final ComponentName name;
  private final ClassLoader classes;
  private final Service service;

  /** Takes the place of a service without code: it can be bound, and answers no call. */
  private static final class StandIn extends Service {
    @Override
    public IBinder onBind(Intent intent) {
      return new Binder();
    }
  }

  HostedService(int id, ServiceInfo info) {
    this.id = id;
    name = AppCallbacks.nameOf(info);
    LoadedPackage owner = RunningApp.get().load(info.applicationInfo);
    Application application = owner.application();
    classes = owner.classLoader();
    service =
        AppCallbacks.call(
            "create service " + info.name,
            () -> {
              Service created =
                  owner.usesStandIn(info.name)
                      ? new StandIn()
                      : owner.instantiate(info.name, Service.class);
              ContextImpl base = owner.newContext();
              base.setOuterContext(created);
              ServiceAccess.get().attach(created, base, application, id);
              created.onCreate();
              return created;
            });
    Aidl.run(() -> ServiceClient.service().serviceDone(id));
  }

  /** The intent is null when a sticky service is restarted, which nobody requested. */
  void start(@Nullable Intent intent, int flags, int startId) {
    if (intent != null) {
      Launcher.event("service " + name.flattenToShortString());
    }
    IncomingIntents.prepare(intent, classes);
    AppCallbacks.run(
        "start service " + service + " with " + intent,
        () -> {
          int mode = service.onStartCommand(intent, flags, startId);
          Aidl.run(() -> ServiceClient.service().serviceStarted(id, startId, mode));
        });
  }

  void bind(int binding, Intent intent, boolean rebind) {
    IncomingIntents.prepare(intent, classes);
    AppCallbacks.run(
        "bind to service " + service + " with " + intent,
        () -> {
          if (rebind) {
            service.onRebind(intent);
            Aidl.run(() -> ServiceClient.service().serviceDone(id));
          } else {
            IBinder binder = service.onBind(intent);
            Aidl.run(() -> ServiceClient.service().serviceBound(id, binding, binder));
          }
        });
  }

  void unbind(int binding, Intent intent) {
    IncomingIntents.prepare(intent, classes);
    boolean wantsRebind =
        AppCallbacks.call(
            "unbind to service " + service + " with " + intent, () -> service.onUnbind(intent));
    Aidl.run(() -> ServiceClient.service().serviceUnbound(id, binding, wantsRebind));
  }

  void destroy() {
    AppCallbacks.run("stop service " + service, service::onDestroy);
    AppCallbacks.removeLeaks(service, "Service " + name.getClassName());
    Aidl.run(() -> ServiceClient.service().serviceDone(id));
  }
}
