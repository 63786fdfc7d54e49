package dev.bindersim.server.internal.am;

import android.app.ApplicationExitInfo;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.am.ProcessDeaths.Restart;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The deliberate kills (D27-D30). Called with the activity manager's lock held. */
final class PackageKills {
  private static final String TAG = ActivityManagerService.TAG;

  private final ActivityManagerService am;

  PackageKills(ActivityManagerService am) {
    this.am = am;
  }

  /** D27, D28. {@code why} is Android's wording, such as {@code from pid 123}. */
  void stop(PackageStop stop, String why) {
    Log.i(
        TAG,
        "Force stopping "
            + stop.packageName()
            + " appid="
            + stop.appId()
            + " user="
            + stop.userId()
            + ": "
            + why);
    am.crashes.forget(
        key -> UserHandle.getAppId(key.uid()) == stop.appId() && inUser(key.uid(), stop.userId()),
        stop.kind() == PackageStop.Kind.UNINSTALL);
    String what = stop.packageName() + " " + happening(stop.kind());
    removeAll(
        ofPackage(stop.packageName(), stop.appId(), stop.userId()),
        ExitCause.forceStop(stop.packageName(), why),
        process -> Obituary.of(process.listedName() + " was killed because " + what),
        Restart.NEVER);
    am.hosting.sweep(provider -> stop.covers(provider.info().packageName, provider.userId), what);
    am.listeners.forEach(listener -> listener.packageStopped(stop));
  }

  private static String happening(PackageStop.Kind kind) {
    return switch (kind) {
      case FORCE_STOP -> "was force-stopped (D27)";
      case UPDATE -> "was updated (D28)";
      case UNINSTALL -> "was uninstalled (D28)";
      case CLEAR_DATA -> "had its data cleared (D28)";
    };
  }

  /** Ends every process of a user that is about to be removed. */
  void stopUser(int userId) {
    removeAll(
        process -> process.userId() == userId,
        ExitCause.userStopped(userId),
        process ->
            Obituary.of(process.listedName() + " was killed because its user is being removed"),
        Restart.NEVER);
  }

  /** Whether a stop would find a process to kill. */
  boolean isRunning(PackageStop stop) {
    return am.table.current().stream()
        .anyMatch(ofPackage(stop.packageName(), stop.appId(), stop.userId()));
  }

  /** A change of an enabled setting without DONT_KILL_APP. */
  void changed(String packageName, int appId, int userId) {
    removeAll(
        ofPackage(packageName, appId, userId),
        ExitCause.packageChanged(packageName),
        process ->
            Obituary.of(
                process.listedName()
                    + " was killed because an enabled setting of "
                    + packageName
                    + " changed",
                "pass PackageManager.DONT_KILL_APP"),
        Restart.ALLOWED);
  }

  /** D28. */
  void disabled(String packageName, int userId, Set<String> classNames) {
    am.hosting.sweep(
        provider ->
            provider.info().packageName.equals(packageName)
                && provider.userId == userId
                && classNames.contains(provider.info().name),
        "it was disabled (D28)");
    am.listeners.forEach(listener -> listener.componentsDisabled(packageName, userId, classNames));
  }

  /** {@code am kill} (D29). */
  void killBackground(String packageName, int appId, int userId) {
    killFrom(Adj.SERVICE, ofPackage(packageName, appId, userId), "kill background");
  }

  /** {@code am kill-all} (D29). */
  void killAllBackground() {
    killFrom(Adj.CACHED, process -> true, "kill all background");
  }

  private void killFrom(int leastAdj, Predicate<ProcessRecord> which, String description) {
    for (ProcessRecord spared : am.table.current()) {
      if (leastAdj == Adj.SERVICE && which.test(spared) && spared.adj() < leastAdj) {
        Reasons reasons = new Reasons();
        reasons.failed("%s, and only %d or more is killed (D29)", ranked(spared), leastAdj);
        reasons.remedy("use am force-stop, or wait 6 s after its clients' last release (D43)");
        reasons.report(Outcome.IGNORED, "kill background spared " + spared.listedName());
      }
    }
    removeAll(
        which.and(process -> process.adj() >= leastAdj),
        ExitCause.background(description),
        process ->
            Obituary.of(
                ranked(process) + ", so it was killed as a background process (D29)",
                "an activity or a client with an adj below "
                    + leastAdj
                    + " would protect it (D40)"),
        Restart.ALLOWED);
  }

  private static String ranked(ProcessRecord process) {
    return process.listedName()
        + " had adj "
        + process.adj()
        + " ("
        + process.importance.explain()
        + ")";
  }

  /** D30. */
  void killUid(int uid, String description) {
    removeAll(
        process -> process.uid() == uid,
        ExitCause.of(ApplicationExitInfo.REASON_PERMISSION_CHANGE, description),
        process ->
            Obituary.of(
                process.listedName()
                    + " was killed with every process of uid "
                    + uid
                    + ": "
                    + description
                    + " (D30)",
                "save state as it changes: Android ends an app's processes whenever it loses a runtime permission, or its gids change"),
        Restart.ALLOWED);
  }

  /** The process that a shortage of memory takes next: the one with the highest adj (D43). */
  @Nullable ProcessRecord leastImportant(int leastAdj) {
    return am.table.attached().stream()
        .filter(process -> process.exitCause == null && process.adj() >= leastAdj)
        .max(
            Comparator.comparingInt(ProcessRecord::adj)
                .thenComparingLong(process -> -process.lastUse))
        .orElse(null);
  }

  private static Predicate<ProcessRecord> ofPackage(String packageName, int appId, int userId) {
    return process ->
        !process.persistent
            && UserHandle.getAppId(process.uid()) == appId
            && inUser(process.uid(), userId)
            && process.packages.contains(packageName);
  }

  private static boolean inUser(int uid, int userId) {
    return userId == UserHandle.USER_ALL || UserHandle.getUserId(uid) == userId;
  }

  /**
   * All are chosen before any dies. Android goes by the hash of the process name, which decides
   * whether one of them dies as another's stable client instead.
   */
  private void removeAll(
      Predicate<ProcessRecord> which,
      ExitCause cause,
      Function<ProcessRecord, Obituary> obituary,
      Restart restart) {
    Map<ProcessRecord, Obituary> chosen = new LinkedHashMap<>();
    am.table.current().stream()
        .filter(which)
        .sorted(Comparator.comparingInt(process -> process.name().hashCode()))
        .forEachOrdered(process -> chosen.put(process, obituary.apply(process)));
    chosen.forEach((process, explained) -> am.deaths.remove(process, cause, explained, restart));
  }
}
