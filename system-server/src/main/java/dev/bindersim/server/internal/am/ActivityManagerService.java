package dev.bindersim.server.internal.am;

import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.os.Binder;
import android.os.Process;
import android.os.ServiceManager;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the device's app processes and the providers that they host and use. This class is what the
 * other services see; the work is done by the parts that it holds.
 *
 * <p>One reentrant monitor, {@link #lock}, guards all the parts. The methods here take it
 * themselves, and may be called with it held unless they say otherwise.
 */
public final class ActivityManagerService implements SystemService {
  static final String TAG = "ActivityManager";
  static final String ACROSS_USERS = "android.permission.INTERACT_ACROSS_USERS";
  static final String ACROSS_USERS_FULL = "android.permission.INTERACT_ACROSS_USERS_FULL";

  private final Object lock = new Object();

  final SystemServices services;
  final InstalledApps apps;
  final ProviderAccess access;
  final Timers timers;
  final List<ProcessListener> listeners = new CopyOnWriteArrayList<>();
  final ProcessTable table = new ProcessTable();
  final ProviderTable providers = new ProviderTable();
  final CrashHistory crashes = new CrashHistory();
  final Importances importances = new Importances(table);
  final ProcessStarts starts = new ProcessStarts(this);
  final ProcessDeaths deaths = new ProcessDeaths(this);
  final PackageKills kills = new PackageKills(this);
  final ExitTracker exits = new ExitTracker(this);
  final ProviderRequests requests = new ProviderRequests(this);
  final ProviderReferences references = new ProviderReferences(this);
  final ProviderHosting hosting = new ProviderHosting(this, providers);
  final ExternalProviders externals = new ExternalProviders(this);

  public ActivityManagerService(SystemServices services) {
    this.services = services;
    apps = new InstalledApps(services);
    access = new ProviderAccess(services);
    timers = new Timers(services.handler().getLooper(), lock);
  }

  @Override
  public void start() {
    synchronized (lock) {
      exits.load();
    }
    ActivityManagerBinder binder = new ActivityManagerBinder(this);
    ServiceManager.addService(IActivityManager.NAME, Aidl.stub(IActivityManager.class, binder));
    services.packages().addListener(new PackageChangeEffects(this));
    new ProcessCommands(this, binder).register(services.shell());
    new ActivityManagerDumps(this).register(services.shell());
  }

  @Override
  public void bootCompleted() {
    synchronized (lock) {
      apps.persistentApplications().forEach(starts::startPersistent);
    }
  }

  @Override
  public void shutdown() {
    synchronized (lock) {
      exits.save();
    }
  }

  /** The monitor shared with activities, services and broadcasts. */
  public Object lock() {
    return lock;
  }

  /** Null for a dead process, and for system_server and the shell's processes. */
  public @Nullable ProcessRecord processOfPid(int pid) {
    synchronized (lock) {
      ProcessRecord process = table.withPid(pid);
      return process == null || process.isDead() ? null : process;
    }
  }

  /** The process of that name, running or starting; null if there is none or it is being killed. */
  public @Nullable ProcessRecord process(String name, int uid) {
    synchronized (lock) {
      ProcessRecord process = table.named(new ProcessRecord.Key(name, uid));
      return process != null && process.isUsable() ? process : null;
    }
  }

  public List<ProcessRecord> processes() {
    synchronized (lock) {
      return table.current();
    }
  }

  /**
   * Returns the process, running already or just started, or null if it cannot start. Ends the
   * package's stopped state.
   */
  public @Nullable ProcessRecord startProcess(ProcessStart start) {
    synchronized (lock) {
      return starts.start(start);
    }
  }

  /** Runs the action under the lock: now if attached, else on attach; never if it dies first. */
  public void whenAttached(ProcessRecord process, Runnable action) {
    synchronized (lock) {
      if (process.isAttached()) {
        action.run();
      } else if (!process.isDead()) {
        process.onAttach.add(action);
      }
    }
  }

  /**
   * Runs the action under the lock, once the present deaths and all that follow from them have been
   * handled. What starts or resumes an app after a death belongs here: done sooner, it could undo a
   * force-stop, or race a cascade for the process that is to die next.
   */
  public void afterDeaths(Runnable action) {
    synchronized (lock) {
      deaths.afterwards(action);
    }
  }

  /** Kills with an ApplicationExitInfo reason; listeners hear of it with the death notice. */
  public void kill(ProcessRecord process, int reason, String description) {
    synchronized (lock) {
      deaths.kill(
          process,
          ExitCause.of(reason, description),
          Obituary.of(
              process.listedName() + " was killed by the activity manager: " + description));
    }
  }

  /** An ANR, which ends in the process's death (D31). */
  public void appNotResponding(ProcessRecord process, String annotation) {
    synchronized (lock) {
      deaths.notResponding(process, annotation);
    }
  }

  /** Soon kills every process of the uid with PERMISSION_CHANGE (D30). Safe under any lock. */
  public void killUid(int uid, String description) {
    timers.post(() -> kills.killUid(uid, description));
  }

  public void addListener(ProcessListener listener) {
    listeners.add(listener);
  }

  public void addUidStateListener(UidStateListener listener) {
    synchronized (lock) {
      importances.addListener(listener);
    }
  }

  /** The best state of the uid's processes. Takes no lock. */
  public ProcessState uidState(int uid) {
    return importances.uidState(uid);
  }

  /** Sets what {@code key} (an activity, a service, a broadcast) makes of the process. */
  public void claim(ProcessRecord process, Object key, Claim claim) {
    synchronized (lock) {
      importances.claim(process, key, claim);
    }
  }

  /** Lets a binding, with its Context.BIND_* flags, lend the client's importance to the host. */
  public void claimBinding(ProcessRecord host, Object key, ProcessRecord client, int flags) {
    synchronized (lock) {
      importances.bind(host, key, new Importances.Binding(client, flags));
    }
  }

  /** Ends a claim or a binding; does nothing if there is none. */
  public void release(ProcessRecord process, Object key) {
    synchronized (lock) {
      importances.release(process, key);
      if (process.isIsolated()) {
        // Later, since the caller may be about to make another claim.
        timers.post(() -> killIfNotNeeded(process));
      }
    }
  }

  private void killIfNotNeeded(ProcessRecord isolated) {
    if (isolated.claims.isEmpty() && isolated.bindings.isEmpty()) {
      deaths.kill(
          isolated,
          ExitCause.ISOLATED_NOT_NEEDED,
          Obituary.of(isolated.listedName() + " is isolated, and its service has ended"));
    }
  }

  /** Throws SecurityException for an isolated Binder caller (B13, C4). */
  public void enforceNotIsolatedCaller(String call) {
    int uid = Binder.getCallingUid();
    if (IsolatedUids.isIsolated(uid)) {
      Reasons reasons = new Reasons();
      reasons.failed("uid %d is an isolated process's, which may not call %s (B13)", uid, call);
      reasons.remedy("make the call in an ordinary process, and pass the result over Binder");
      throw refused(reasons, "Isolated process not allowed to call " + call);
    }
  }

  static SecurityException refused(Reasons reasons, String message) {
    reasons.report(Outcome.REFUSED, message);
    return new SecurityException(message);
  }

  /**
   * Whether the component runs in user 0 only (C52, C53).
   *
   * @param flags the flags of the component's Info
   * @throws SecurityException if an ordinary app asks for that without the permission
   */
  public boolean isSingleton(
      String processName, ApplicationInfo owner, String className, int flags) {
    boolean asks = (flags & ProviderInfo.FLAG_SINGLE_USER) != 0;
    int appId = UserHandle.getAppId(owner.uid);
    if (appId < Process.FIRST_APPLICATION_UID) {
      boolean persistent = (owner.flags & ApplicationInfo.FLAG_PERSISTENT) != 0;
      return processName.equals("system") || (asks && (appId == Process.PHONE_UID || persistent));
    }
    if (!asks) {
      return false;
    }
    Reasons reasons = new Reasons();
    if (!services.permissions().checkUidPermission(ACROSS_USERS, owner.uid, reasons)) {
      String message =
          "Permission Denial: Component "
              + new ComponentName(owner.packageName, className).flattenToShortString()
              + " requests FLAG_SINGLE_USER, but app does not hold "
              + ACROSS_USERS;
      Log.w(TAG, message);
      reasons.remedy("remove android:singleUser");
      throw refused(reasons, message);
    }
    return true;
  }

  /** Whether a caller from another user is routed to a single-user component (C53). */
  public boolean isValidSingletonCall(int callingUid, int componentUid) {
    int appId = UserHandle.getAppId(componentUid);
    return appId == UserHandle.getAppId(callingUid)
        || appId == Process.SYSTEM_UID
        || appId == Process.PHONE_UID
        || services.permissions().checkUidPermission(ACROSS_USERS_FULL, componentUid);
  }

  /** Whether the first gate would admit the uid to a provider of its own user. Reports nothing. */
  public boolean admitsToProvider(int uid, Resolved<ParsedProvider> provider, Reasons reasons) {
    ProviderSpec spec = apps.specOf(provider);
    return FirstGate.admits(
        spec, access.facts(spec.info(), -1, uid, provider.userId(), true), reasons);
  }

  /**
   * Why the Binder caller may not observe or notify an authority.
   *
   * @param providerMissing it can see no such provider, rather than fails the first gate
   */
  public record AccessRefusal(String message, boolean providerMissing) {}

  /** Visibility and the first gate, without starting anything (P52). Null if the caller passes. */
  public @Nullable AccessRefusal checkProviderAccess(
      @Nullable String authority, int userId, Reasons reasons) {
    ProviderCaller caller = ProviderCaller.binderCaller();
    ProviderSpec spec =
        authority == null ? null : apps.resolve(authority, caller.uid(), userId, true, reasons);
    if (spec == null) {
      return new AccessRefusal(
          "Failed to find provider "
              + authority
              + " for user "
              + userId
              + "; expected to find a valid ContentProvider for this authority",
          true);
    }
    ProcessRecord process = processOfPid(caller.pid());
    if (process == null && caller.pid() != ThisProcess.pid()) {
      reasons.failed("pid %d is not a process of the activity manager's", caller.pid());
      return new AccessRefusal("Failed to find PID " + caller.pid(), false);
    }
    ProviderCaller known = new ProviderCaller(process, caller.pid(), caller.uid());
    String refusal = access.refusal(spec, known, userId, true, reasons);
    return refusal == null ? null : new AccessRefusal(refusal, false);
  }

  /** The provider's getType, by the side door (P42, C11). Waits: hold no lock. */
  public @Nullable String providerMimeType(Uri uri, int userId) {
    return externals.awaitType(uri, userId);
  }

  /** The host's own verdict on a uid's access to a URI, for forceUriPermissions. Hold no lock. */
  public boolean providerAllowsUri(Uri uri, int userId, int uid, int modeFlags) {
    return externals.allowsUri(uri, userId, uid, modeFlags);
  }

  /** The launcher's death notice; {@code signal} is 0 for a process that exited. */
  public void processExited(int pid, int signal, int status) {
    synchronized (lock) {
      deaths.exited(pid, signal, status);
    }
  }
}
