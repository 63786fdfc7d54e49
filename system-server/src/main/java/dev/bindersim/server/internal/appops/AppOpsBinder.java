package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_ALLOWED;
import static android.app.AppOpsManager.MODE_ERRORED;
import static android.app.AppOpsManager.MODE_IGNORED;

import android.app.AppOpsManager;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.IAppOpsService;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.CrossUser;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The app-ops service as apps and the shell reach it: each method guards itself (O7, O8, O13). */
final class AppOpsBinder implements IAppOpsService {
  static final String UPDATE_STATS = "android.permission.UPDATE_APP_OPS_STATS";
  static final String MANAGE_MODES = "android.permission.MANAGE_APP_OPS_MODES";
  private static final String WATCH = "android.permission.WATCH_APPOPS";

  private final AppOpsService service;
  private final OpWatchers watchers;
  private final Clients clients;

  AppOpsBinder(AppOpsService service, OpWatchers watchers) {
    this.service = service;
    this.watchers = watchers;
    this.clients =
        new Clients(
            token -> {
              watchers.remove(token);
              service.ledger().forgetClient(token);
            });
  }

  @Override
  public int checkOperation(int op, int uid, @Nullable String packageName, boolean raw) {
    Reasons reasons = new Reasons();
    return reported(check(Ops.of(op), uid, packageName, raw, reasons), op, packageName, reasons);
  }

  int check(Op op, int uid, @Nullable String packageName, boolean raw, Reasons reasons) {
    requireVisible(packageName, uid);
    return service.check(op, uid, packageName, raw, reasons);
  }

  @Override
  public int noteOperation(int op, Attribution accessor) {
    requireMaySpeakFor(accessor.uid());
    Reasons reasons = new Reasons();
    return reported(note(Ops.of(op), accessor, reasons), op, accessor.packageName(), reasons);
  }

  /** For a caller that {@link #maySpeakFor} the accessor. */
  int note(Op op, Attribution accessor, Reasons reasons) {
    requireVisible(accessor.packageName(), accessor.uid());
    return service.note(op, accessor, OpEntry.SELF, null, reasons);
  }

  @Override
  public int noteProxyOperation(int op, Attribution proxy, Attribution proxied, boolean skipProxy) {
    Reasons reasons = new Reasons();
    return reported(
        noteProxy(Ops.of(op), List.of(proxy, proxied), skipProxy, reasons),
        op,
        proxied.packageName(),
        reasons);
  }

  /** O15, for the first two links of a chain. */
  int noteProxy(Op op, List<Attribution> chain, boolean skipProxy, Reasons reasons) {
    Attribution proxy = chain.get(0);
    Attribution proxied =
        chain.size() > 1 ? chain.get(1) : Attribution.of(Process.INVALID_UID, null, null);
    boolean vouchedFor =
        proxy.uid() != Binder.getCallingUid()
            && service.permissions().attributions().isRegistered(chain);
    if (!vouchedFor) {
      requireMaySpeakFor(proxy.uid());
    }
    requireVisible(proxied.packageName(), proxied.uid());
    requireVisible(proxy.packageName(), proxy.uid());
    boolean trusted = isTrustedProxy(proxy, proxied);
    if (!skipProxy || !(vouchedFor || service.permissions().checkCallingPermission(UPDATE_STATS))) {
      reasons.note(
          "%s passes the data on and lacks UPDATE_APP_OPS_STATS, so its own mode counts first (O15, O26)",
          proxy.packageName());
      int mode =
          service.note(
              op, proxy, trusted ? OpEntry.TRUSTED_PROXY : OpEntry.UNTRUSTED_PROXY, null, reasons);
      if (mode != MODE_ALLOWED) {
        return mode;
      }
    }
    return service.note(op, proxied, proxiedRole(trusted), asRecorded(proxy), reasons);
  }

  @Override
  public int startOperation(
      IBinder client, int op, Attribution accessor, boolean startIfModeDefault) {
    requireMaySpeakFor(accessor.uid());
    requireVisible(accessor.packageName(), accessor.uid());
    Reasons reasons = new Reasons();
    int mode =
        service.startAccess(
            client, Ops.of(op), accessor, OpEntry.SELF, null, startIfModeDefault, reasons);
    clients.follow(client);
    return reported(mode, op, accessor.packageName(), reasons);
  }

  @Override
  public int startProxyOperation(IBinder client, int op, Attribution proxy, Attribution proxied) {
    requireMaySpeakFor(proxy.uid());
    requireVisible(proxied.packageName(), proxied.uid());
    boolean trusted = isTrustedProxy(proxy, proxied);
    Reasons reasons = new Reasons();
    int mode =
        service.startAccess(
            client, Ops.of(op), proxied, proxiedRole(trusted), asRecorded(proxy), false, reasons);
    if (mode == MODE_ALLOWED) {
      int role = trusted ? OpEntry.TRUSTED_PROXY : OpEntry.UNTRUSTED_PROXY;
      mode = service.startAccess(client, Ops.of(op), proxy, role, null, false, reasons);
      if (mode != MODE_ALLOWED) {
        service.finishAccess(client, Ops.of(op), proxied, proxy);
      }
    }
    clients.follow(client);
    return reported(mode, op, proxied.packageName(), reasons);
  }

  @Override
  public void finishOperation(IBinder client, int op, Attribution accessor) {
    requireMaySpeakFor(accessor.uid());
    service.finishAccess(client, Ops.of(op), accessor, null);
  }

  @Override
  public void finishProxyOperation(IBinder client, int op, Attribution proxy, Attribution proxied) {
    finishOperation(client, op, proxy);
    service.finishAccess(client, Ops.of(op), proxied, proxy);
  }

  @Override
  public boolean isOperationActive(int op, int uid, String packageName) {
    if (uid != Binder.getCallingUid() && !service.permissions().checkCallingPermission(WATCH)) {
      return false;
    }
    requireVisible(packageName, uid);
    String name = Ops.packageOf(uid, packageName);
    return name != null && service.ledger().isRunning(Ops.of(op).code(), uid, name);
  }

  @Override
  public int checkPackage(int uid, String packageName) {
    Objects.requireNonNull(packageName);
    Reasons reasons = new Reasons();
    if (!service.checkPackage(uid, packageName)) {
      reasons.failed("%s is not a package of uid %d (O11)", packageName, uid);
      reasons.remedy(
          "if the calling identity was cleared, use ContentProvider.clearCallingIdentity, which clears the package too (P39)");
    } else if (isVisible(packageName, Binder.getCallingUid(), reasons)) {
      return MODE_ALLOWED;
    }
    reasons.report(Outcome.REFUSED, "Package " + packageName + " does not belong to " + uid);
    return MODE_ERRORED;
  }

  @Override
  public void setMode(int op, int uid, String packageName, int mode) {
    service.permissions().enforcePermissionOfCaller(MANAGE_MODES);
    Op known = Ops.of(op);
    requireVisible(packageName, uid);
    if (!Ops.belongs(packageName, uid, service.packages())) {
      Log.e("AppOps", "Cannot setMode: package " + packageName + " does not belong to uid " + uid);
      return;
    }
    synchronized (service.ledger()) {
      service.ledger().setPackageMode(known, uid, packageName, mode);
      service.sync(uid);
    }
  }

  @Override
  public void setUidMode(int op, int uid, int mode) {
    service.permissions().enforcePermissionOfCaller(MANAGE_MODES);
    service.setUidMode(Ops.of(op), uid, mode);
  }

  @Override
  public void resetAllModes(int userId, @Nullable String packageName) {
    int user =
        service
            .permissions()
            .handleIncomingUser(
                Binder.getCallingPid(),
                Binder.getCallingUid(),
                userId,
                true,
                CrossUser.FULL_ONLY,
                "resetAllModes",
                null);
    service.permissions().enforcePermissionOfCaller(MANAGE_MODES);
    synchronized (service.ledger()) {
      service
          .ledger()
          .reset(
              user,
              packageName == null ? -1 : service.packages().uidOf(packageName, user),
              packageName);
      service.syncAll();
    }
  }

  @Override
  public void setUserRestriction(int op, boolean restricted, IBinder token, int userId) {
    service
        .permissions()
        .enforcePermissionOfCaller("android.permission.MANAGE_APP_OPS_RESTRICTIONS");
    service
        .permissions()
        .enforceCrossUserPermission(Binder.getCallingUid(), userId, false, "setUserRestriction");
    service.ledger().setRestricted(Ops.of(op), userId, Objects.requireNonNull(token), restricted);
    clients.follow(token);
  }

  @Override
  public void startWatchingMode(int op, @Nullable String packageName, int flags, IBinder watcher) {
    int code = op == AppOpsManager.OP_NONE ? op : Ops.of(op).code();
    watchers.watchMode(
        Objects.requireNonNull(watcher), Binder.getCallingUid(), code, packageName, flags);
    clients.follow(watcher);
  }

  @Override
  public void startWatchingActive(int[] ops, IBinder watcher) {
    Set<Integer> codes =
        Arrays.stream(ops).mapToObj(op -> Ops.of(op).code()).collect(Collectors.toSet());
    boolean seesAll = service.permissions().checkCallingPermission(WATCH);
    watchers.watchActive(
        Objects.requireNonNull(watcher), codes, seesAll ? -1 : Binder.getCallingUid());
    clients.follow(watcher);
  }

  @Override
  public void stopWatching(IBinder watcher) {
    watchers.remove(watcher);
  }

  /** Whether the Binder caller may record accesses of that uid (O13). */
  boolean maySpeakFor(int uid) {
    return uid == Binder.getCallingUid()
        || service.permissions().checkCallingPermission(UPDATE_STATS);
  }

  private void requireMaySpeakFor(int uid) {
    if (uid != Binder.getCallingUid()) {
      service.permissions().enforcePermissionOfCaller(UPDATE_STATS);
    }
  }

  /** O17. */
  private boolean isTrustedProxy(Attribution proxy, Attribution proxied) {
    return proxied.uid() == Binder.getCallingUid()
        || service.permissions().checkPermission(UPDATE_STATS, -1, proxy.uid());
  }

  private static int proxiedRole(boolean trusted) {
    return trusted ? OpEntry.TRUSTED_PROXIED : OpEntry.UNTRUSTED_PROXIED;
  }

  private static Attribution asRecorded(Attribution proxy) {
    return Attribution.of(
        proxy.uid(), Ops.packageOf(proxy.uid(), proxy.packageName()), proxy.tag());
  }

  /** O8. A name that no package has is not hidden. */
  private void requireVisible(@Nullable String packageName, int uid) {
    Reasons reasons = new Reasons();
    if (packageName != null && !isVisible(packageName, uid, reasons)) {
      String message = packageName + " not found from " + Binder.getCallingUid();
      reasons.report(Outcome.NOT_FOUND, message);
      throw new IllegalArgumentException(message);
    }
  }

  private boolean isVisible(String packageName, int inUserOfUid, Reasons reasons) {
    PackageSnapshot packages = service.packages();
    InstalledPackage app = packages.find(packageName);
    return app == null
        || packages.canSee(Binder.getCallingUid(), app, UserHandle.getUserId(inUserOfUid), reasons);
  }

  private static int reported(int mode, int op, @Nullable String packageName, Reasons reasons) {
    if (mode == MODE_IGNORED || mode == MODE_ERRORED) {
      reasons.report(
          mode == MODE_IGNORED ? Outcome.IGNORED : Outcome.REFUSED,
          "The app op "
              + Ops.of(op).name()
              + " of "
              + packageName
              + " gave "
              + AppOpsManager.modeToName(mode));
    }
    return mode;
  }
}
