package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_ALLOWED;
import static android.app.AppOpsManager.MODE_DEFAULT;
import static android.app.AppOpsManager.MODE_ERRORED;
import static android.app.AppOpsManager.MODE_IGNORED;

import android.os.IBinder;
import android.os.Process;
import android.os.ServiceManager;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.IAppOpsService;
import dev.bindersim.sdk.internal.permission.IPermissionChecker;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.permission.PermissionService;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * App ops: modes, their use, and their tie to permissions. These methods act as the system; they
 * add to the caller's {@link Reasons} and report nothing.
 */
public final class AppOpsService implements SystemService {
  private static final int FIRST_SDK_DECLARING_TAGS = 31;

  private final SystemServices services;
  private final OpWatchers watchers;

  /** Set once, by {@link #start}. */
  private volatile @Nullable OpLedger ledger;

  public AppOpsService(SystemServices services) {
    this.services = services;
    this.watchers = new OpWatchers(services.handler(), () -> services.packages().snapshot());
  }

  @Override
  public void start() {
    OpLedger loaded = new OpLedger(services.handler(), services.packages().store(), watchers);
    boolean stored = loaded.load();
    loaded.prune(packages());
    ledger = loaded;
    syncAll();
    if (!stored) {
      loaded.write();
    }
    permissions().addListener(this::sync);
    services.packages().addListener(new PackageObserver());
    services.activityManager().addUidStateListener(loaded.uidStates());

    AppOpsBinder binder = new AppOpsBinder(this, watchers);
    ServiceManager.addService(IAppOpsService.SERVICE, Aidl.stub(IAppOpsService.class, binder));
    ServiceManager.addService(
        IPermissionChecker.SERVICE,
        Aidl.stub(IPermissionChecker.class, new CheckerBinder(this, binder)));
    new AppOpsCommands(this, binder).register(services.shell());
    services
        .shell()
        .register("dumpsys appops", call -> new AppOpsDump(this, call.out()).run(call.args()));
  }

  @Override
  public void shutdown() {
    ledger().writeIfDue();
  }

  /** Whether the package has that uid (O11). */
  public boolean checkPackage(int uid, @Nullable String packageName) {
    return packageName != null
        && Ops.belongs(packageName, uid, packages())
        && (Ops.uidOfFixedName(packageName) == uid || packages().find(packageName) != null);
  }

  /** Throws O11's exception unless it has. */
  public void enforcePackage(int uid, @Nullable String packageName) {
    if (!checkPackage(uid, packageName)) {
      throw new SecurityException("Package " + packageName + " does not belong to " + uid);
    }
  }

  /** The mode in force (O5, O10, O13). */
  public int checkOperation(int op, int uid, @Nullable String packageName, Reasons reasons) {
    return check(Ops.of(op), uid, packageName, false, reasons);
  }

  /** The mode in force, with the access or refusal recorded (O13). */
  public int noteOperation(
      int op, int uid, @Nullable String packageName, @Nullable String tag, Reasons reasons) {
    return note(Ops.of(op), Attribution.of(uid, packageName, tag), OpEntry.SELF, null, reasons);
  }

  /** Notes the permission's op, and returns its mode; allow if it has no op (O3). */
  public int notePermissionOp(
      @Nullable String permission, int uid, @Nullable String packageName, Reasons reasons) {
    Op op = permission == null ? null : PlatformTables.opOfPermission(permission);
    return op == null ? MODE_ALLOWED : noteOperation(op.code(), uid, packageName, null, reasons);
  }

  OpLedger ledger() {
    return Objects.requireNonNull(ledger, "The app-ops service has not started");
  }

  PackageSnapshot packages() {
    return services.packages().snapshot();
  }

  PermissionService permissions() {
    return services.permissions();
  }

  int check(Op op, int uid, @Nullable String claimedPackage, boolean raw, Reasons reasons) {
    String packageName = nameOf(uid, claimedPackage, reasons);
    if (packageName == null) {
      return MODE_IGNORED;
    }
    return belongs(packageName, uid, reasons)
        ? modeOf(op, uid, packageName, raw, reasons)
        : op.defaultMode();
  }

  int note(Op op, Attribution accessor, int role, @Nullable Attribution proxy, Reasons reasons) {
    return use(
        op,
        accessor,
        role,
        proxy,
        reasons,
        (access, mode) -> {
          ledger().record(access, mode == MODE_ALLOWED);
          return mode;
        });
  }

  int startAccess(
      IBinder client,
      Op op,
      Attribution accessor,
      int role,
      @Nullable Attribution proxy,
      boolean ifModeDefault,
      Reasons reasons) {
    return use(
        op,
        accessor,
        role,
        proxy,
        reasons,
        (access, mode) -> {
          if (mode == MODE_ALLOWED || (ifModeDefault && mode == MODE_DEFAULT)) {
            ledger().start(client, access);
            return MODE_ALLOWED;
          }
          ledger().record(access, false);
          return mode;
        });
  }

  void finishAccess(IBinder client, Op op, Attribution accessor, @Nullable Attribution proxy) {
    String packageName = Ops.packageOf(accessor.uid(), accessor.packageName());
    if (packageName != null) {
      String tag = declaredTag(accessor.withPackageName(packageName), proxy);
      ledger()
          .finish(new RunningOps.Key(client, op.code(), accessor.uid(), packageName, tag), false);
    }
  }

  /** Sets a uid mode by hand (O33). */
  void setUidMode(Op op, int uid, int mode) {
    // One hold of the lock, so that no sync sees the mode without the flags.
    synchronized (ledger()) {
      ledger().setUidMode(op, uid, mode);
      permissions()
          .setRevokedCompat(uid, syncPolicy(uid).revokedCompatAfter(op.switchCode(), mode));
      sync(uid);
    }
  }

  void syncAll() {
    PackageSnapshot packages = packages();
    for (int userId : packages.userIds()) {
      packages.all().stream().map(app -> app.uid(userId)).distinct().forEach(this::sync);
    }
  }

  /**
   * Brings a uid's modes in line with its permissions (O30-O32, O38). Android does this moments
   * after each change; here it is part of the change.
   */
  void sync(int uid) {
    OpLedger ops = ledger();
    synchronized (ops) {
      List<InstalledPackage> members = packages().packagesOfUid(uid);
      if (members.isEmpty()) {
        return;
      }
      SyncPolicy policy = syncPolicy(uid);
      if (uid != Process.SYSTEM_UID) {
        boolean hasLegacyStorage =
            storedMode(Ops.LEGACY_STORAGE, uid, members.get(0).name()) == MODE_ALLOWED;
        policy
            .wantedModes(hasLegacyStorage)
            .forEach(
                (code, mode) -> {
                  for (InstalledPackage member : members) {
                    if (SyncPolicy.concerns(member, code)) {
                      impose(Ops.of(code), uid, member.name(), mode);
                    }
                  }
                });
      }
      for (Op op : policy.unrequestedOps()) {
        for (InstalledPackage member : members) {
          if (storedMode(op, uid, member.name()) != op.defaultMode()) {
            ops.setUidMode(op, uid, op.defaultMode());
            ops.setPackageMode(op, uid, member.name(), op.defaultMode());
          }
        }
      }
    }
  }

  /** O32. */
  private void impose(Op op, int uid, String packageName, int mode) {
    if (storedMode(op, uid, packageName) != mode) {
      ledger().setUidMode(op, uid, mode);
      if (storedMode(op, uid, packageName) != mode) {
        ledger().setPackageMode(op, uid, packageName, op.defaultMode());
      }
    }
  }

  private int storedMode(Op op, int uid, String packageName) {
    return ModePolicy.rawMode(
        op, packageName, ledger().settings(op, uid, packageName), new Reasons());
  }

  private SyncPolicy syncPolicy(int uid) {
    PermissionService permissions = permissions();
    return new SyncPolicy(
        packages().packagesOfUid(uid),
        permissions.grants(uid),
        permission -> permissions.checkUidPermission(permission, uid),
        permissions::definition);
  }

  private int modeOf(Op op, int uid, String packageName, boolean raw, Reasons reasons) {
    ModePolicy.Settings settings = ledger().settings(op, uid, packageName);
    int stored = ModePolicy.rawMode(op, packageName, settings, reasons);
    int mode =
        raw ? stored : ModePolicy.evaluate(op, stored, ledger().uidStates().of(uid), reasons);
    if ((mode == MODE_IGNORED || mode == MODE_ERRORED) && !settings.restricted()) {
      syncPolicy(uid)
          .explain(op, packageName, UserHandle.getUserId(uid), settings.uidMode() != null, reasons);
    }
    return mode;
  }

  private interface Use {
    int apply(OpLedger.Access access, int mode);
  }

  private int use(
      Op op,
      Attribution accessor,
      int role,
      @Nullable Attribution proxy,
      Reasons reasons,
      Use use) {
    int uid = accessor.uid();
    String packageName = nameOf(uid, accessor.packageName(), reasons);
    if (packageName == null) {
      return MODE_IGNORED;
    }
    if (!belongs(packageName, uid, reasons)) {
      return MODE_ERRORED;
    }
    String tag = declaredTag(accessor.withPackageName(packageName), proxy);
    return use.apply(
        new OpLedger.Access(op, uid, packageName, tag, role, proxy),
        modeOf(op, uid, packageName, false, reasons));
  }

  /** A newer app's tag counts only if its manifest, or its proxy's, declares it. */
  private @Nullable String declaredTag(Attribution accessor, @Nullable Attribution proxy) {
    String tag = accessor.tag();
    InstalledPackage app = tag == null ? null : find(accessor);
    InstalledPackage proxyApp = app == null || proxy == null ? null : find(proxy);
    boolean counts =
        app == null
            || app.targetSdk() < FIRST_SDK_DECLARING_TAGS
            || app.manifest().attributionTags().contains(tag)
            || (proxyApp != null && proxyApp.manifest().attributionTags().contains(tag));
    return counts ? tag : null;
  }

  private @Nullable InstalledPackage find(Attribution link) {
    return link.packageName() == null ? null : packages().find(link.packageName());
  }

  private static @Nullable String nameOf(int uid, @Nullable String claimed, Reasons reasons) {
    String packageName = Ops.packageOf(uid, claimed);
    if (packageName == null) {
      reasons.failed("no package is named for uid %d, so its app op is ignored (O12)", uid);
    }
    return packageName;
  }

  private boolean belongs(String packageName, int uid, Reasons reasons) {
    boolean belongs = Ops.belongs(packageName, uid, packages());
    if (!belongs) {
      reasons.failed(
          "uid %d goes by the name %s, which is not a package of that uid (O13, O19)",
          uid, packageName);
    }
    return belongs;
  }

  private final class PackageObserver implements PackageListener {
    @Override
    public void packageAdded(InstalledPackage added, Install install) {
      syncApp(added);
    }

    @Override
    public void packageUpdated(InstalledPackage before, InstalledPackage after, Install install) {
      syncApp(after);
    }

    @Override
    public void packageRemoved(InstalledPackage removed, Removal removal) {
      for (int userId : removal.fromDevice() ? packages().userIds() : removal.users()) {
        int uid = removed.uid(userId);
        ledger()
            .remove(
                uid,
                removed.name(),
                !removal.keepData() && packages().packagesOfUid(uid).isEmpty());
        sync(uid);
      }
    }

    @Override
    public void userCreated(int userId) {
      syncAll();
    }

    @Override
    public void userRemoved(int userId) {
      ledger().prune(packages());
      ledger().writeIfDue();
    }

    private void syncApp(InstalledPackage app) {
      packages().userIds().forEach(userId -> sync(app.uid(userId)));
    }
  }
}
