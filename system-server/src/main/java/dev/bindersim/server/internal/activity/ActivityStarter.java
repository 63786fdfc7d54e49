package dev.bindersim.server.internal.activity;

import static dev.bindersim.server.internal.activity.ActivityHistory.TAG;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.util.Log;
import dev.bindersim.sdk.internal.component.IActivityTaskManager.Origin;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.DeviceAccess;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.IntentQuery;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.uri.ApprovedGrants;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes a start through resolution, the checks and placement (C13). Call it with no lock held; the
 * caller then advances the history.
 */
final class ActivityStarter {
  /** A start that waits for the user to pick one of several activities. */
  private record Choice(StartRequest request, List<ComponentName> candidates) {}

  private final SystemServices services;
  private final ActivityHistory history;
  private final DeviceAccess access;
  private final ActivityPolicy policy;
  private final AtomicInteger lastActivityId = new AtomicInteger();
  private final AtomicInteger lastTaskId = new AtomicInteger();
  private final AtomicReference<@Nullable Choice> openChoice = new AtomicReference<>();

  ActivityStarter(SystemServices services, ActivityHistory history, DeviceAccess access) {
    this.services = services;
    this.history = history;
    this.access = access;
    this.policy = new ActivityPolicy(access);
  }

  StartResult start(StartRequest request) {
    Intent intent = request.intent();
    if (intent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    if (Intent.ACTION_CHOOSER.equals(intent.getAction())
        && intent.getComponent() == null
        && intent.getPackage() == null) {
      return startChooser(request);
    }
    Reasons reasons = new Reasons();
    List<IntentMatch<ParsedActivity>> matches = resolve(request, reasons);
    if (matches.isEmpty() || isDeclined(intent, matches, reasons)) {
      reasons.report(Outcome.NOT_FOUND, "No Activity found to handle " + intent);
      cancelResult(request);
      return StartResult.NOT_FOUND;
    }
    return PackageSnapshot.hasClearWinner(matches)
        ? start(request, matches.get(0).target(), reasons)
        : offerChoice(request, matches, reasons);
  }

  /** Whether the intent's flags rule out a chooser or a browser, and that is what it got (C57). */
  private static boolean isDeclined(
      Intent intent, List<IntentMatch<ParsedActivity>> matches, Reasons reasons) {
    boolean direct = PackageSnapshot.hasClearWinner(matches);
    if (!direct && (intent.getFlags() & Intent.FLAG_ACTIVITY_REQUIRE_DEFAULT) != 0) {
      reasons.failed("several activities match, and FLAG_ACTIVITY_REQUIRE_DEFAULT bars a chooser");
      return true;
    }
    if (intent.isWebIntent()
        && (intent.getFlags() & Intent.FLAG_ACTIVITY_REQUIRE_NON_BROWSER) != 0
        && (direct ? matches.subList(0, 1) : matches).stream().allMatch(IntentMatch::isBrowser)) {
      reasons.failed(
          "the link would open in a browser, which FLAG_ACTIVITY_REQUIRE_NON_BROWSER bars");
      return true;
    }
    return false;
  }

  List<IntentMatch<ParsedActivity>> resolve(StartRequest request, Reasons reasons) {
    IntentQuery query =
        new IntentQuery(
            request.intent(),
            request.resolvedType(),
            PackageManager.MATCH_DEFAULT_ONLY
                | (IntentQuery.seeksInstantApps(request.intent())
                    ? PackageManager.MATCH_INSTANT
                    : 0),
            request.caller().uid(),
            request.userId(),
            true);
    return services.packages().snapshot().queryActivities(query, reasons);
  }

  /** The system's chooser starts the wrapped intent as the caller, with the caller's rights. */
  private StartResult startChooser(StartRequest request) {
    Intent wrapped = request.intent().getParcelableExtra(Intent.EXTRA_INTENT, Intent.class);
    if (wrapped == null) {
      return drop(
          request,
          Ruling.drop(
              "Target is not an intent",
              new Reasons().failed("the chooser's intent has no EXTRA_INTENT")));
    }
    Intent inner =
        new Intent(wrapped).addFlags(request.intent().getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK);
    StartRequest unwrapped = request.withIntent(inner, typeOf(inner, request.userId()));
    Reasons reasons = new Reasons();
    return offerChoice(unwrapped, resolve(unwrapped, reasons), reasons);
  }

  /** The type that the system finds for an intent that no app has resolved. */
  @Nullable String typeOf(Intent intent, int userId) {
    Uri data = intent.getData();
    return intent.getType() == null && data != null && "content".equals(data.getScheme())
        ? services.activityManager().providerMimeType(data, userId)
        : intent.getType();
  }

  /** A chooser lists only what the caller may start, and does not show for a single entry. */
  private StartResult offerChoice(
      StartRequest request, List<IntentMatch<ParsedActivity>> matches, Reasons reasons) {
    Caller caller = request.caller();
    List<Resolved<ParsedActivity>> open =
        matches.stream()
            .map(IntentMatch::target)
            .filter(
                target ->
                    access.mayAccess(
                        target.component().permission(),
                        caller.pid(),
                        caller.uid(),
                        target.uid(),
                        target.component().exported(),
                        new Reasons()))
            .toList();
    if (open.isEmpty()) {
      return drop(
          request,
          Ruling.drop(
              "No apps can perform " + request.intent(),
              reasons.failed("no matching activity is open to uid %d", caller.uid())));
    }
    if (open.size() == 1) {
      return start(request, open.get(0), reasons);
    }
    Ruling presence;
    synchronized (services.activityManager().lock()) {
      presence = mayInterrupt(request);
    }
    if (!presence.allowed()) {
      return drop(request, presence);
    }
    Choice choice =
        new Choice(request, open.stream().map(target -> target.component().name()).toList());
    Choice replaced = openChoice.getAndSet(choice);
    if (replaced != null) {
      cancelResult(replaced.request());
    }
    reasons.failed("%d activities match equally well, so the user has to choose", open.size());
    reasons.remedy(
        "answer with `am choose COMPONENT`, or name a package or component in the intent");
    Ruling.drop(
            "Chooser for " + request.intent() + " offers " + describe(choice.candidates()), reasons)
        .announce(TAG);
    return StartResult.NOTHING_SHOWN;
  }

  private static String describe(List<ComponentName> names) {
    return names.stream()
        .map(ComponentName::flattenToShortString)
        .collect(Collectors.joining(", "));
  }

  /** What the open chooser offers; nothing if none is open. */
  List<ComponentName> candidates() {
    Choice choice = openChoice.get();
    return choice == null ? List.of() : choice.candidates();
  }

  /** Answers the open chooser with one of its candidates, or with null to dismiss it. */
  void choose(@Nullable ComponentName name) {
    Choice choice = openChoice.getAndSet(null);
    if (choice != null && name != null) {
      start(choice.request().chosen(name));
    } else if (choice != null) {
      cancelResult(choice.request());
    }
  }

  private StartResult start(
      StartRequest request, Resolved<ParsedActivity> target, Reasons reasons) {
    Caller caller = request.caller();
    ParsedActivity declared = target.component();
    Intent intent = new Intent(request.intent()).setComponent(declared.name());
    Log.i(
        TAG,
        "START u"
            + request.userId()
            + " {"
            + intent.toShortString(true, true, true, false)
            + "} from uid "
            + caller.uid());
    ApprovedGrants grants =
        services.uriGrants().approve(intent, caller.uid(), target.owner().name(), target.userId());
    InstalledPackage callersPackage =
        services.packages().snapshot().find(String.valueOf(caller.packageName()));
    Ruling ruling =
        policy.mayStart(
            caller,
            intent,
            new ActivityPolicy.Target(
                declared.permission(), target.uid(), declared.exported(), declared.source()),
            permission -> callersPackage != null && callersPackage.manifest().requests(permission),
            reasons);
    if (!ruling.allowed()) {
      return drop(request, ruling);
    }
    ActivityInfo info = services.packages().infos().activity(target, PackageManager.GET_META_DATA);
    ActivityRecord activity =
        new ActivityRecord(lastActivityId.incrementAndGet(), info, intent, caller.packageName());
    synchronized (services.activityManager().lock()) {
      return place(request, activity, grants);
    }
  }

  private StartResult place(StartRequest request, ActivityRecord activity, ApprovedGrants grants) {
    activity.resultRequest = request.resultRequest();
    if (activity.resultRequest != null && activity.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK)) {
      Ruling.drop(
              "Activity is launching as a new task, so cancelling activity result.",
              new Reasons()
                  .failed("a result cannot cross tasks")
                  .remedy("leave out FLAG_ACTIVITY_NEW_TASK"))
          .announce(TAG);
      ActivityHistory.cancel(activity.resultRequest);
      activity.resultRequest = null;
    }
    Screen screen = history.screen(activity.userId());
    ActivityRecord topBefore = screen.top();
    Placement placement =
        request.origin() == Origin.DRIVER_NEW_TASK
            ? Placement.NEW_TASK
            : PlacementPolicy.place(screen, activity, request.source());
    Task task = placement.task();
    // From the background an app may still add to a task that it is in, but not show that task.
    Ruling presence = mayInterrupt(request);
    presence.announce(TAG);
    if (!presence.allowed() && (task == null || !task.hasUid(request.caller().uid()))) {
      ActivityHistory.cancel(activity.resultRequest);
      return StartResult.NOTHING_SHOWN;
    }
    if (!passesReview(activity)) {
      ActivityHistory.cancel(activity.resultRequest);
      return StartResult.NOTHING_SHOWN;
    }
    task = task == null ? new Task(lastTaskId.incrementAndGet(), activity) : task;
    if (presence.allowed()) {
      screen.moveToFront(task);
    }
    apply(placement, task, activity, grants);
    StartResult.Kind kind =
        placement.adds()
            ? StartResult.Kind.STARTED
            : topBefore != null && task.equals(topBefore.task)
                ? StartResult.Kind.DELIVERED_TO_TOP
                : StartResult.Kind.TASK_TO_FRONT;
    return new StartResult(kind, task.top());
  }

  /** R22. */
  private boolean passesReview(ActivityRecord activity) {
    Reasons reasons = new Reasons();
    boolean passes =
        access.passesReview(activity.info.packageName, activity.userId(), true, reasons);
    if (!passes) {
      Ruling.drop(
              "Starting "
                  + activity.name().flattenToShortString()
                  + " requires a permissions review",
              reasons)
          .announce(TAG);
    }
    return passes;
  }

  private void apply(
      Placement placement, Task task, ActivityRecord activity, ApprovedGrants grants) {
    placement.cleared().forEach(history::finish);
    ActivityRecord existing = placement.existing();
    if (placement.adds()) {
      history.add(activity, task);
      services.uriGrants().grant(grants, activity.grants);
      if (activity.resultRequest != null) {
        services.packages().grantImplicitAccess(activity.uid(), activity.resultRequest.to().uid());
      }
    } else {
      ActivityHistory.cancel(activity.resultRequest);
    }
    if (existing != null) {
      task.putOnTop(existing);
      services.uriGrants().grant(grants, existing.grants);
      existing.newIntents.add(activity.intent);
    }
    if (task.isRoot(existing == null ? activity : existing)) {
      task.founder = activity;
    }
  }

  private Ruling mayInterrupt(StartRequest request) {
    if (request.origin() != Origin.APP) {
      return Ruling.allow(new Reasons());
    }
    Caller caller = request.caller();
    ActivityRecord top = history.screen(caller.userId()).top();
    ActivityPolicy.Presence presence =
        new ActivityPolicy.Presence(
            top != null && top.task().hasUid(caller.uid()),
            history.wasRecentlyActive(caller.uid()),
            top != null && services.appServices().isBoundBy(caller.uid(), top.uid()),
            caller.process() != null && caller.process().isPersistent());
    return policy.mayInterrupt(caller, request.intent(), presence);
  }

  /** Ends a start that is denied, aloud or not. */
  private StartResult drop(StartRequest request, Ruling ruling) {
    ruling.announce(TAG);
    cancelResult(request);
    if (ruling.kind() == Ruling.Kind.REFUSED) {
      throw new SecurityException(ruling.message());
    }
    return StartResult.NOTHING_SHOWN;
  }

  private void cancelResult(StartRequest request) {
    synchronized (services.activityManager().lock()) {
      ActivityHistory.cancel(request.resultRequest());
    }
  }
}
