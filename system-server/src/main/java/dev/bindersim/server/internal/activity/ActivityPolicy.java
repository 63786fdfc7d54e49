package dev.bindersim.server.internal.activity;

import android.content.Intent;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.component.AccessFacts;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.Ruling;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides who may start an activity (C15-C18). It changes nothing but the record of noted ops. */
final class ActivityPolicy {
  private static final String START_ANY = "android.permission.START_ANY_ACTIVITY";
  private static final String FROM_BACKGROUND =
      "android.permission.START_ACTIVITIES_FROM_BACKGROUND";
  private static final String ALERT_WINDOW = "android.permission.SYSTEM_ALERT_WINDOW";
  private static final Set<Integer> ALWAYS_FOREGROUND_APP_IDS = Set.of(0, 1000, 1027);
  private static final Map<String, String> PERMISSION_OF_ACTION =
      Map.of(
          "android.media.action.IMAGE_CAPTURE", "android.permission.CAMERA",
          "android.media.action.VIDEO_CAPTURE", "android.permission.CAMERA",
          "android.intent.action.CALL", "android.permission.CALL_PHONE");

  /** The activity as the policy sees it; {@code source} is its place in the manifest. */
  record Target(@Nullable String permission, int uid, boolean exported, String source) {}

  /**
   * How present the caller is to the user.
   *
   * @param inFrontTask it has an activity in the task in front
   * @param recentlyActive it started or finished an activity in the last ten seconds
   * @param boundByVisibleApp an app with an activity in front has bound one of its services
   */
  record Presence(
      boolean inFrontTask, boolean recentlyActive, boolean boundByVisibleApp, boolean persistent) {}

  private final AccessFacts access;

  ActivityPolicy(AccessFacts access) {
    this.access = access;
  }

  /** {@code requested} says whether the caller's manifest requests a permission. */
  Ruling mayStart(
      Caller caller, Intent intent, Target target, Predicate<String> requested, Reasons reasons) {
    if (access.holds(START_ANY, caller, new Reasons())) {
      return Ruling.allow(reasons.passed("uid %d holds %s", caller.uid(), START_ANY));
    }
    boolean admitted =
        access.mayAccess(
            target.permission(),
            caller.pid(),
            caller.uid(),
            target.uid(),
            target.exported(),
            reasons);
    reasons.at(admitted ? null : target.source());
    PlatformTables.Op ownOp =
        admitted
            ? access.blockingOp(
                target.permission(), caller.uid(), caller.packageName(), true, reasons)
            : null;
    String start = "starting " + intent + " from " + caller.process() + " " + caller.ids();
    String tied = PERMISSION_OF_ACTION.get(String.valueOf(intent.getAction()));
    PlatformTables.Op actionOp = null;
    if (tied != null && requested.test(tied)) {
      reasons.note(
          "an app that requests %s must hold it to use the action %s", tied, intent.getAction());
      if (!access.holds(tied, caller, reasons)) {
        reasons.remedy("grant %s, or do not request it at all", tied);
        return Ruling.refuse(
            "Permission Denial: " + start + " with revoked permission " + tied, reasons);
      }
      actionOp = access.blockingOp(tied, caller.uid(), caller.packageName(), true, reasons);
    }
    if (!admitted) {
      return Ruling.refuse(
          "Permission Denial: "
              + start
              + (target.exported()
                  ? " requires " + target.permission()
                  : " not exported from uid " + target.uid()),
          reasons);
    }
    if (actionOp != null) {
      return Ruling.drop("Appop Denial: " + start + " requires " + actionOp.publicName(), reasons);
    }
    return ownOp == null
        ? Ruling.allow(reasons)
        : Ruling.drop("Appop Denial: " + start + " requires appop " + ownOp.publicName(), reasons);
  }

  /** Whether the caller may put an activity in front of the user (C18). */
  Ruling mayInterrupt(Caller caller, Intent intent, Presence presence) {
    Reasons reasons = new Reasons();
    if (ALWAYS_FOREGROUND_APP_IDS.contains(UserHandle.getAppId(caller.uid()))
        || presence.inFrontTask()
        || presence.recentlyActive()
        || presence.boundByVisibleApp()
        || presence.persistent()
        || access.holds(FROM_BACKGROUND, caller, new Reasons())
        || access.mayDrawOverApps(caller)) {
      return Ruling.allow(reasons);
    }
    reasons.failed(
        "uid %d is in the background: it has no activity in the front task, and started or finished none in the last 10 s",
        caller.uid());
    reasons.failed(
        "no app in front has bound its services, and it holds neither %s nor %s",
        FROM_BACKGROUND, ALERT_WINDOW);
    reasons.remedy(
        "start the activity while the app is in front, or let the user open it from a notification");
    return Ruling.drop(
        "Background activity start [callingPackage: "
            + caller.packageName()
            + "; callingUid: "
            + caller.uid()
            + "; intent: "
            + intent
            + "]",
        reasons);
  }
}
