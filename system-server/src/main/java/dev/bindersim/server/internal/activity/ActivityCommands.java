package dev.bindersim.server.internal.activity;

import android.content.ComponentName;
import android.content.Intent;
import android.os.RemoteException;
import android.os.SystemClock;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IActivityTaskManager.Origin;
import dev.bindersim.sdk.internal.process.Rendezvous;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.component.AmArguments;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.permission.CrossUser;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shell's {@code am start}, {@code am choose} and {@code dumpsys activity activities}. */
final class ActivityCommands {
  private final SystemServices services;
  private final ActivityHistory history;
  private final ActivityStarter starter;
  private final DeviceAccess access;
  private final Object lock;

  ActivityCommands(
      SystemServices services,
      ActivityHistory history,
      ActivityStarter starter,
      DeviceAccess access) {
    this.services = services;
    this.history = history;
    this.starter = starter;
    this.access = access;
    this.lock = services.activityManager().lock();
  }

  void register() {
    services.shell().register("am start", this::start);
    services.shell().register("am start-activity", this::start);
    services.shell().register("am choose", this::choose);
    services.shell().register("dumpsys activity activities", this::dump);
  }

  private int start(ShellCall call) throws RemoteException {
    AmArguments arguments = new AmArguments(call);
    Intent intent = arguments.intent();
    if (arguments.userId() == UserHandle.USER_ALL) {
      // Android's own mix-up of the two messages.
      call.err().println("Error: Can't start service with user 'all'");
      return 1;
    }
    Caller caller = access.caller(AmArguments.SHELL_PACKAGE);
    int userId =
        services
            .permissions()
            .handleIncomingUser(
                caller.pid(),
                caller.uid(),
                arguments.userId(),
                false,
                CrossUser.NON_FULL,
                "startActivityAsUser",
                null);
    StartRequest request =
        new StartRequest(
            caller, intent, starter.typeOf(intent, userId), userId, Origin.DRIVER, null, null);
    if (arguments.has("-S") && !stopFirst(call, request)) {
      return 1;
    }
    call.out().println("Starting: " + intent);
    intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    long beganAt = SystemClock.uptimeMillis();
    List<ProcessRecord> running = services.activityManager().processes();
    StartResult result = starter.start(request);
    Rendezvous<Boolean> arrival = advance(result.activity());
    complain(arguments.has("-W") ? call.out() : call.err(), result.kind(), intent);
    if (arguments.has("-W") && result.activity() != null) {
      arrival.await("the activity to resume");
      printTimes(call.out(), result, running, SystemClock.uptimeMillis() - beganAt);
    }
    return 0;
  }

  /** Returns what tells of the activity's arrival in front. */
  private Rendezvous<Boolean> advance(@Nullable ActivityRecord awaited) {
    Rendezvous<Boolean> arrival = new Rendezvous<>();
    synchronized (lock) {
      history.advance();
      if (awaited == null || awaited.finishing || awaited.state == ActivityRecord.State.RESUMED) {
        arrival.complete(true);
      } else {
        awaited.arrivalListeners.add(() -> arrival.complete(true));
      }
    }
    return arrival;
  }

  private boolean stopFirst(ShellCall call, StartRequest request) throws RemoteException {
    ComponentName named = request.intent().getComponent();
    List<String> packages =
        named != null
            ? List.of(named.getPackageName())
            : starter.resolve(request, new Reasons()).stream()
                .map(match -> match.target().owner().name())
                .toList();
    if (packages.size() != 1) {
      call.err()
          .println(
              (packages.isEmpty()
                      ? "Error: Intent does not match any activities: "
                      : "Error: Intent matches multiple activities; can't stop: ")
                  + request.intent());
      return false;
    }
    call.out().println("Stopping: " + packages.get(0));
    Aidl.service(IActivityManager.class, IActivityManager.NAME)
        .forceStopPackage(packages.get(0), request.userId());
    return true;
  }

  private static void complain(PrintStream out, StartResult.Kind kind, Intent intent) {
    ComponentName named = intent.getComponent();
    switch (kind) {
      case STARTED, NOTHING_SHOWN -> {}
      case DELIVERED_TO_TOP ->
          out.println(
              "Warning: Activity not started, intent has been delivered to currently running top-most instance.");
      case TASK_TO_FRONT ->
          out.println(
              "Warning: Activity not started, its current task has been brought to the front");
      case NOT_FOUND -> {
        if (named == null) {
          out.println("Error: Activity not started, unable to resolve " + intent);
        } else {
          out.println("Error type 3");
          out.println("Error: Activity class " + named.toShortString() + " does not exist.");
        }
      }
    }
  }

  private static void printTimes(
      PrintStream out, StartResult result, List<ProcessRecord> runningBefore, long millis) {
    ActivityRecord activity = Objects.requireNonNull(result.activity());
    boolean wasRunning =
        runningBefore.stream()
            .anyMatch(
                process ->
                    process.uid() == activity.uid()
                        && process.name().equals(activity.info.processName));
    String launchState =
        result.kind() == StartResult.Kind.DELIVERED_TO_TOP
            ? "UNKNOWN (0)"
            : !wasRunning ? "COLD" : result.kind() == StartResult.Kind.STARTED ? "WARM" : "HOT";
    out.println("Status: ok");
    out.println("LaunchState: " + launchState);
    out.println("Activity: " + activity.name().flattenToShortString());
    out.println("TotalTime: " + millis);
    out.println("WaitTime: " + millis);
    out.println("Complete");
  }

  /** Plays the user in front of a chooser. Without an argument it lists the entries. */
  private int choose(ShellCall call) {
    List<ComponentName> candidates = starter.candidates();
    String answer = call.args().next();
    ComponentName name = answer == null ? null : ComponentName.unflattenFromString(answer);
    if (answer == null) {
      candidates.stream()
          .map(ComponentName::flattenToShortString)
          .sorted()
          .forEach(call.out()::println);
      return 0;
    }
    if (candidates.isEmpty()
        || !(answer.equals("--cancel") || (name != null && candidates.contains(name)))) {
      call.err()
          .println(
              candidates.isEmpty()
                  ? "Error: no chooser is open"
                  : "Error: the chooser does not offer "
                      + answer
                      + "; `am choose` lists what it does");
      return 1;
    }
    try {
      starter.choose(name);
    } finally {
      advance(null);
    }
    return 0;
  }

  private int dump(ShellCall call) {
    if (!services.permissions().checkDumpPermission("ActivityManager", call.out())) {
      return 0;
    }
    List<String> lines =
        new ArrayList<>(List.of("ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)"));
    synchronized (lock) {
      history
          .screens()
          .forEach((userId, screen) -> screen.tasks.forEach(task -> describe(task, userId, lines)));
    }
    lines.forEach(call.out()::println);
    return 0;
  }

  private static void describe(Task task, int userId, List<String> lines) {
    lines.add(
        "  * Task{#"
            + task.id
            + " A="
            + task.affinity
            + " U="
            + userId
            + " sz="
            + task.activities.size()
            + "}");
    for (int i = task.activities.size() - 1; i >= 0; i--) {
      ActivityRecord activity = task.activities.get(i);
      lines.add("    * Hist  #" + i + ": " + activity);
      lines.add(
          "      state="
              + activity.state
              + " finishing="
              + activity.finishing
              + " app="
              + activity.process);
    }
  }
}
