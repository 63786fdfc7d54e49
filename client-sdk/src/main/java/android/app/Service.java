package android.app;

import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.Build;
import android.os.IBinder;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.ServiceAccess;
import dev.bindersim.sdk.internal.component.ServiceClient;
import org.jspecify.annotations.Nullable;

/** A component that runs without a UI, started or bound. */
public abstract class Service extends ContextWrapper implements ComponentCallbacks2 {
  public static final int START_CONTINUATION_MASK = 0xf;
  public static final int START_STICKY_COMPATIBILITY = 0;
  public static final int START_STICKY = 1;
  public static final int START_NOT_STICKY = 2;
  public static final int START_REDELIVER_INTENT = 3;
  public static final int START_FLAG_REDELIVERY = 1;
  public static final int START_FLAG_RETRY = 2;
  public static final int STOP_FOREGROUND_LEGACY = 0;
  public static final int STOP_FOREGROUND_REMOVE = 1;
  public static final int STOP_FOREGROUND_DETACH = 2;

  private static final int TYPES_OF_MANIFEST = -1;

  static {
    ServiceAccess.install(
        new ServiceAccess() {
          @Override
          public void attach(Service service, Context base, Application application, int id) {
            service.attachBaseContext(base);
            service.application = application;
            service.id = id;
          }
        });
  }

  private volatile @Nullable Application application;
  private volatile int id;

  public Service() {
    super(null);
  }

  public final @Nullable Application getApplication() {
    return application;
  }

  public void onCreate() {}

  public void onStart(@Nullable Intent intent, int startId) {}

  public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
    onStart(intent, startId);
    return getApplicationInfo().targetSdkVersion < Build.VERSION_CODES.ECLAIR
        ? START_STICKY_COMPATIBILITY
        : START_STICKY;
  }

  public abstract @Nullable IBinder onBind(Intent intent);

  public boolean onUnbind(Intent intent) {
    return false;
  }

  public void onRebind(Intent intent) {}

  /** Never called: there is no list of recent tasks to remove one from. */
  public void onTaskRemoved(Intent rootIntent) {}

  public void onDestroy() {}

  @Override
  public void onConfigurationChanged(Configuration newConfig) {}

  @Override
  public void onLowMemory() {}

  @Override
  public void onTrimMemory(int level) {}

  public final void stopSelf() {
    stopSelf(-1);
  }

  public final void stopSelf(int startId) {
    stopSelfResult(startId);
  }

  public final boolean stopSelfResult(int startId) {
    return application != null && Aidl.call(() -> ServiceClient.service().stopSelf(id, startId));
  }

  /** Raises the process's importance. The notification is not shown. */
  public final void startForeground(int id, @Nullable Notification notification) {
    startForeground(id, notification, TYPES_OF_MANIFEST);
  }

  public final void startForeground(
      int id, @Nullable Notification notification, int foregroundServiceType) {
    if (id != 0 && notification == null) {
      throw new IllegalArgumentException("null notification");
    }
    String refusal;
    try {
      refusal = ServiceClient.service().setForeground(this.id, id != 0, foregroundServiceType);
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
    if (refusal != null) {
      throw new ForegroundServiceStartNotAllowedException(refusal);
    }
  }

  public final void stopForeground(boolean removeNotification) {
    stopForeground(removeNotification ? STOP_FOREGROUND_REMOVE : STOP_FOREGROUND_LEGACY);
  }

  public final void stopForeground(int notificationBehavior) {
    startForeground(0, null, 0);
  }
}
