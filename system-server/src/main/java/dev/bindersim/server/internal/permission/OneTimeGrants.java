package dev.bindersim.server.internal.permission;

import android.os.SystemClock;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessState;
import dev.bindersim.server.internal.am.UidStateListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Ends "only this time" grants once their app has left the foreground (R34). */
final class OneTimeGrants implements UidStateListener {
  private static final long BACKGROUND_MILLIS = 60_000;
  private static final long DEAD_MILLIS = 5_000;

  /** A pending revocation; its identity is the handler's token. */
  private static final class Timer {
    final long dueMillis;

    Timer(long dueMillis) {
      this.dueMillis = dueMillis;
    }
  }

  private final PermissionService service;
  private final SystemServices services;

  @GuardedBy("this")
  private final Map<Integer, Timer> timers = new HashMap<>();

  OneTimeGrants(PermissionService service, SystemServices services) {
    this.service = service;
    this.services = services;
  }

  void grantsChanged(int uid) {
    boolean any = !oneTimeGrants(uid).isEmpty();
    update(uid, any, any ? services.activityManager().uidState(uid) : ProcessState.NONEXISTENT);
  }

  @Override
  public void uidStateChanged(int uid, ProcessState state, int capabilities) {
    update(uid, !oneTimeGrants(uid).isEmpty(), state);
  }

  private synchronized void update(int uid, boolean hasGrants, ProcessState state) {
    Timer running = timers.get(uid);
    boolean wanted = hasGrants && !state.atLeast(ProcessState.FOREGROUND_SERVICE);
    long due =
        SystemClock.uptimeMillis()
            + (state == ProcessState.NONEXISTENT ? DEAD_MILLIS : BACKGROUND_MILLIS);
    if (running != null && (!wanted || due < running.dueMillis)) {
      services.handler().removeCallbacksAndMessages(running);
      timers.remove(uid);
    }
    if (wanted && !timers.containsKey(uid)) {
      Timer timer = new Timer(due);
      timers.put(uid, timer);
      services.handler().postAtTime(() -> expire(uid), timer, due);
    }
  }

  private void expire(int uid) {
    service.change(
        effects -> {
          for (String name : oneTimeGrants(uid)) {
            service
                .state()
                .edit(
                    uid,
                    effects,
                    grants -> {
                      grants.revoke(name);
                      grants.setFlags(name, PermissionFlags.USER_SET, 0);
                    });
            effects.kills.putIfAbsent(uid, "one-time permission revoked");
          }
        });
  }

  private List<String> oneTimeGrants(int uid) {
    Grants grants = service.grants(uid);
    List<String> names = grants.flagged(PermissionFlags.ONE_TIME);
    names.removeIf(name -> !grants.isGranted(name));
    return names;
  }
}
