package dev.bindersim.host.internal.component;

import android.app.Activity;
import android.app.RemoteServiceException;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ServiceInfo;
import android.os.Bundle;
import android.os.IBinder;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.ActivityClient;
import dev.bindersim.sdk.internal.component.BroadcastClient;
import dev.bindersim.sdk.internal.component.BroadcastDelivery;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.sdk.internal.component.ServiceClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the system server's calls for this process's components over to the main thread. */
public final class ComponentHost implements IComponentHost {
  private static final ComponentHost INSTANCE = new ComponentHost();

  private final Map<Integer, HostedActivity> activities = new ConcurrentSkipListMap<>();

  /** Main thread only. */
  private final Map<Integer, HostedService> services = new HashMap<>();

  /** Work that overtook bindApplication, which comes by another binder; null once that is done. */
  @GuardedBy("this")
  private @Nullable List<Runnable> early = new ArrayList<>();

  private ComponentHost() {}

  /** The binder to hand over in attachApplication. */
  public static IBinder create() {
    return Aidl.stub(IComponentHost.class, INSTANCE);
  }

  /** Lets components run. Call it once, after Application.onCreate. */
  public static void applicationBound() {
    INSTANCE.release();
  }

  /** This process's live activities of that name, oldest first. */
  static List<Activity> activitiesNamed(ComponentName name) {
    return INSTANCE.activities.values().stream()
        .map(hosted -> hosted.instanceOf(name))
        .filter(Objects::nonNull)
        .toList();
  }

  private synchronized void release() {
    List<Runnable> waiting = Objects.requireNonNull(early);
    early = null;
    waiting.forEach(this::post);
  }

  private synchronized void post(Runnable work) {
    if (early != null) {
      early.add(work);
    } else {
      RunningApp.get().mainHandler().post(work);
    }
  }

  private void onActivity(int id, Consumer<HostedActivity> work) {
    post(() -> work.accept(Objects.requireNonNull(activities.get(id))));
  }

  private void onService(int id, Consumer<HostedService> work) {
    post(() -> work.accept(Objects.requireNonNull(services.get(id))));
  }

  @Override
  public void launchActivity(
      int id, Intent intent, ActivityInfo info, @Nullable Bundle savedState, Mail mail) {
    post(
        () -> {
          HostedActivity activity = new HostedActivity(id, info, intent);
          activities.put(id, activity);
          activity.create(savedState);
          resume(activity, mail);
        });
  }

  @Override
  public void resumeActivity(int id, Mail mail) {
    onActivity(id, activity -> resume(activity, mail));
  }

  private static void resume(HostedActivity activity, Mail mail) {
    activity.resume(mail);
    Aidl.run(() -> ActivityClient.service().activityResumed(activity.id()));
  }

  @Override
  public void pauseActivity(int id, boolean finishing) {
    onActivity(
        id,
        activity -> {
          if (finishing) {
            activity.markFinishing();
          }
          activity.pause();
          Aidl.run(() -> ActivityClient.service().activityPaused(id));
        });
  }

  @Override
  public void stopActivity(int id) {
    onActivity(
        id,
        activity -> {
          Bundle saved = activity.stop();
          Aidl.run(() -> ActivityClient.service().activityStopped(id, saved));
        });
  }

  @Override
  public void destroyActivity(int id) {
    onActivity(
        id,
        activity -> {
          activity.markFinishing();
          activity.destroy();
          activities.remove(id);
          Aidl.run(() -> ActivityClient.service().activityDestroyed(id));
        });
  }

  @Override
  public void createService(int id, ServiceInfo info) {
    post(() -> services.put(id, new HostedService(id, info)));
  }

  @Override
  public void startService(int id, @Nullable Intent intent, int flags, int startId) {
    onService(id, service -> service.start(intent, flags, startId));
  }

  @Override
  public void bindService(int id, int binding, Intent intent, boolean rebind) {
    onService(id, service -> service.bind(binding, intent, rebind));
  }

  @Override
  public void unbindService(int id, int binding, Intent intent) {
    onService(id, service -> service.unbind(binding, intent));
  }

  @Override
  public void destroyService(int id) {
    onService(
        id,
        service -> {
          services.remove(id);
          service.destroy();
        });
  }

  @Override
  public void foregroundStartMissed(String serviceDescription) {
    post(
        () -> {
          throw new RemoteServiceException.ForegroundServiceDidNotStartInTimeException(
              "Context.startForegroundService() did not then call Service.startForeground(): "
                  + serviceDescription,
              null);
        });
  }

  @Override
  public void serviceConnected(
      int connection, ComponentName name, @Nullable IBinder binder, boolean dead) {
    ServiceClient.connected(connection, name, binder, dead);
  }

  @Override
  public void receive(ActivityInfo receiver, BroadcastDelivery delivery) {
    post(() -> ManifestReceivers.deliver(receiver, delivery));
  }

  @Override
  public void receiveRegistered(int receiver, BroadcastDelivery delivery) {
    BroadcastClient.deliver(receiver, delivery);
  }
}
