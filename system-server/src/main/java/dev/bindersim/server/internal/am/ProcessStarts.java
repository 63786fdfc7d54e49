package dev.bindersim.server.internal.am;

import android.content.pm.ApplicationInfo;
import android.os.IBinder;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.AppBinding;
import dev.bindersim.sdk.internal.am.IApplicationThread;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.process.Launcher;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts app processes and sees them attach. Called with the activity manager's lock held. */
final class ProcessStarts {
  private static final String TAG = ActivityManagerService.TAG;
  private static final long ATTACH_TIMEOUT_MILLIS = 10_000;
  private static final long PREDECESSOR_TIMEOUT_MILLIS = 10_000;

  private final ActivityManagerService am;
  private final IsolatedUids isolatedUids = new IsolatedUids();

  ProcessStarts(ActivityManagerService am) {
    this.am = am;
  }

  /** Returns the process, running already or new, or null if it cannot start. */
  @Nullable ProcessRecord start(ProcessStart start) {
    ApplicationInfo application = start.application();
    int userId = UserHandle.getUserId(application.uid);
    if (start.isolated()) {
      return startIsolated(start, userId);
    }
    ProcessRecord.Key key = new ProcessRecord.Key(start.processName(), application.uid);
    if (start.background() && am.crashes.isBad(key)) {
      return null;
    }
    am.services.packages().setStopped(application.packageName, userId, false);
    ProcessRecord running = am.table.named(key);
    if (running != null && running.isUsable()) {
      running.packages.add(application.packageName);
      return running;
    }
    if (!start.background()) {
      am.crashes.forgive(key);
    }
    return create(start, application.uid, running != null && running.persistent);
  }

  /** Starts a persistent app's main process, which from now on is restarted at each death. */
  void startPersistent(ApplicationInfo application) {
    String name = application.processName;
    ProcessRecord process =
        start(new ProcessStart(name, application, "added application", name, false, false));
    if (process != null) {
      process.persistent = true;
      am.importances.update();
    }
  }

  /** Replaces a dead process, unless a request has done so already. Its crashes still count. */
  @Nullable ProcessRecord restart(ProcessRecord dead) {
    ProcessRecord successor = am.table.named(dead.key());
    if (successor != null && successor.isUsable()) {
      successor.persistent |= dead.persistent;
      return successor;
    }
    ProcessStart start =
        new ProcessStart(dead.name(), dead.application(), "restart", dead.name(), false, false);
    return create(start, dead.uid(), dead.persistent);
  }

  private @Nullable ProcessRecord startIsolated(ProcessStart start, int userId) {
    int uid = isolatedUids.allocate(userId);
    if (uid == IsolatedUids.NONE) {
      Log.w(TAG, "Failed making new process record for " + start.processName() + " isolated=true");
      return null;
    }
    am.services.packages().setStopped(start.application().packageName, userId, false);
    am.services.packages().addIsolatedUid(uid, start.application().uid);
    return create(start, uid, false);
  }

  private @Nullable ProcessRecord create(ProcessStart start, int uid, boolean persistent) {
    ProcessRecord process = new ProcessRecord(start, uid);
    process.persistent = persistent;
    am.importances.used(process);
    ProcessRecord predecessor = am.table.occupant(process.key());
    if (predecessor != null) {
      am.timers.after(PREDECESSOR_TIMEOUT_MILLIS, process, () -> abandon(process, predecessor));
    } else if (!spawn(process)) {
      freeUid(process);
      return null;
    }
    am.table.add(process);
    return process;
  }

  /** The process is really gone: its uid is free, and its successor may start (D26). */
  void gone(ProcessRecord process) {
    freeUid(process);
    ProcessRecord successor = am.table.named(process.key());
    if (successor != null
        && successor.phase() == ProcessRecord.Phase.PENDING
        && am.table.occupant(process.key()) == null) {
      am.timers.cancel(successor);
      if (!spawn(successor)) {
        am.deaths.failedToStart(successor, "the launcher could not start it");
      }
    }
  }

  private void freeUid(ProcessRecord process) {
    if (process.isIsolated()) {
      isolatedUids.free(process.uid());
      am.services.packages().removeIsolatedUid(process.uid());
    }
  }

  private boolean spawn(ProcessRecord process) {
    int[] gids =
        process.isIsolated()
            ? new int[0]
            : am.services.permissions().gids(process.uid(), process.name());
    try {
      process.spawned(Launcher.spawn(process.name(), process.uid(), gids, List.of()));
    } catch (IOException e) {
      Log.e(TAG, "Failure starting process " + process.name() + ": " + e.getMessage());
      return false;
    }
    am.table.spawned(process);
    ProcessStart start = process.start;
    Log.i(
        TAG,
        "Start proc "
            + process.toShortString()
            + " for "
            + start.hostingType()
            + " "
            + start.hostingName());
    am.timers.after(ATTACH_TIMEOUT_MILLIS, process, () -> attachTimedOut(process));
    return true;
  }

  private void abandon(ProcessRecord process, ProcessRecord predecessor) {
    Log.e(
        TAG,
        predecessor
            + " refused to die while trying to launch "
            + process
            + ", cancelling the process start");
    am.deaths.failedToStart(process, "its predecessor was still not gone after 10 s");
  }

  private void attachTimedOut(ProcessRecord process) {
    Log.w(TAG, "Process " + process + " failed to attach");
    am.deaths.timedOut(
        process, ExitCause.START_TIMEOUT, "did not attach within 10 s of its start (D23)");
  }

  /** P16. */
  void attach(int pid, IApplicationThread thread, IBinder componentHost) {
    ProcessRecord process = am.table.withPid(pid);
    if (process == null) {
      throw new SecurityException("No pending application record for pid " + pid);
    }
    if (process.isAttached()) {
      throw new IllegalStateException(process + " is attached already");
    }
    if (!process.isUsable()) {
      return;
    }
    am.timers.cancel(process);
    process.attached(thread, componentHost);
    List<ProviderSpec> providers = am.hosting.assignAll(process);
    process.tell(
        app ->
            app.bindApplication(new AppBinding(process.name(), process.application(), providers)));
    am.importances.update();
    List<Runnable> waiting = List.copyOf(process.onAttach);
    process.onAttach.clear();
    waiting.forEach(Runnable::run);
    am.listeners.forEach(listener -> listener.attached(process));
  }
}
