package dev.bindersim.server.internal.pm.manifest;

import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import dev.bindersim.server.internal.pm.model.Declaration;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import java.util.Map;

/** Reads activities, their aliases and receivers (M29-M34). */
final class ActivityParser {
  private static final int VISIBLE_TO_INSTANT_APP = 0x100000;

  private ActivityParser() {}

  static ParsedActivity activityOrReceiver(Tag tag, Inherited application) throws InstallException {
    boolean receiver = tag.name().equals("receiver");
    ComponentDraft draft = application.draft(tag, "<" + tag.name() + ">");
    String affinity = tag.taskAffinity(application.taskAffinity());
    int flags =
        tag.flag("multiprocess", ActivityInfo.FLAG_MULTIPROCESS)
            | tag.flag("finishOnTaskLaunch", ActivityInfo.FLAG_FINISH_ON_TASK_LAUNCH)
            | tag.flag("clearTaskOnLaunch", ActivityInfo.FLAG_CLEAR_TASK_ON_LAUNCH)
            | tag.flag("alwaysRetainTaskState", ActivityInfo.FLAG_ALWAYS_RETAIN_TASK_STATE)
            | tag.flag("stateNotNeeded", ActivityInfo.FLAG_STATE_NOT_NEEDED)
            | tag.flag("excludeFromRecents", ActivityInfo.FLAG_EXCLUDE_FROM_RECENTS)
            | tag.flag("allowTaskReparenting", ActivityInfo.FLAG_ALLOW_TASK_REPARENTING)
            | tag.flag("noHistory", ActivityInfo.FLAG_NO_HISTORY)
            | tag.flag("systemUserOnly", ParsedActivity.SYSTEM_USER_ONLY)
            | tag.flag("visibleToInstantApps", VISIBLE_TO_INSTANT_APP)
            | (receiver ? tag.flag("singleUser", ActivityInfo.FLAG_SINGLE_USER) : 0);
    String permission = application.permission(tag, "permission");
    flags = readChildren(tag, draft, flags);
    return new ParsedActivity(
        draft.declare(
            draft.exportedByFilters(), flags, application.directBootAware(tag), tag.label()),
        permission,
        null,
        affinity,
        receiver ? ActivityInfo.LAUNCH_MULTIPLE : tag.integer("launchMode"),
        tag.resourceId("theme"));
  }

  /** Reads an alias; {@code earlier} holds the activities and aliases before it, by class name. */
  static ParsedActivity alias(Tag tag, Map<String, ParsedActivity> earlier)
      throws InstallException {
    String written = tag.string("targetActivity");
    if (written == null) {
      throw tag.malformed("<activity-alias> does not specify android:targetActivity");
    }
    String targetName = NameSyntax.className(tag.session.packageName, written);
    if (targetName == null) {
      throw tag.malformed("Empty class name in package " + tag.session.packageName);
    }
    ParsedActivity target = earlier.get(targetName);
    if (target == null) {
      throw tag.malformed(
          "<activity-alias> target activity "
              + targetName
              + " not found in manifest with activities = "
              + earlier.keySet()
              + ", parsedActivities = "
              + earlier.keySet());
    }
    Declaration model = target.declaration();
    ComponentDraft draft =
        new ComponentDraft(tag, tag.qualifiedName("<activity-alias>"), model.processName());
    String permission = tag.string("permission");
    int flags = readChildren(tag, draft, model.flags());
    return new ParsedActivity(
        draft.declare(
            draft.exportedByFilters(),
            flags,
            model.directBootAware(),
            tag.mentions("label") ? tag.label() : model.label()),
        permission == null || permission.isEmpty() ? null : permission,
        targetName,
        target.taskAffinity(),
        target.launchMode(),
        target.theme());
  }

  /** Reads the children, and returns the flags with what the filters add to them. */
  private static int readChildren(Tag tag, ComponentDraft draft, int flags)
      throws InstallException {
    boolean isActivity = tag.name().equals("activity");
    tag.readChildren(
        child ->
            (isActivity && (child.name().equals("layout") || child.name().equals("preferred")))
                || draft.readChild(child, "<" + tag.name() + ">", /* needsAction= */ true));
    if (tag.name().equals("receiver")) {
      return flags;
    }
    int implied = 0;
    for (ParsedFilter parsed : draft.filters()) {
      IntentFilter filter = parsed.filter();
      // M34; no app may outbid the user's choice for sharing and viewing.
      if (filter.getPriority() > 0
          && (!tag.session.standing.privileged()
              || parsed.isForSharing()
              || filter.hasAction(Intent.ACTION_VIEW))) {
        filter.setPriority(0);
      }
      if ((flags & VISIBLE_TO_INSTANT_APP) == 0 && parsed.invitesInstantApps()) {
        implied = VISIBLE_TO_INSTANT_APP | ParsedActivity.IMPLICITLY_VISIBLE_TO_INSTANT_APP;
      }
    }
    return flags | implied;
  }
}
