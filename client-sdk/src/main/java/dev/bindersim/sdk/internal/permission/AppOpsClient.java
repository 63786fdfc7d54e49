package dev.bindersim.sdk.internal.permission;

import android.app.AppOpsManager;
import android.app.AppOpsManager.OnOpActiveChangedListener;
import android.app.AppOpsManager.OnOpChangedListener;
import android.os.Binder;
import android.os.IBinder;
import dev.bindersim.sdk.internal.binder.Aidl;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A process's side of the app-ops service: its identity there, and its listeners' binders. */
public final class AppOpsClient {
  /** Ties the accesses that this process starts to its life. */
  public static final IBinder ID = new Binder();

  private static final Map<OnOpChangedListener, IBinder> modeWatchers = new ConcurrentHashMap<>();
  private static final Map<OnOpActiveChangedListener, IBinder> activeWatchers =
      new ConcurrentHashMap<>();

  private AppOpsClient() {}

  public static IAppOpsService service() {
    return Aidl.service(IAppOpsService.class, IAppOpsService.SERVICE);
  }

  public static void watchMode(
      int op, @Nullable String packageName, int flags, OnOpChangedListener listener) {
    IBinder watcher = modeWatchers.computeIfAbsent(listener, key -> stub(key, null));
    Aidl.run(() -> service().startWatchingMode(op, packageName, flags, watcher));
  }

  public static void stopWatchingMode(OnOpChangedListener listener) {
    stop(modeWatchers.remove(listener));
  }

  public static void watchActive(
      String[] ops, Executor executor, OnOpActiveChangedListener listener) {
    int[] codes = Arrays.stream(ops).mapToInt(AppOpsManager::strOpToOp).toArray();
    IBinder watcher =
        stub(
            null,
            (op, uid, packageName, active) ->
                executor.execute(() -> listener.onOpActiveChanged(op, uid, packageName, active)));
    if (activeWatchers.putIfAbsent(listener, watcher) == null) {
      Aidl.run(() -> service().startWatchingActive(codes, watcher));
    }
  }

  public static void stopWatchingActive(OnOpActiveChangedListener listener) {
    stop(activeWatchers.remove(listener));
  }

  private static void stop(@Nullable IBinder watcher) {
    if (watcher != null) {
      Aidl.run(() -> service().stopWatching(watcher));
    }
  }

  private static IBinder stub(
      @Nullable OnOpChangedListener onMode, @Nullable OnOpActiveChangedListener onActive) {
    return Aidl.stub(
        IAppOpsWatcher.class,
        new IAppOpsWatcher() {
          @Override
          public void modeChanged(int op, int uid, @Nullable String packageName) {
            if (onMode != null) {
              onMode.onOpChanged(AppOpsManager.opToPublicName(op), packageName);
            }
          }

          @Override
          public void activeChanged(int op, int uid, String packageName, boolean active) {
            if (onActive != null) {
              onActive.onOpActiveChanged(
                  AppOpsManager.opToPublicName(op), uid, packageName, active);
            }
          }
        });
  }
}
