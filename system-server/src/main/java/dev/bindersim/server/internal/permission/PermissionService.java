package dev.bindersim.server.internal.permission;

import android.os.Binder;
import android.os.Process;
import android.os.ServiceManager;
import android.os.UserHandle;
import android.util.Log;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.DialogAnswer;
import dev.bindersim.sdk.internal.permission.IPermissionManager;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessListener;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.pm.PackageManagerService;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.store.DamagedStateException;
import dev.bindersim.server.internal.store.StateStore;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Who holds which permission. Checks take no lock, so they may be made under any; they add to the
 * caller's {@link Reasons} and report nothing. The enforce methods report before they throw.
 */
public final class PermissionService implements SystemService {
  static final String TAG = "PermissionManager";
  private static final String DUMP = "android.permission.DUMP";

  private final SystemServices services;
  private final Object writeLock = new Object();
  private final List<IntConsumer> listeners = new CopyOnWriteArrayList<>();
  private final AttributionRegistry attributions = new AttributionRegistry();

  /** What the manifest's {@code <processes>} denies to a running process; few have an entry. */
  private final Map<Integer, Set<String>> deniedByPid = new ConcurrentHashMap<>();

  /** Set once, by {@link #start}. Changed only under {@link #writeLock}. */
  private volatile @Nullable PermissionState state;

  /** What the user does with a dialog that no shell command answers. */
  private volatile DialogAnswer standingAnswer = DialogAnswer.DISMISS;

  public PermissionService(SystemServices services) {
    this.services = services;
  }

  @Override
  public void start() {
    PackageManagerService packages = services.packages();
    PermissionState loaded = new PermissionState(PlatformFiles.load(packages.store()));
    Definitions stored =
        packages.readSettings(
            settings -> PermissionFiles.readDefinitions(settings, loaded.definitions()));
    for (int userId : packages().userIds()) {
      if (!PermissionFiles.readGrants(packages.store(), userId, packages(), loaded)
          && stored != null) {
        throw DamagedStateException.missing(PermissionFiles.grantsPath(userId));
      }
    }
    state = loaded;
    PackageObserver observer = new PackageObserver(this, packages);
    observer.booted();
    packages.addListener(observer);
    packages.setPermissions(new PermissionReports(this));

    PermissionBinder binder = new PermissionBinder(this, packages);
    ServiceManager.addService(
        IPermissionManager.SERVICE, Aidl.stub(IPermissionManager.class, binder));
    new PermissionCommands(this, binder).register(services.shell());
    OneTimeGrants oneTime = new OneTimeGrants(this, services);
    addListener(oneTime::grantsChanged);
    services.activityManager().addUidStateListener(oneTime);
    services.activityManager().addListener(new ProcessObserver());
  }

  /** Tells the listener of each uid whose grants or flags change, with no lock of ours held. */
  public void addListener(IntConsumer listener) {
    listeners.add(listener);
  }

  /** R36. {@code pid} and {@code ownerUid} may be -1, for none. */
  public boolean checkComponentPermission(
      @Nullable String permission,
      int pid,
      int uid,
      int ownerUid,
      boolean exported,
      Reasons reasons) {
    Boolean byPid = decideByPid(permission, pid, reasons);
    return byPid != null
        ? byPid
        : checks()
            .checkComponent(permission, uid, ownerUid, exported, CheckPolicy.SYSTEM_VIEW, reasons);
  }

  /** R37. */
  public boolean checkPermission(String permission, int pid, int uid, Reasons reasons) {
    return checkComponentPermission(permission, pid, uid, -1, true, reasons);
  }

  public boolean checkPermission(String permission, int pid, int uid) {
    return checkPermission(permission, pid, uid, new Reasons());
  }

  /** R37 as an app gets it answered: denied for a package that the app cannot see (R40). */
  public boolean checkPermissionFor(
      int viewerUid, String permission, int pid, int uid, Reasons reasons) {
    Boolean byPid = decideByPid(permission, pid, reasons);
    int viewer = viewerUid == uid ? CheckPolicy.SYSTEM_VIEW : viewerUid;
    return byPid != null
        ? byPid
        : checks().checkComponent(permission, uid, -1, true, viewer, reasons);
  }

  /** R37, for the Binder caller. */
  public boolean checkCallingPermission(String permission) {
    return checkPermission(permission, Binder.getCallingPid(), Binder.getCallingUid());
  }

  /** R38: no shortcut for root or system. */
  public boolean checkUidPermission(@Nullable String permission, int uid, Reasons reasons) {
    return checks().checkUid(permission, uid, CheckPolicy.SYSTEM_VIEW, reasons);
  }

  public boolean checkUidPermission(@Nullable String permission, int uid) {
    return checkUidPermission(permission, uid, new Reasons());
  }

  /** How an app, which need not be installed, could come to hold a permission that it requests. */
  public Outlook outlook(String permission, Requester app, Reasons reasons) {
    return checks().outlook(permission, app, reasons);
  }

  public @Nullable Definition definition(String permission) {
    return state().definitions().permission(permission);
  }

  /** The uid's state as it is now. */
  public Grants grants(int uid) {
    return state().grants(uid);
  }

  public AttributionRegistry attributions() {
    return attributions;
  }

  /** Refuses the Binder caller in the activity manager's words (C45). */
  public void enforceCallingPermission(String permission, String method) {
    int pid = Binder.getCallingPid();
    int uid = Binder.getCallingUid();
    Reasons reasons = new Reasons();
    if (!checkPermission(permission, pid, uid, reasons)) {
      throw refusal(
          reasons,
          "Permission Denial: "
              + method
              + " from pid="
              + pid
              + ", uid="
              + uid
              + " requires "
              + permission);
    }
  }

  /** Refuses the Binder caller in the words of {@code Context} (R42). */
  public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
    enforceInContextsWords(permission, true, message);
  }

  /** As {@code Context.enforcePermission} with the Binder caller's ids and no message (R42). */
  public void enforcePermissionOfCaller(String permission) {
    enforceInContextsWords(permission, false, null);
  }

  /** Whether the Binder caller holds DUMP; prints the refusal if not (C45). */
  public boolean checkDumpPermission(String tag, PrintStream out) {
    boolean allowed = checkCallingPermission(DUMP);
    if (!allowed) {
      out.println(
          "Permission Denial: can't dump "
              + tag
              + " from from pid="
              + Binder.getCallingPid()
              + ", uid="
              + Binder.getCallingUid()
              + " due to missing "
              + DUMP
              + " permission");
    }
    return allowed;
  }

  /** Returns the user that a call is for, or refuses it (C46-C48). */
  @CanIgnoreReturnValue
  public int handleIncomingUser(
      int pid,
      int uid,
      int userId,
      boolean allowAll,
      CrossUser mode,
      String name,
      @Nullable String callerPackage) {
    Reasons reasons = new Reasons();
    try {
      return CrossUserPolicy.resolve(
          new CrossUserPolicy.Call(uid, userId, allowAll, mode, name, callerPackage),
          permission -> checkPermission(permission, pid, uid, reasons),
          reasons);
    } catch (SecurityException e) {
      throw reported(reasons, e);
    }
  }

  /** Refuses a call for another user in the package manager's words (C49). */
  public void enforceCrossUserPermission(int uid, int userId, boolean requireFull, String message) {
    Reasons reasons = new Reasons();
    try {
      CrossUserPolicy.enforce(
          uid,
          userId,
          requireFull,
          message,
          permission -> checkPermission(permission, -1, uid, reasons),
          reasons);
    } catch (SecurityException e) {
      throw reported(reasons, e);
    }
  }

  /** The supplementary gids of a new process of that uid (R47); none if it is isolated. */
  public int[] gids(int uid) {
    return gids(uid, Set.of());
  }

  /** The same, less the gids of what the manifest's {@code <processes>} denies to the process. */
  public int[] gids(int uid, String processName) {
    return gids(uid, deniedTo(uid, processName));
  }

  private int[] gids(int uid, Set<String> denied) {
    if (UserHandle.isIsolated(uid)) {
      return new int[0];
    }
    int appId = UserHandle.getAppId(uid);
    List<Integer> gids = new ArrayList<>(state().permissionGids(uid, denied));
    gids.add(UserHandle.getSharedAppGid(appId));
    gids.add(UserHandle.getCacheAppGid(appId));
    gids.add(UserHandle.getUserGid(UserHandle.getUserId(uid)));
    return gids.stream().mapToInt(Integer::intValue).filter(gid -> gid >= 0).toArray();
  }

  /** R22. Adds a failed step and a remedy if the package awaits a review. */
  public boolean isReviewRequired(String packageName, int userId, Reasons reasons) {
    InstalledPackage app = packages().find(packageName);
    if (app == null || app.targetSdk() >= Names.RUNTIME_PERMISSIONS_SDK) {
      return false;
    }
    List<String> unreviewed = grants(app.uid(userId)).flagged(PermissionFlags.REVIEW_REQUIRED);
    if (unreviewed.isEmpty()) {
      return false;
    }
    reasons.failed(
        "%s targets SDK %d, and nothing of it starts until the user has reviewed %s (R21, R22)",
        packageName, app.targetSdk(), String.join(", ", unreviewed));
    reasons.at(app.manifest().source());
    reasons.remedy("install %s with -g, or raise its targetSdkVersion to 23 or more", packageName);
    return true;
  }

  /** Shows a legacy app's review screen, and says whether the user went on to the app (R22). */
  public boolean showReview(String packageName, int userId, Reasons reasons) {
    InstalledPackage app = packages().find(packageName);
    DialogAnswer answer = standingAnswer;
    if (app == null || answer == DialogAnswer.DISMISS) {
      reasons.failed("the review screen was left unanswered");
      reasons.remedy("choose what the user answers: pm answer-dialogs allow|deny");
      return false;
    }
    int switchedOff = answer == DialogAnswer.DENY ? PermissionFlags.REVOKED_COMPAT : 0;
    edit(
        app.uid(userId),
        grants ->
            grants
                .flagged(PermissionFlags.REVIEW_REQUIRED)
                .forEach(
                    name -> grants.setFlags(name, PermissionFlags.AWAITING_REVIEW, switchedOff)));
    return true;
  }

  DialogAnswer standingAnswer() {
    return standingAnswer;
  }

  void setStandingAnswer(DialogAnswer answer) {
    standingAnswer = answer;
  }

  /** Sets or clears REVOKED_COMPAT on each permission, to match an op's mode (O33). */
  public void setRevokedCompat(int uid, Map<String, Boolean> revokedByPermission) {
    if (revokedByPermission.isEmpty() || !state().hasGrants(uid)) {
      return;
    }
    int flag = PermissionFlags.REVOKED_COMPAT;
    edit(
        uid,
        grants ->
            revokedByPermission.forEach(
                (permission, revoked) -> {
                  if (grants.has(permission)) {
                    grants.setFlags(permission, flag, revoked ? flag : 0);
                  }
                }));
  }

  PermissionState state() {
    return Objects.requireNonNull(state, "The permission service has not started");
  }

  PackageSnapshot packages() {
    return services.packages().snapshot();
  }

  CheckPolicy checks() {
    return new CheckPolicy(state(), packages());
  }

  void edit(int uid, Consumer<Grants> change) {
    change(effects -> state().edit(uid, effects, change));
  }

  /** Makes a change under the lock and stores it; then kills, and tells the listeners. */
  void change(Consumer<Effects> change) {
    Effects effects = new Effects();
    StateStore store = services.packages().store();
    synchronized (writeLock) {
      change.accept(effects);
      PackageSnapshot packages = packages();
      StateStore.Transaction transaction = store.begin();
      try (transaction) {
        effects.changedUids.stream()
            .map(UserHandle::getUserId)
            .distinct()
            .filter(packages::userExists)
            .forEach(userId -> PermissionFiles.writeGrants(store, userId, packages, state()));
      }
    }
    effects.warnings.forEach(warning -> Log.w(TAG, warning));
    effects.kills.forEach((uid, reason) -> services.activityManager().killUid(uid, reason));
    for (int uid : effects.changedUids) {
      listeners.forEach(listener -> listener.accept(uid));
    }
  }

  static SecurityException reported(Reasons reasons, SecurityException refusal) {
    reasons.report(Outcome.REFUSED, String.valueOf(refusal.getMessage()));
    return refusal;
  }

  private static SecurityException refusal(Reasons reasons, String message) {
    return reported(reasons, new SecurityException(message));
  }

  private void enforceInContextsWords(String permission, boolean orSelf, @Nullable String message) {
    int uid = Binder.getCallingUid();
    Reasons reasons = new Reasons();
    if (!checkPermission(permission, Binder.getCallingPid(), uid, reasons)) {
      throw refusal(reasons, PermissionClient.refusal(permission, uid, orSelf, message));
    }
  }

  /** Steps 1 and 2 of R36; null where the uid decides. */
  private @Nullable Boolean decideByPid(@Nullable String permission, int pid, Reasons reasons) {
    if (pid == Process.myPid()) {
      reasons.passed("the caller is system_server, which passes every check (R36)");
      return true;
    }
    if (permission != null && deniedByPid.getOrDefault(pid, Set.of()).contains(permission)) {
      reasons.failed("the manifest's <processes> denies %s to this process (R36)", permission);
      reasons.remedy("remove the <deny-permission>, or make the call from another process");
      return false;
    }
    return null;
  }

  private Set<String> deniedTo(int uid, String processName) {
    Set<String> denied = new HashSet<>();
    for (InstalledPackage member : packages().packagesOfUid(uid)) {
      denied.addAll(
          member.manifest().application().processes().getOrDefault(processName, Set.of()));
    }
    return denied;
  }

  /** Keeps {@link #deniedByPid}, so that a check need not take the activity manager's lock. */
  private final class ProcessObserver implements ProcessListener {
    @Override
    public void attached(ProcessRecord process) {
      Set<String> denied = deniedTo(process.uid(), process.name());
      if (!denied.isEmpty()) {
        deniedByPid.put(process.pid(), denied);
      }
    }

    @Override
    public void died(ProcessRecord process, boolean mayRestart) {
      deniedByPid.remove(process.pid());
      attributions.forgetProcess(process.pid());
    }
  }
}
