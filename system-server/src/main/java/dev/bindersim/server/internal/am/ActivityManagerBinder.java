package dev.bindersim.server.internal.am;

import android.net.Uri;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteCallback;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.ExitRecord;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.IApplicationThread;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.am.PublishedProvider;
import dev.bindersim.sdk.internal.am.RunningProcess;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.CrossUser;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The activity manager's Binder interface: finds out who calls, checks them, and hands on. */
final class ActivityManagerBinder implements IActivityManager {
  private static final String EXTERNAL_ACCESS =
      "android.permission.ACCESS_CONTENT_PROVIDERS_EXTERNALLY";
  static final String KILL_BACKGROUND = "android.permission.KILL_BACKGROUND_PROCESSES";
  private static final int MAX_STATE_SUMMARY_BYTES = 128;

  private final ActivityManagerService am;

  ActivityManagerBinder(ActivityManagerService am) {
    this.am = am;
  }

  @Override
  public void attachApplication(IBinder applicationThread, IBinder componentHost) {
    IApplicationThread thread = Aidl.proxy(IApplicationThread.class, applicationThread);
    int pid = Binder.getCallingPid();
    long identity = Binder.clearCallingIdentity();
    try {
      synchronized (am.lock()) {
        am.starts.attach(pid, thread, Objects.requireNonNull(componentHost));
      }
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
  }

  @Override
  public @Nullable ProviderHolder getContentProvider(
      String callingPackage, String authority, int userId, boolean stable) {
    am.enforceNotIsolatedCaller("getContentProvider");
    int uid = Binder.getCallingUid();
    if (callingPackage != null && !am.services.appOps().checkPackage(uid, callingPackage)) {
      Reasons reasons = new Reasons();
      reasons.failed("the kernel says that the caller is uid %d, not %s (P9)", uid, callingPackage);
      throw ActivityManagerService.refused(
          reasons,
          "Given calling package " + callingPackage + " does not match caller's uid " + uid);
    }
    synchronized (am.lock()) {
      ProcessRecord client = caller("getting content provider " + authority);
      // A process that is being killed may get a call in first, which must not start anything.
      return client.isUsable() ? am.requests.acquire(client, authority, userId, stable) : null;
    }
  }

  @Override
  public void publishContentProviders(List<PublishedProvider> providers) {
    am.enforceNotIsolatedCaller("publishContentProviders");
    synchronized (am.lock()) {
      ProcessRecord host = caller("publishing content providers");
      if (host.isUsable()) {
        am.hosting.publish(host, providers);
      }
    }
  }

  @Override
  public boolean refContentProvider(long connection, int stableDelta, int unstableDelta) {
    synchronized (am.lock()) {
      ProviderConnection own = callersConnection(connection);
      return own != null && am.references.adjust(own, stableDelta, unstableDelta);
    }
  }

  @Override
  public void removeContentProvider(long connection, boolean stable) {
    am.enforceNotIsolatedCaller("removeContentProvider");
    synchronized (am.lock()) {
      ProviderConnection own = callersConnection(connection);
      if (own != null) {
        am.references.release(own, stable);
      }
    }
  }

  @Override
  public void unstableProviderDied(long connection) {
    ProviderConnection own;
    IBinder provider;
    synchronized (am.lock()) {
      own = callersConnection(connection);
      provider = own == null ? null : own.provider.binder;
    }
    if (own == null || provider == null) {
      return;
    }
    boolean alive = provider.pingBinder();
    synchronized (am.lock()) {
      ProcessRecord host = own.provider.host;
      if (alive) {
        Log.w(
            ProviderAccess.TAG,
            "unstableProviderDied: caller "
                + Binder.getCallingUid()
                + " says "
                + own
                + " died, but we don't agree");
      } else if (host != null) {
        am.deaths.reportedByClient(host, own.client);
      }
    }
  }

  @Override
  public void appNotRespondingViaProvider(long connection) {
    am.services
        .permissions()
        .enforceCallingPermission(
            "android.permission.REMOVE_TASKS", "appNotRespondingViaProvider()");
    synchronized (am.lock()) {
      ProviderConnection own = callersConnection(connection);
      ProcessRecord host = own == null ? null : own.provider.host;
      if (host == null) {
        Log.w(ProviderAccess.TAG, "Failed to find hosting ProcessRecord");
      } else {
        am.deaths.notResponding(host, "ContentProvider not responding");
      }
    }
  }

  @Override
  public @Nullable ProviderHolder getContentProviderExternal(
      String authority, int userId, @Nullable IBinder token, String tag) {
    enforce(EXTERNAL_ACCESS, "Do not have permission in call getContentProviderExternal()");
    return am.externals.acquire(authority, user(userId, false, "getContentProvider"), token);
  }

  @Override
  public void removeContentProviderExternal(String authority, @Nullable IBinder token, int userId) {
    enforce(EXTERNAL_ACCESS, "Do not have permission in call removeContentProviderExternal()");
    am.externals.release(authority, token, withoutAlias(userId));
  }

  @Override
  public void getProviderMimeTypeAsync(Uri uri, int userId, RemoteCallback callback) {
    am.enforceNotIsolatedCaller("getProviderMimeTypeAsync");
    am.externals.typeOf(uri, withoutAlias(userId), callback::sendResult);
  }

  @Override
  public void handleApplicationCrash(String exceptionClass, @Nullable String message) {
    synchronized (am.lock()) {
      ProcessRecord process = am.table.withPid(Binder.getCallingPid());
      if (process != null && process.isAttached()) {
        am.deaths.crashed(
            process, message == null ? exceptionClass : exceptionClass + ": " + message);
      }
    }
  }

  @Override
  public List<ExitRecord> getHistoricalProcessExitReasons(
      @Nullable String packageName, int pid, int maxCount, int userId) {
    String call = "getHistoricalProcessExitReasons";
    am.enforceNotIsolatedCaller(call);
    if (userId < 0) {
      throw new IllegalArgumentException("Unsupported userId");
    }
    int callingUid = Binder.getCallingUid();
    am.services
        .permissions()
        .handleIncomingUser(
            Binder.getCallingPid(), callingUid, userId, true, CrossUser.NON_FULL, call, null);
    boolean own = packageName == null || packageName.isEmpty();
    int uid = own ? callingUid : am.apps.uidOf(Objects.requireNonNull(packageName), userId);
    if (uid < 0 || UserHandle.getAppId(uid) != UserHandle.getAppId(callingUid)) {
      enforce("android.permission.DUMP", call);
    }
    synchronized (am.lock()) {
      ExitHistory history = am.exits.history();
      return (own ? am.apps.packagesOf(uid) : List.of(Objects.requireNonNull(packageName)))
          .stream()
              .flatMap(name -> history.of(new ExitHistory.Owner(name, uid)).stream())
              .filter(exit -> pid <= 0 || exit.pid() == pid)
              .sorted(Comparator.comparingLong(exit -> -exit.timestampMillis()))
              .limit(maxCount > 0 ? maxCount : Long.MAX_VALUE)
              .toList();
    }
  }

  @Override
  public void setProcessStateSummary(byte @Nullable [] state) {
    if (state != null && state.length > MAX_STATE_SUMMARY_BYTES) {
      throw new IllegalArgumentException("Data size is too large");
    }
    synchronized (am.lock()) {
      caller("setting the state summary").stateSummary = state;
    }
  }

  @Override
  public List<RunningProcess> getRunningAppProcesses() {
    am.enforceNotIsolatedCaller("getRunningAppProcesses");
    int uid = Binder.getCallingUid();
    boolean allUids = holds("android.permission.REAL_GET_TASKS");
    boolean allUsers = holds(ActivityManagerService.ACROSS_USERS_FULL);
    synchronized (am.lock()) {
      return am.table.attached().stream()
          .filter(process -> allUsers || process.userId() == UserHandle.getUserId(uid))
          .filter(process -> allUids || process.uid() == uid)
          .map(ActivityManagerBinder::running)
          .toList();
    }
  }

  @Override
  public RunningProcess getMyProcess() {
    synchronized (am.lock()) {
      return running(caller("getting its state"));
    }
  }

  private static RunningProcess running(ProcessRecord process) {
    return new RunningProcess(
        process.name(),
        process.pid(),
        process.application().uid,
        List.copyOf(process.packages),
        process.state().importance(),
        process.state().code());
  }

  @Override
  public void killBackgroundProcesses(String packageName, int userId) {
    if (!holds("android.permission.RESTART_PACKAGES")) {
      enforce(KILL_BACKGROUND, "killBackgroundProcesses()");
    }
    forEachInstance(
        packageName,
        user(userId, true, "killBackgroundProcesses"),
        uid ->
            am.kills.killBackground(
                packageName, UserHandle.getAppId(uid), UserHandle.getUserId(uid)));
  }

  @Override
  public void forceStopPackage(String packageName, int userId) {
    enforce("android.permission.FORCE_STOP_PACKAGES", "forceStopPackage()");
    String why = "from pid " + Binder.getCallingPid();
    forEachInstance(
        packageName,
        user(userId, true, "forceStopPackage"),
        uid -> {
          int user = UserHandle.getUserId(uid);
          am.services.packages().setStopped(packageName, user, true);
          am.kills.stop(
              new PackageStop(
                  packageName, UserHandle.getAppId(uid), user, PackageStop.Kind.FORCE_STOP),
              why);
        });
  }

  /**
   * Runs the action, as the system and under the lock, on the package's uid in one or all users.
   */
  private void forEachInstance(String packageName, int userId, IntConsumer action) {
    long identity = Binder.clearCallingIdentity();
    try {
      synchronized (am.lock()) {
        for (int user : userId == UserHandle.USER_ALL ? am.apps.userIds() : List.of(userId)) {
          int uid = am.apps.uidOf(packageName, user);
          if (uid < 0) {
            Log.w(ActivityManagerService.TAG, "Invalid packageName: " + packageName);
          } else {
            action.accept(uid);
          }
        }
      }
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
  }

  /** The record may be dead already. */
  private ProcessRecord caller(String doing) {
    int pid = Binder.getCallingPid();
    ProcessRecord process = am.table.withPid(pid);
    if (process == null || process.phase() == ProcessRecord.Phase.SPAWNED) {
      throw new SecurityException(
          "Unable to find app for caller " + process + " (pid=" + pid + ") when " + doing);
    }
    return process;
  }

  /** Null if the connection has ended, or is another process's. */
  private @Nullable ProviderConnection callersConnection(long id) {
    ProcessRecord process = am.table.withPid(Binder.getCallingPid());
    return process == null ? null : process.connections.get(id);
  }

  private int user(int userId, boolean allowAll, String call) {
    return am.services
        .permissions()
        .handleIncomingUser(
            Binder.getCallingPid(),
            Binder.getCallingUid(),
            userId,
            allowAll,
            CrossUser.FULL_ONLY,
            call,
            null);
  }

  /** The current user is always user 0. */
  static int withoutAlias(int userId) {
    return userId == UserHandle.USER_CURRENT || userId == UserHandle.USER_CURRENT_OR_SELF
        ? UserHandle.USER_SYSTEM
        : userId;
  }

  private boolean holds(String permission) {
    return am.services.permissions().checkCallingPermission(permission);
  }

  private void enforce(String permission, String call) {
    am.services.permissions().enforceCallingPermission(permission, call);
  }
}
