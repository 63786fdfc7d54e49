package dev.bindersim.server.internal.service;

import android.os.SystemClock;
import android.os.UserHandle;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessState;
import dev.bindersim.server.internal.am.UidStateListener;
import dev.bindersim.server.internal.appops.DurationText;
import dev.bindersim.server.internal.component.Deadline;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Follows which uids are idle: in the background for a minute, or since they started (C26). */
final class IdleUids implements UidStateListener {
  private static final long SETTLE_MILLIS = 60_000;

  private static final class Running {
    final Deadline settling;
    boolean idle = true;
    ProcessState state = ProcessState.NONEXISTENT;

    /** When it left the foreground; null if it is there, or has never been. */
    @Nullable Long leftAt;

    Running(Deadline settling) {
      this.settling = settling;
    }
  }

  private final SystemServices services;
  private final IntConsumer becameIdle;

  /** Guarded by the activity manager's lock, as all calls are. */
  private final Map<Integer, Running> uids = new HashMap<>();

  IdleUids(SystemServices services, IntConsumer becameIdle) {
    this.services = services;
    this.becameIdle = becameIdle;
  }

  @Override
  public void uidStateChanged(int uid, ProcessState state, int capabilities) {
    Running running = uids.computeIfAbsent(uid, key -> new Running(new Deadline(services)));
    running.state = state;
    if (state == ProcessState.NONEXISTENT) {
      running.settling.cancel();
      uids.remove(uid);
    } else if (isForeground(state)) {
      running.settling.cancel();
      running.idle = false;
      running.leftAt = null;
    } else if (!running.idle && !running.settling.isSet()) {
      running.leftAt = SystemClock.uptimeMillis();
      running.settling.set(
          SETTLE_MILLIS,
          () -> {
            running.idle = true;
            becameIdle.accept(uid);
          });
    }
  }

  static boolean isForeground(ProcessState state) {
    return state.atLeast(ProcessState.IMPORTANT_BACKGROUND);
  }

  boolean isIdle(int uid) {
    Running running = uids.get(uid);
    return running == null || running.idle;
  }

  /** The uid as Android's messages show it: "null" if it is not running. */
  String describe(int uid) {
    Running running = uids.get(uid);
    if (running == null) {
      return "null";
    }
    long processes =
        services.activityManager().processes().stream()
            .filter(process -> process.uid() == uid)
            .count();
    return "UidRecord{"
        + Integer.toHexString(System.identityHashCode(running))
        + " "
        + UserHandle.formatUid(uid)
        + " "
        + running.state.label()
        + (running.leftAt == null
            ? ""
            : " bg:" + DurationText.format(SystemClock.uptimeMillis() - running.leftAt))
        + (running.idle ? " idle" : "")
        + " procs:"
        + processes
        + " seq(0,0)}";
  }
}
