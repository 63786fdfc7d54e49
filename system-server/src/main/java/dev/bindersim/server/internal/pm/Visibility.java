package dev.bindersim.server.internal.pm;

import android.content.Intent;
import android.content.IntentFilter;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.Queries;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides what one caller can see (C8, P5-P7). The cost depends on the two manifests concerned, not
 * on how many packages are installed.
 */
final class Visibility {
  private static final String QUERY_ALL_PACKAGES = "android.permission.QUERY_ALL_PACKAGES";
  private static final int FIRST_APP_ID = 10_000;
  private static final int FILTERED_FROM_SDK = 30;

  private final PackageSnapshot snapshot;
  private final int callingUid;
  private final int userId;
  private final Reasons reasons;

  Visibility(PackageSnapshot snapshot, int callingUid, int userId, Reasons reasons) {
    this.snapshot = snapshot;
    this.callingUid = snapshot.introductions().ownerOf(callingUid);
    this.userId = userId;
    this.reasons = reasons;
  }

  boolean ofPackage(InstalledPackage target) {
    return ofComponent(target, null);
  }

  boolean ofComponent(InstalledPackage target, @Nullable ParsedComponent component) {
    if (UserHandle.getAppId(callingUid) == target.appId()) {
      reasons.passed("%s is visible: the caller has its app id", target.name());
      return true;
    }
    if (snapshot.isInstantApp(callingUid)) {
      return toInstantApp(target, component);
    }
    return target.isInstant(userId) ? ofInstantApp(target, component) : betweenFullApps(target);
  }

  private boolean toInstantApp(InstalledPackage target, @Nullable ParsedComponent component) {
    boolean exposed =
        component != null
            ? component.visibleToInstantApps()
            : target.manifest().components().stream()
                    .anyMatch(ParsedComponent::visibleToInstantApps)
                || target.name().equals(InstalledPackage.PLATFORM);
    if (exposed && !target.isInstant(userId)) {
      reasons.passed("%s is visible to instant apps", target.name());
      return true;
    }
    reasons.failed("the caller is an instant app, and %s is not visible to those", target.name());
    reasons.at(component == null ? null : component.source());
    reasons.remedy(
        "set android:visibleToInstantApps=\"true\" on the component, in an app that is not instant");
    return false;
  }

  private boolean ofInstantApp(InstalledPackage target, @Nullable ParsedComponent component) {
    if (UserHandle.getAppId(callingUid) < FIRST_APP_ID
        || (component == null && wasIntroduced(target))) {
      reasons.passed("the instant app %s is visible to uid %d", target.name(), callingUid);
      return true;
    }
    reasons.failed("%s is an instant app, which other apps cannot see", target.name());
    return false;
  }

  /** The rule for ordinary apps. It works on app ids, so any member of a shared uid counts. */
  boolean betweenFullApps(InstalledPackage target) {
    int callingAppId = UserHandle.getAppId(callingUid);
    if (callingAppId < FIRST_APP_ID
        || target.appId() < FIRST_APP_ID
        || callingAppId == target.appId()) {
      reasons.passed(
          "%s is visible: visibility is not filtered between app ids %d and %d",
          target.name(), callingAppId, target.appId());
      return true;
    }
    List<InstalledPackage> viewers = snapshot.packagesOfAppId(callingAppId);
    if (viewers.isEmpty()) {
      reasons.failed("uid %d belongs to no package, so it sees none", callingUid);
      return false;
    }
    List<InstalledPackage> targets = snapshot.packagesOfAppId(target.appId());
    for (InstalledPackage viewer : viewers) {
      if (seesEverything(viewer, target)) {
        return true;
      }
      for (InstalledPackage member : targets) {
        if (isAlwaysVisible(member) || isNamed(viewer, member) || isQueried(viewer, member)) {
          return true;
        }
      }
    }
    if (wasIntroduced(target)) {
      reasons.passed(
          "%s is visible to %s, which it has used, or whose URI it was granted",
          target.name(), viewers.get(0).name());
      return true;
    }
    InstalledPackage viewer = viewers.get(0);
    reasons.failed(
        "%s is not visible to %s, which targets SDK %d and has no <queries> entry that covers it",
        target.name(), viewer.name(), viewer.targetSdk());
    reasons.at(viewer.manifest().source());
    reasons.remedy(
        "add <queries><package android:name=\"%s\"/></queries> to the manifest of %s",
        target.name(), viewer.name());
    return false;
  }

  private boolean wasIntroduced(InstalledPackage target) {
    return snapshot.introductions().between(callingUid, target.uid(userId)) != null;
  }

  private boolean seesEverything(InstalledPackage viewer, InstalledPackage target) {
    if (viewer.targetSdk() < FILTERED_FROM_SDK) {
      reasons.passed(
          "%s is visible: %s targets SDK %d, and filtering starts at 30",
          target.name(), viewer.name(), viewer.targetSdk());
      return true;
    }
    UsesPermission request = viewer.manifest().request(QUERY_ALL_PACKAGES);
    if (request != null) {
      reasons.passed("%s is visible: %s requests QUERY_ALL_PACKAGES", target.name(), viewer.name());
      reasons.at(request.source());
    }
    return request != null;
  }

  private boolean isAlwaysVisible(InstalledPackage target) {
    if (target.isSystem() && target.platformSigned()) {
      reasons.passed("%s is visible to all: it is a platform-signed system app", target.name());
      return true;
    }
    if (target.origin().forceQueryable()
        || (target.isSystem() && target.manifest().application().forceQueryable())) {
      reasons.passed("%s is visible to all: it is forceQueryable", target.name());
      return true;
    }
    return false;
  }

  private boolean isNamed(InstalledPackage viewer, InstalledPackage target) {
    String source = viewer.manifest().queries().packages().get(target.name());
    if (source != null) {
      reasons.passed("%s is visible: the <queries> of %s name it", target.name(), viewer.name());
      reasons.at(source);
      return true;
    }
    if (target.name().equals(viewer.origin().installer())) {
      reasons.passed("%s is visible: it installed %s", target.name(), viewer.name());
      return true;
    }
    if (viewer.manifest().instrumentedPackages().contains(target.name())
        || target.manifest().instrumentedPackages().contains(viewer.name())) {
      reasons.passed(
          "%s is visible to %s: one instruments the other", target.name(), viewer.name());
      return true;
    }
    return false;
  }

  private boolean isQueried(InstalledPackage viewer, InstalledPackage target) {
    Queries queries = viewer.manifest().queries();
    for (ParsedProvider provider : target.manifest().providers()) {
      for (String authority : provider.authorities()) {
        String source = queries.authorities().get(authority);
        if (source != null && provider.exported()) {
          reasons.passed(
              "%s is visible: the <queries> of %s name its authority %s",
              target.name(), viewer.name(), authority);
          reasons.at(source);
          return true;
        } else if (source != null) {
          reasons.note(
              "the <queries> of %s name the authority %s, but that counts only for an exported provider",
              viewer.name(), authority);
          reasons.at(source);
        }
      }
    }
    for (Queries.QueriedIntent queried : queries.intents()) {
      if (exportsMatch(target.manifest(), queried.intent())) {
        reasons.passed(
            "%s is visible: it matches an <intent> in the <queries> of %s",
            target.name(), viewer.name());
        reasons.at(queried.source());
        return true;
      }
    }
    return false;
  }

  private boolean exportsMatch(ParsedPackage target, Intent intent) {
    for (ComponentKind<?> kind : ComponentKind.all()) {
      // Listening for a system broadcast must not give an app away.
      Predicate<String> ignored =
          kind == ComponentKind.RECEIVER ? snapshot::isProtectedBroadcast : action -> false;
      for (ParsedComponent component : kind.of(target)) {
        for (ParsedFilter filter : component.filters()) {
          if (component.exported() && matches(filter.filter(), intent, ignored)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean matches(IntentFilter filter, Intent intent, Predicate<String> ignored) {
    List<String> ignoredActions = new ArrayList<>();
    for (int i = 0; i < filter.countActions(); i++) {
      if (ignored.test(filter.getAction(i))) {
        ignoredActions.add(filter.getAction(i));
      }
    }
    return filter.match(
            intent.getAction(),
            intent.getType(),
            intent.getScheme(),
            intent.getData(),
            intent.getCategories(),
            "AppsFilter",
            /* supportWildcards= */ true,
            ignoredActions)
        > 0;
  }
}
