package dev.bindersim.server.internal.appops;

import android.app.AppOpsManager;
import android.os.Handler;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.IAppOpsWatcher;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The processes that watch ops, and the delivery of their notices (O7). Thread-safe. */
final class OpWatchers {
  /**
   * As on Android, a watch that names an op and a package hears of changes to either.
   *
   * @param requestedOp the op that the notices name
   */
  private record ModeWatch(
      IBinder watcher, int uid, int requestedOp, @Nullable String packageName, boolean foreground) {
    boolean covers(int switchCode, @Nullable String changedPackage) {
      return (requestedOp != AppOpsManager.OP_NONE
              && Ops.of(requestedOp).switchCode() == switchCode)
          || (packageName != null && packageName.equals(changedPackage));
    }
  }

  /** {@code onlyUid} is -1 for a watcher that may see every uid. */
  private record ActiveWatch(IBinder watcher, Set<Integer> ops, int onlyUid) {}

  private interface Notice {
    void send(IAppOpsWatcher watcher) throws RemoteException;
  }

  private final Handler handler;
  private final Supplier<PackageSnapshot> packages;
  private final CopyOnWriteArrayList<ModeWatch> modeWatches = new CopyOnWriteArrayList<>();
  private final List<ActiveWatch> activeWatches = new CopyOnWriteArrayList<>();

  OpWatchers(Handler handler, Supplier<PackageSnapshot> packages) {
    this.handler = handler;
    this.packages = packages;
  }

  void watchMode(IBinder watcher, int watcherUid, int op, @Nullable String packageName, int flags) {
    modeWatches.addIfAbsent(
        new ModeWatch(
            watcher,
            watcherUid,
            op,
            packageName,
            (flags & AppOpsManager.WATCH_FOREGROUND_CHANGES) != 0));
  }

  void watchActive(IBinder watcher, Set<Integer> ops, int onlyUid) {
    activeWatches.add(new ActiveWatch(watcher, ops, onlyUid));
  }

  void remove(IBinder watcher) {
    modeWatches.removeIf(watch -> watch.watcher().equals(watcher));
    activeWatches.removeIf(watch -> watch.watcher().equals(watcher));
  }

  /**
   * @param packageName null for a uid mode, which concerns each package of the uid
   * @param byUidState whether only the meaning of the mode foreground changed
   */
  void modeChanged(int switchCode, int uid, @Nullable String packageName, boolean byUidState) {
    if (modeWatches.isEmpty()) {
      return;
    }
    PackageSnapshot snapshot = packages.get();
    for (InstalledPackage app : snapshot.packagesOfUid(uid)) {
      Set<IBinder> told = new HashSet<>();
      for (ModeWatch watch : modeWatches) {
        if ((packageName == null || packageName.equals(app.name()))
            && watch.covers(switchCode, app.name())
            && (watch.foreground() || !byUidState)
            && snapshot.canSee(watch.uid(), app, UserHandle.getUserId(uid), new Reasons())
            && told.add(watch.watcher())) {
          int op = watch.covers(switchCode, null) ? watch.requestedOp() : switchCode;
          post(watch.watcher(), watcher -> watcher.modeChanged(op, uid, app.name()));
        }
      }
    }
  }

  /** A restriction concerns no package in particular. */
  void restrictionChanged(int switchCode) {
    for (ModeWatch watch : modeWatches) {
      if (watch.covers(switchCode, null)) {
        post(
            watch.watcher(),
            watcher -> watcher.modeChanged(watch.requestedOp(), Process.INVALID_UID, null));
      }
    }
  }

  void activeChanged(int code, int uid, String packageName, boolean active) {
    for (ActiveWatch watch : activeWatches) {
      if (watch.ops().contains(code) && (watch.onlyUid() < 0 || watch.onlyUid() == uid)) {
        post(watch.watcher(), watcher -> watcher.activeChanged(code, uid, packageName, active));
      }
    }
  }

  private void post(IBinder watcher, Notice notice) {
    handler.post(
        () -> {
          try {
            notice.send(Aidl.proxy(IAppOpsWatcher.class, watcher));
          } catch (RemoteException dead) {
            remove(watcher);
          }
        });
  }
}
