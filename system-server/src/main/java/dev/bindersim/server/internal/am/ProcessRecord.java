package dev.bindersim.server.internal.am;

import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.IApplicationThread;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One life of one app process: a restart gets a new record. What changes is guarded by the activity
 * manager's lock.
 */
public final class ProcessRecord {
  /** A record only moves forward through these. */
  enum Phase {
    /** Waiting for its predecessor to be gone (D26). */
    PENDING,
    SPAWNED,
    ATTACHED,
    /** Cleaned up after; the operating system's process may linger for a moment. */
    DEAD
  }

  /** Process names are unique within a uid. */
  record Key(String name, int uid) {}

  final ProcessStart start;
  final Set<String> packages = new LinkedHashSet<>();
  final List<Runnable> onAttach = new ArrayList<>();
  final List<Rendezvous<Integer>> pidWaiters = new ArrayList<>();

  /** The providers that it was told to build, published or not. */
  final Map<ComponentName, ProviderRecord> hosted = new LinkedHashMap<>();

  /** Owns the publish timeout, which ends apart from the process's other timers. */
  final Object publishTimer = new Object();

  /** Its connections to other processes' providers, by id. */
  final Map<Long, ProviderConnection> connections = new LinkedHashMap<>();

  final Map<Object, Claim> claims = new HashMap<>();
  final Map<Object, Importances.Binding> bindings = new HashMap<>();
  Importance importance = Importance.UNRANKED;
  boolean hasShownUi;
  long lastUse;

  boolean persistent;

  /** The activity manager has ordered its death. */
  boolean killed;

  /** The operating system's process is known to be gone. */
  boolean gone;

  boolean crashed;

  /** It crashed too often to be launched again for those who wait (P20). */
  boolean bad;

  @Nullable ExitCause exitCause;
  byte @Nullable [] stateSummary;

  /** How it came to die, first cause first: the chain that {@code why} shows. */
  List<String> deathStory = List.of();

  private final int uid;
  private Phase phase = Phase.PENDING;
  private volatile int pid;
  private @Nullable IApplicationThread thread;
  private @Nullable IBinder componentHost;

  ProcessRecord(ProcessStart start, int uid) {
    this.start = start;
    this.uid = uid;
    packages.add(start.application().packageName);
  }

  /** 0 until it is spawned. */
  public int pid() {
    return pid;
  }

  public int uid() {
    return uid;
  }

  public int userId() {
    return UserHandle.getUserId(uid);
  }

  public String name() {
    return start.processName();
  }

  /** The package that it was first started for. */
  public ApplicationInfo application() {
    return start.application();
  }

  public boolean isIsolated() {
    return start.isolated();
  }

  public boolean isPersistent() {
    return persistent;
  }

  /** Attached, and not dead. */
  public boolean isAttached() {
    return phase == Phase.ATTACHED;
  }

  public boolean isDead() {
    return phase == Phase.DEAD;
  }

  /** Whether it has reported an uncaught exception. */
  public boolean hasCrashed() {
    return crashed;
  }

  public int adj() {
    return importance.adj();
  }

  public ProcessState state() {
    return importance.state();
  }

  /** The binder that the process handed over for its components; there once it has attached. */
  public IBinder componentHost() {
    return Objects.requireNonNull(componentHost, "The process has not attached");
  }

  /** The name in listings, which ends in {@code @N} for a user other than 0. */
  public String listedName() {
    return listed(name(), userId());
  }

  static String listed(String name, int userId) {
    return userId == 0 ? name : name + "@" + userId;
  }

  Key key() {
    return new Key(name(), uid);
  }

  Phase phase() {
    return phase;
  }

  /** Neither dead nor about to be. */
  boolean isUsable() {
    return !killed && !isDead();
  }

  void spawned(int newPid) {
    advance(Phase.SPAWNED);
    pid = newPid;
    releasePidWaiters();
  }

  void attached(IApplicationThread newThread, IBinder newComponentHost) {
    advance(Phase.ATTACHED);
    thread = newThread;
    componentHost = newComponentHost;
  }

  void died() {
    advance(Phase.DEAD);
    thread = null;
    onAttach.clear();
    claims.clear();
    bindings.clear();
    importance = Importance.UNRANKED;
    releasePidWaiters();
  }

  /** False once Binder knows of a death that the activity manager has yet to hear of. */
  boolean seemsAlive() {
    return componentHost == null || componentHost.isBinderAlive();
  }

  /** Makes a one-way call, if the process is attached. */
  void tell(Notice notice) {
    if (thread == null) {
      return;
    }
    try {
      notice.sendTo(thread);
    } catch (RemoteException e) {
      // The death notice follows, and the clean-up is done there.
      Log.d(ActivityManagerService.TAG, "Could not reach " + this + ": " + e);
    }
  }

  /** A call on a process's {@link IApplicationThread}. */
  interface Notice {
    void sendTo(IApplicationThread thread) throws RemoteException;
  }

  private void advance(Phase next) {
    if (next.compareTo(phase) <= 0) {
      throw new IllegalStateException(this + " cannot go from " + phase + " to " + next);
    }
    phase = next;
  }

  private void releasePidWaiters() {
    pidWaiters.forEach(waiter -> waiter.complete(pid));
    pidWaiters.clear();
  }

  /** D37's short form. */
  public String toShortString() {
    int appId = UserHandle.getAppId(application().uid);
    StringBuilder text = new StringBuilder().append(pid).append(':').append(name()).append('/');
    if (application().uid < Process.FIRST_APPLICATION_UID) {
      return text.append(uid).toString();
    }
    text.append('u').append(userId());
    if (appId >= Process.FIRST_APPLICATION_UID) {
      text.append('a').append(appId - Process.FIRST_APPLICATION_UID);
    } else {
      text.append('s').append(appId);
    }
    if (isIsolated()) {
      text.append('i').append(UserHandle.getAppId(uid) - IsolatedUids.FIRST);
    }
    return text.toString();
  }

  /** D37's long form. */
  @Override
  public String toString() {
    return "ProcessRecord{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + toShortString()
        + "}";
  }
}
