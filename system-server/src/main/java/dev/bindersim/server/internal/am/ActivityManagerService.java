package dev.bindersim.server.internal.am;

import android.content.pm.ApplicationInfo;
import android.net.Uri;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Contract; the body follows. Methods take the (reentrant) lock themselves. */
public final class ActivityManagerService implements SystemService {
  public ActivityManagerService(SystemServices services) {}

  @Override
  public void start() {}

  /** The monitor shared with activities, services and broadcasts. */
  public Object lock() {
    throw pending();
  }

  public @Nullable ProcessRecord processOfPid(int pid) {
    throw pending();
  }

  public @Nullable ProcessRecord process(String name, int uid) {
    throw pending();
  }

  public List<ProcessRecord> processes() {
    throw pending();
  }

  /**
   * Returns the process, running already or just started, or null if it cannot start. Ends the
   * package's stopped state.
   */
  public @Nullable ProcessRecord startProcess(ProcessStart start) {
    throw pending();
  }

  /** Runs the action under the lock: now if attached, else on attach; never if it dies first. */
  public void whenAttached(ProcessRecord process, Runnable action) {
    throw pending();
  }

  /** Kills with an ApplicationExitInfo reason; listeners hear of it with the death notice. */
  public void kill(ProcessRecord process, int reason, String description) {
    throw pending();
  }

  /** An ANR: the process is killed, as one without UI is (D31). */
  public void appNotResponding(ProcessRecord process, String annotation) {
    throw pending();
  }

  /** Soon kills every process of the uid with PERMISSION_CHANGE (D30). Safe under any lock. */
  public void killUid(int uid, String description) {
    throw pending();
  }

  /** Kills the package's processes (D27, D28). Call before the change, with no lock held. */
  public void stopPackage(PackageStop stop) {
    throw pending();
  }

  /**
   * Call after components were disabled, with no lock held; null classNames means the whole
   * package.
   */
  public void componentsDisabled(
      String packageName, int userId, @Nullable Set<String> classNames, boolean killApp) {
    throw pending();
  }

  public void addListener(ProcessListener listener) {
    throw pending();
  }

  public void addUidStateListener(UidStateListener listener) {
    throw pending();
  }

  /** Needs no lock. */
  public ProcessState uidState(int uid) {
    throw pending();
  }

  /** Sets what {@code key} (an activity, a service, a broadcast) makes of the process. */
  public void claim(ProcessRecord process, Object key, Claim claim) {
    throw pending();
  }

  /** Lets a binding, with its Context.BIND_* flags, lend the client's importance to the host. */
  public void claimBinding(ProcessRecord host, Object key, ProcessRecord client, int flags) {
    throw pending();
  }

  /** Ends a claim or a binding; does nothing if there is none. */
  public void release(ProcessRecord process, Object key) {
    throw pending();
  }

  /** SecurityException for an isolated Binder caller (B13, C4). */
  public void enforceNotIsolatedCaller(String call) {
    throw pending();
  }

  /** Whether the component runs in user 0 only (C52, C53); flags are its Info's. */
  public boolean isSingleton(
      String processName, ApplicationInfo owner, String className, int flags) {
    throw pending();
  }

  /** Whether a caller from another user is routed to a single-user component (C53). */
  public boolean isValidSingletonCall(int callingUid, int componentUid) {
    throw pending();
  }

  /** The provider's getType under the system's identity (P42, C11). Waits: hold no lock. */
  public @Nullable String providerMimeType(Uri uri, int userId) {
    throw pending();
  }

  /**
   * The host's own verdict on a uid's access to a URI (IContentProvider.checkUriPermission), for
   * forceUriPermissions. Waits: hold no lock.
   */
  public boolean providerAllowsUri(Uri uri, int userId, int uid, int modeFlags) {
    throw pending();
  }

  public void processExited(int pid, int signal, int status) {
    throw pending();
  }

  private static UnsupportedOperationException pending() {
    return new UnsupportedOperationException("ActivityManagerService");
  }
}
