package dev.bindersim.server.internal.am;

import android.app.ApplicationExitInfo;
import android.content.ComponentName;
import android.content.pm.ProviderInfo;
import android.os.IBinder;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.am.PublishedProvider;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows providers through their hosts' lives: launch, publication and loss. Called with the
 * activity manager's lock held.
 */
final class ProviderHosting {
  private static final String TAG = ActivityManagerService.TAG;
  private static final long PUBLISH_TIMEOUT_MILLIS = 10_000;
  static final long READY_TIMEOUT_MILLIS = 20_000;

  private final ActivityManagerService am;
  private final ProviderTable table;

  ProviderHosting(ActivityManagerService am, ProviderTable table) {
    this.am = am;
    this.table = table;
  }

  /**
   * Makes the provider launching, once however many ask. False if its process cannot start (P14).
   */
  boolean launch(ProviderRecord provider) {
    if (table.launching.contains(provider)) {
      return true;
    }
    ProviderInfo info = provider.info();
    ProcessRecord process =
        am.starts.start(
            ProcessStart.of(
                info.processName, info.applicationInfo, "content provider", provider.name));
    if (process == null) {
      return false;
    }
    if (process.isAttached() && process.hosted.put(provider.name, provider) == null) {
      process.packages.add(info.packageName);
      process.tell(app -> app.scheduleInstallProvider(provider.spec));
    }
    provider.launchingIn = process;
    table.put(provider);
    table.launching.add(provider);
    return true;
  }

  /** Has the client wait for the launch, for 20 s at most (P15, D25). */
  void await(ProviderConnection connection) {
    ProviderRecord provider = connection.provider;
    connection.waiting = true;
    am.timers.after(READY_TIMEOUT_MILLIS, provider, () -> readyTimedOut(provider));
  }

  boolean isLaunchingIn(ProcessRecord process) {
    return !table.launchingIn(process).isEmpty();
  }

  /** Gives an attaching process its providers, and starts the publish timer (P16, P19). */
  List<ProviderSpec> assignAll(ProcessRecord process) {
    List<ProviderSpec> assigned = new ArrayList<>();
    if (process.isIsolated()) {
      return assigned;
    }
    for (ProviderSpec spec : am.apps.providersOf(process.name(), process.uid())) {
      ProviderInfo info = spec.info();
      boolean singleton =
          am.isSingleton(info.processName, info.applicationInfo, info.name, info.flags);
      if (singleton && process.userId() != UserHandle.USER_SYSTEM) {
        continue;
      }
      ProviderRecord provider = table.get(ProviderRecord.nameOf(info), process.userId());
      if (provider == null || provider.host != null) {
        provider = new ProviderRecord(spec, singleton);
        table.put(provider);
      }
      process.hosted.put(provider.name, provider);
      process.packages.add(info.packageName);
      assigned.add(spec);
    }
    if (!assigned.isEmpty() && isLaunchingIn(process)) {
      am.timers.after(PUBLISH_TIMEOUT_MILLIS, process.publishTimer, () -> publishTimedOut(process));
    }
    return assigned;
  }

  /** P18. */
  void publish(ProcessRecord process, List<PublishedProvider> published) {
    for (PublishedProvider built : published) {
      ProviderRecord provider =
          process.hosted.get(new ComponentName(built.packageName(), built.className()));
      if (provider == null || built.provider() == null) {
        continue;
      }
      if (table.launching.remove(provider)) {
        am.timers.cancel(provider);
        am.timers.cancel(process.publishTimer);
      }
      table.put(provider);
      provider.binder = built.provider();
      provider.host = process;
      provider.failedLaunches = 0;
      wakeWaiters(provider, true);
    }
    am.importances.update();
  }

  private static void wakeWaiters(ProviderRecord provider, boolean published) {
    for (ProviderConnection connection : provider.connections.values()) {
      if (connection.waiting) {
        connection.waiting = false;
        ProviderHolder holder =
            provider.holder(published ? connection.id : ProviderHolder.NO_CONNECTION);
        connection.client.tell(
            app ->
                app.notifyContentProviderPublishStatus(
                    holder, provider.info().authority, connection.askedUserId, published));
      }
    }
    provider.externalWaiters.forEach(waiter -> waiter.complete(published));
    provider.externalWaiters.clear();
  }

  private void publishTimedOut(ProcessRecord process) {
    am.deaths.timedOut(
        process,
        ExitCause.PUBLISH_TIMEOUT,
        "did not publish its providers within 10 s of attaching (D24)");
  }

  private void readyTimedOut(ProviderRecord provider) {
    for (ProviderConnection connection : provider.connections.values()) {
      if (connection.waiting) {
        reportTimeout(provider, connection.client.toString());
      }
    }
    wakeWaiters(provider, false);
  }

  static void reportTimeout(ProviderRecord provider, String caller) {
    String authority = provider.info().authority;
    Log.e(TAG, "Timeout waiting for provider " + provider.forLog(authority) + " caller=" + caller);
    Reasons reasons = new Reasons();
    reasons.failed(
        "%s had not published %s 20 s after the request (D25)",
        provider.info().processName, provider.listedName());
    reasons.at(provider.spec.source());
    reasons.remedy("keep the host's main thread and its providers' onCreate from blocking");
    reasons.report(Outcome.NOT_FOUND, "Timeout waiting for provider " + authority);
  }

  /**
   * Deals with all that a dead process hosted or was launching.
   *
   * @param mayRetry false if its package is being stopped, whose sweep then ends the launches
   * @return whether somebody still waits for it, so that it must be restarted
   */
  boolean hostDied(ProcessRecord host, boolean mayRetry) {
    am.timers.cancel(host.publishTimer);
    List<ProviderRecord> hosted = List.copyOf(host.hosted.values());
    host.hosted.clear();
    for (ProviderRecord provider : hosted) {
      if (host.equals(provider.host)) {
        lose(provider, host, host.deathStory);
      } else if (!table.launching.contains(provider)) {
        table.remove(provider);
      }
    }
    if (!mayRetry) {
      return false;
    }
    boolean awaited = false;
    for (ProviderRecord provider : table.launchingIn(host)) {
      String why = DeathPolicy.whyGiveUp(++provider.failedLaunches, host.bad, provider.isWanted());
      if (why == null) {
        awaited = true;
      } else {
        giveUp(provider, host, why + " (P20)");
      }
    }
    return awaited;
  }

  /** Moves the launches of a dead process to its successor, if it got one. */
  void relaunch(ProcessRecord dead, @Nullable ProcessRecord successor) {
    for (ProviderRecord provider : table.launchingIn(dead)) {
      if (successor == null) {
        giveUp(provider, dead, "its process could not be started again");
      } else {
        provider.launchingIn = successor;
      }
    }
  }

  /** D23, D24, D26. */
  void giveUpLaunchesIn(ProcessRecord process) {
    table
        .launchingIn(process)
        .forEach(each -> giveUp(each, process, "such a start is not retried"));
  }

  private void giveUp(ProviderRecord provider, ProcessRecord process, String why) {
    List<String> story = new ArrayList<>(process.deathStory);
    story.add("the launch of " + provider.listedName() + " was given up: " + why);
    lose(provider, process, story);
  }

  /**
   * Takes providers from the table though their host may live on (D27, D28). Those of a persistent
   * process stay.
   */
  void sweep(Predicate<ProviderRecord> which, String why) {
    for (ProviderRecord provider : table.all()) {
      if (which.test(provider) && (provider.host == null || !provider.host.persistent)) {
        ProcessRecord host = provider.host != null ? provider.host : provider.launchingIn;
        lose(provider, null, List.of(provider.listedName() + " was removed: " + why));
        if (host != null) {
          host.hosted.remove(provider.name, provider);
        }
      }
    }
    am.importances.update();
  }

  /** Unregisters the provider and settles each client's fate (D12-D16, D22). */
  private void lose(ProviderRecord provider, @Nullable ProcessRecord host, List<String> story) {
    table.remove(provider);
    am.timers.cancel(provider);
    provider.externals.clear();
    Map<ProviderConnection, DeathPolicy.Verdict> verdicts = new LinkedHashMap<>();
    boolean awaited = !provider.externalWaiters.isEmpty();
    for (ProviderConnection connection : provider.connections.values()) {
      connection.dead = true;
      awaited |= connection.waiting;
      verdicts.put(connection, DeathPolicy.judge(holdOf(connection), provider.listedName()));
    }
    if (awaited) {
      reportFailedLaunch(provider, story);
    }
    // Killing comes before telling, so that a doomed waiter does not run on with its null.
    verdicts.forEach(
        (connection, verdict) -> {
          if (verdict.fate() == DeathPolicy.Fate.KILLED) {
            killClient(connection, host, story, verdict);
          }
        });
    wakeWaiters(provider, false);
    IBinder binder = provider.binder;
    verdicts.forEach(
        (connection, verdict) -> {
          // A waiter that never got the binder has nothing to release, so nothing stays for it.
          if (verdict.fate() == DeathPolicy.Fate.TOLD || binder == null) {
            am.references.drop(connection);
          }
          if (verdict.fate() == DeathPolicy.Fate.TOLD && binder != null) {
            connection.client.tell(app -> app.unstableProviderDied(binder));
          }
        });
    provider.binder = null;
    provider.host = null;
    provider.launchingIn = null;
  }

  private static DeathPolicy.Hold holdOf(ProviderConnection connection) {
    return new DeathPolicy.Hold(
        connection.client.listedName(),
        connection.client.persistent,
        connection.counts.stable(),
        connection.counts.unstable(),
        connection.waiting,
        connection.provider.isNeverReleased());
  }

  private static void reportFailedLaunch(ProviderRecord provider, List<String> story) {
    String message =
        "Unable to launch app "
            + provider.forLog(provider.info().authority)
            + ": launching app became null";
    Log.w(TAG, message);
    List<String> remedies = List.of("ask again: a new request starts the host afresh (P21)");
    new Obituary(story, remedies, provider.spec.source(), 0)
        .reasons()
        .report(Outcome.NOT_FOUND, message);
  }

  private void killClient(
      ProviderConnection connection,
      @Nullable ProcessRecord host,
      List<String> hostStory,
      DeathPolicy.Verdict verdict) {
    String description =
        "depends on provider "
            + connection.provider.name.flattenToShortString()
            + " in dying proc "
            + (host == null ? "?? (adj ??)" : host.name() + " (adj " + host.adj() + ")");
    List<String> story = new ArrayList<>(hostStory);
    story.add(verdict.reason());
    am.deaths.kill(
        connection.client,
        ExitCause.of(ApplicationExitInfo.REASON_DEPENDENCY_DIED, description),
        new Obituary(
            story,
            verdict.remedies(),
            connection.provider.spec.source(),
            host == null ? 0 : host.pid()));
  }
}
