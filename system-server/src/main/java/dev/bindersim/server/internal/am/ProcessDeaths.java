package dev.bindersim.server.internal.am;

import android.app.ApplicationExitInfo;
import android.os.SystemClock;
import android.util.Log;
import dev.bindersim.sdk.internal.process.Launcher;
import dev.bindersim.sdk.internal.why.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Kills processes and cleans up after them. Called with the activity manager's lock held. */
final class ProcessDeaths {
  private static final String TAG = ActivityManagerService.TAG;

  /** Lets a device settle, and its clock move, while a persistent app crashes at every start. */
  private static final long CRASH_LOOP_PAUSE_MILLIS = 1_000;

  /** What may come back after a death. */
  enum Restart {
    /** A persistent process, a launching provider and services. */
    ALLOWED,
    /** The same, less the services: the process crashed too often or failed to attach. */
    PERSISTENT_ONLY,
    /** Nothing: its package is being stopped. */
    NEVER
  }

  private final ActivityManagerService am;
  private final Queue<Runnable> followUps = new ArrayDeque<>();

  ProcessDeaths(ActivityManagerService am) {
    this.am = am;
  }

  /**
   * Sends SIGKILL. The clean-up waits for the death notice, so a cascade goes step by step (D19).
   */
  void kill(ProcessRecord process, ExitCause cause, Obituary obituary) {
    kill(process, cause, String.valueOf(cause.description()), obituary);
  }

  private void kill(ProcessRecord process, ExitCause cause, String logged, Obituary obituary) {
    if (process.isUsable()) {
      order(process, cause, logged, obituary);
      if (process.pid() == 0 || process.gone) {
        cleanUp(process, Restart.ALLOWED);
      }
    }
  }

  /** Kills and cleans up at once, without waiting for the notice (D11). */
  void remove(ProcessRecord process, ExitCause cause, Obituary obituary, Restart restart) {
    if (process.isUsable()) {
      order(process, cause, String.valueOf(cause.description()), obituary);
    }
    cleanUp(process, restart);
  }

  private void order(ProcessRecord process, ExitCause cause, String logged, Obituary obituary) {
    note(process, cause, obituary);
    signal(process, logged);
  }

  private static void signal(ProcessRecord process, String logged) {
    Log.i(TAG, "Killing " + process.toShortString() + " (adj " + process.adj() + "): " + logged);
    process.killed = true;
    if (process.pid() != 0 && !process.gone) {
      Launcher.kill(process.pid());
    }
  }

  /** Records and explains the death, replacing what was known of it (D33). */
  private void note(ProcessRecord process, ExitCause cause, Obituary obituary) {
    process.deathStory = obituary.story();
    if (process.pid() == 0) {
      return;
    }
    am.exits.record(process, cause);
    process.exitCause = cause;
    Launcher.recordExit(
        process.pid(), process.name(), process.uid(), cause.reasonName(), cause.description());
    String summary =
        process.listedName()
            + " died: "
            + cause.reasonName()
            + (cause.description() == null ? "" : " " + cause.description());
    obituary.reasons().report(Outcome.DIED, summary, process.pid());
    if (Launcher.tracing()) {
      Launcher.trace(
          "kill",
          summary,
          "victimPid",
          Integer.toString(process.pid()),
          "causePid",
          Integer.toString(obituary.causePid()));
    }
  }

  /** The launcher's notice that the process is gone. */
  void exited(int pid, int signal, int status) {
    ProcessRecord process = am.table.withPid(pid);
    if (process == null) {
      return;
    }
    process.gone = true;
    am.table.exited(process);
    if (process.exitCause == null) {
      note(
          process,
          ExitCause.observed(signal, status),
          Obituary.of(unordered(process, signal, status)));
    }
    // Android links to a process's death when it attaches. Whoever waits for one that dies before
    // then waits out the attach timeout (D23).
    boolean unnoticed =
        process.phase() == ProcessRecord.Phase.SPAWNED && !process.killed && isAwaited(process);
    if (!unnoticed) {
      noticed(process);
    }
    am.starts.gone(process);
  }

  /** An activity, a service or a broadcast claims its process as soon as it asks for it. */
  private boolean isAwaited(ProcessRecord process) {
    return !process.claims.isEmpty() || am.hosting.isLaunchingIn(process);
  }

  private static String unordered(ProcessRecord process, int signal, int status) {
    return signal == 0
        ? process.listedName() + " exited by itself with status " + status
        : process.listedName()
            + " was ended by signal "
            + signal
            + ", which the activity manager did not send";
  }

  /** Handles a death that is certain, whether or not the launcher has reported it yet. */
  void noticed(ProcessRecord process) {
    if (process.isDead()) {
      return;
    }
    process.gone = true;
    if (process.deathStory.isEmpty()) {
      process.deathStory = List.of(process.listedName() + " was found dead");
    }
    if (process.isAttached() && (!process.killed || process.persistent)) {
      Log.i(
          TAG,
          named(process)
              + " has died: "
              + Adj.label(process.adj())
              + " "
              + process.state().label());
    }
    cleanUp(process, Restart.ALLOWED);
  }

  /** A client's report came before the death notice (D18). */
  void reportedByClient(ProcessRecord host, ProcessRecord client) {
    Log.i(TAG, named(host) + " early provider death");
    if (!host.killed) {
      List<String> story = new ArrayList<>(host.deathStory);
      story.add(
          host.listedName()
              + " died, and its client "
              + client.listedName()
              + " reported that before the death notice came, which hides the real cause (D18)");
      note(host, ExitCause.REPORTED_BY_CLIENT, new Obituary(story, List.of(), null, 0));
    }
    noticed(host);
  }

  private static String named(ProcessRecord process) {
    return "Process " + process.name() + " (pid " + process.pid() + ")";
  }

  /**
   * Gives up on a start that took too long (D23, D24). Only the services of a process that did
   * attach are tried again.
   */
  void timedOut(ProcessRecord process, ExitCause cause, String what) {
    if (process.killed) {
      return;
    }
    List<String> story = new ArrayList<>(process.gone ? process.deathStory : List.of());
    story.add(process.listedName() + " " + what);
    String remedy = "move slow work out of attachBaseContext and the providers' onCreate";
    // Explained first, so that a waiter's death, which tells the whole chain, is the last word.
    note(process, cause, new Obituary(story, List.of(remedy), null, 0));
    am.hosting.giveUpLaunchesIn(process);
    signal(process, String.valueOf(cause.description()));
    cleanUp(process, process.isAttached() ? Restart.ALLOWED : Restart.PERSISTENT_ONLY);
  }

  /** The process never ran. */
  void failedToStart(ProcessRecord process, String why) {
    process.deathStory = List.of(process.listedName() + " could not start: " + why);
    am.hosting.giveUpLaunchesIn(process);
    cleanUp(process, Restart.NEVER);
  }

  /** D32. After a tolerated crash the process kills itself. */
  void crashed(ProcessRecord process, String exception) {
    if (!process.isUsable()) {
      return;
    }
    process.crashed = true;
    String step = process.listedName() + " crashed with " + exception;
    String remedy = "see the stack trace under FATAL EXCEPTION in logcat";
    CrashHistory.Verdict verdict =
        process.isIsolated()
            ? CrashHistory.Verdict.TOLERATED
            : am.crashes.crashed(process.key(), process.persistent, SystemClock.uptimeMillis());
    if (verdict != CrashHistory.Verdict.TOLERATED) {
      Log.w(
          TAG,
          "Process "
              + process.name()
              + " has crashed too many times, killing! Reason: "
              + verdict.text);
    }
    if (verdict == CrashHistory.Verdict.TOLERATED || process.persistent) {
      note(process, ExitCause.CRASH, Obituary.of(step, remedy));
      return;
    }
    process.bad = true;
    Obituary obituary =
        Obituary.of(step + ", and is marked bad: " + verdict.text + " (P20)", remedy);
    remove(process, ExitCause.CRASH, obituary, Restart.PERSISTENT_ONLY);
  }

  /** D31. There is no dialog: a process with UI goes as if its user had chosen to close it. */
  void notResponding(ProcessRecord process, String annotation) {
    if (!process.isUsable() || process.crashed) {
      return;
    }
    Log.e(TAG, "ANR in " + process.name() + "\nPID: " + process.pid() + "\nReason: " + annotation);
    boolean dialog = process.claims.values().stream().anyMatch(Claim::showsUi);
    String reason = dialog ? "user request after error" : "bg anr";
    kill(
        process,
        ExitCause.of(ApplicationExitInfo.REASON_ANR, reason + ": " + annotation),
        reason,
        Obituary.of(
            process.listedName() + " was declared not responding: " + annotation + " (D31)",
            "answer sooner, or move the slow work to another thread"));
  }

  /** The kernel's low-memory killer: the activity manager only hears of it afterwards. */
  void outOfMemory(ProcessRecord process) {
    Log.i(
        "lowmemorykiller",
        "Kill '"
            + process.name()
            + "' ("
            + process.pid()
            + "), uid "
            + process.uid()
            + ", oom_score_adj "
            + process.adj());
    note(
        process,
        ExitCause.LOW_MEMORY,
        Obituary.of(
            process.listedName()
                + " was killed for memory: its adj of "
                + process.adj()
                + " ("
                + process.importance.explain()
                + ") was the highest (D43)",
            "an activity, a service or a more important client would lower its adj"));
    Launcher.kill(process.pid());
  }

  private void cleanUp(ProcessRecord process, Restart restart) {
    if (process.isDead()) {
      return;
    }
    process.died();
    am.table.died(process);
    am.timers.cancel(process);
    am.references.clientDied(process);
    boolean awaited = am.hosting.hostDied(process, restart != Restart.NEVER);
    am.listeners.forEach(listener -> listener.died(process, restart == Restart.ALLOWED));
    if (awaited) {
      am.hosting.relaunch(process, am.starts.restart(process));
    } else if (process.persistent && restart != Restart.NEVER) {
      restartPersistent(process);
    }
    am.importances.update();
    am.timers.post(this::followUp);
  }

  /** Runs the action soon, once every process that has been killed is cleaned up after. */
  void afterwards(Runnable action) {
    followUps.add(action);
    am.timers.post(this::followUp);
  }

  private void followUp() {
    while (!followUps.isEmpty() && !am.table.anyDying()) {
      followUps.remove().run();
    }
  }

  private void restartPersistent(ProcessRecord dead) {
    Runnable restart =
        () -> {
          if (am.apps.isRunnable(dead.application().packageName, dead.userId())) {
            am.starts.restart(dead);
          }
        };
    if (dead.crashed && am.crashes.isLooping(dead.key(), SystemClock.uptimeMillis())) {
      am.timers.after(CRASH_LOOP_PAUSE_MILLIS, dead, restart);
    } else {
      restart.run();
    }
  }
}
