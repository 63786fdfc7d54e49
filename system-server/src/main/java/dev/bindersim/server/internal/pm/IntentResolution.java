package dev.bindersim.server.internal.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches one intent against the installed components of one kind (C6-C12, C39). */
final class IntentResolution<T extends ParsedComponent> {
  private static final String TAG = "PackageManager";
  private static final int FILTERS_ENFORCED_FROM_SDK = 33;
  private static final int SYSTEM_UID = 1000;
  private static final Set<String> CAPTURE_ACTIONS =
      Set.of(
          "android.media.action.IMAGE_CAPTURE",
          "android.media.action.IMAGE_CAPTURE_SECURE",
          "android.media.action.VIDEO_CAPTURE");
  private static final Set<String> LINK_CATEGORIES =
      Set.of(Intent.CATEGORY_DEFAULT, Intent.CATEGORY_BROWSABLE);

  /** A dotted name or an IPv4 address. */
  private static final Pattern DOMAIN =
      Pattern.compile("[^:]+\\.(\\p{L}{2,63}|xn--[\\w-]+)|\\d{1,3}(\\.\\d{1,3}){3}");

  private final PackageSnapshot snapshot;
  private final ComponentKind<T> kind;
  private final IntentQuery query;
  private final Reasons reasons;

  IntentResolution(
      PackageSnapshot snapshot, ComponentKind<T> kind, IntentQuery query, Reasons reasons) {
    this.snapshot = snapshot;
    this.kind = kind;
    this.query = query;
    this.reasons = reasons;
  }

  List<IntentMatch<T>> matches() {
    if (!snapshot.userExists(query.userId())) {
      reasons.failed("there is no user %d", query.userId());
      return List.of();
    }
    Intent sent = query.intent();
    Intent selector = sent.getComponent() == null ? sent.getSelector() : null;
    Intent intent = selector != null ? selector : sent;
    ComponentName named = intent.getComponent();
    List<IntentMatch<T>> found = named != null ? explicit(named, intent) : implicit(intent);
    if (selector != null) {
      found.removeIf(match -> !fitsItsFilters(match.target(), sent));
    }
    return found;
  }

  private List<IntentMatch<T>> explicit(ComponentName name, Intent intent) {
    List<IntentMatch<T>> found = new ArrayList<>(1);
    Resolved<T> target = kind.find(snapshot, name, query.userId(), query.flags(), reasons);
    if (target != null && isReachable(target, null) && fitsItsFilters(target, intent)) {
      reasons.passed("the intent names the %s %s", kind.tag(), name.flattenToShortString());
      reasons.at(target.component().source());
      found.add(new IntentMatch<>(target, null, 0));
    }
    return found;
  }

  private List<IntentMatch<T>> implicit(Intent intent) {
    List<IntentMatch<T>> found = new ArrayList<>();
    String packageName = intent.getPackage();
    if (packageName == null) {
      if (isSearchable(intent)) {
        for (InstalledPackage owner : snapshot.all()) {
          collect(owner, intent, found);
        }
        preferBrowsers(intent, found);
      }
    } else {
      InstalledPackage owner = snapshot.find(packageName);
      if (owner == null) {
        reasons.failed("the package %s is not installed", packageName);
        return found;
      }
      if (isSkippedAsStopped(owner, intent)) {
        return found;
      }
      collect(owner, intent, found);
    }
    if (found.isEmpty()) {
      reasons.failed(
          "no available %s%s has an <intent-filter> that matches %s",
          kind.tag(), packageName == null ? "" : " of " + packageName, intent.toString());
    }
    found.sort(IntentResolution::bestFirst);
    return found;
  }

  /** No app's domain is ever verified here, so a link goes to a browser if there is one (C57). */
  private void preferBrowsers(Intent intent, List<IntentMatch<T>> found) {
    if (kind == ComponentKind.ACTIVITY
        && isLink(intent)
        && found.stream().anyMatch(IntentMatch::isBrowser)
        && found.removeIf(match -> !match.isBrowser())) {
      reasons.note("a web link goes to a browser, not to an app whose domain is unverified");
    }
  }

  private boolean isLink(Intent intent) {
    Uri data = intent.getData();
    Set<String> categories = Objects.requireNonNullElse(intent.getCategories(), Set.of());
    boolean wantsDefault =
        categories.contains(Intent.CATEGORY_DEFAULT)
            || (query.flags() & PackageManager.MATCH_DEFAULT_ONLY) != 0;
    return intent.isWebIntent()
        && data != null
        && DOMAIN.matcher(Objects.toString(data.getHost(), "")).matches()
        && wantsDefault
        && LINK_CATEGORIES.containsAll(categories);
  }

  /** Across packages, Android finds filters by action, scheme or type, and so needs one of them. */
  private boolean isSearchable(Intent intent) {
    String type = query.resolvedType();
    if (intent.getScheme() != null && type == null) {
      return true;
    }
    if (type == null) {
      return intent.getAction() != null;
    }
    return intent.getScheme() != null
        || (type.indexOf('/') > 0 && (intent.getAction() != null || !type.startsWith("*/")));
  }

  /** Android 13 looks up the stopped state of the package that the intent names, and no other. */
  private boolean isSkippedAsStopped(InstalledPackage owner, Intent intent) {
    int stoppedFlags = Intent.FLAG_EXCLUDE_STOPPED_PACKAGES | Intent.FLAG_INCLUDE_STOPPED_PACKAGES;
    if ((intent.getFlags() & stoppedFlags) != Intent.FLAG_EXCLUDE_STOPPED_PACKAGES
        || owner.isSystem()
        || !owner.state(query.userId()).stopped()) {
      return false;
    }
    reasons.failed(
        "%s is in the stopped state: not launched since its install, or force-stopped",
        owner.name());
    reasons.remedy("start the app once, name the component, or set FLAG_INCLUDE_STOPPED_PACKAGES");
    return true;
  }

  private void collect(InstalledPackage owner, Intent intent, List<IntentMatch<T>> found) {
    for (T component : kind.of(owner.manifest())) {
      for (ParsedFilter filter : component.filters()) {
        int match = match(filter, intent);
        if (match < 0) {
          continue;
        }
        IntentMatch<T> candidate =
            new IntentMatch<>(new Resolved<>(owner, component, query.userId()), filter, match);
        if (isEligible(candidate, filter, intent)) {
          reasons.passed(
              "an <intent-filter> of %s matches", component.name().flattenToShortString());
          reasons.at(filter.source());
          found.add(candidate);
          break;
        }
      }
    }
  }

  private int match(ParsedFilter filter, Intent intent) {
    return filter
        .filter()
        .match(
            intent.getAction(),
            query.resolvedType(),
            intent.getScheme(),
            intent.getData(),
            intent.getCategories(),
            TAG);
  }

  /** A match that is passed over fails no step, since another may be taken; it leaves a note. */
  private boolean isEligible(IntentMatch<T> candidate, ParsedFilter filter, Intent intent) {
    String name = candidate.target().component().name().flattenToShortString();
    if ((query.flags() & PackageManager.MATCH_DEFAULT_ONLY) != 0 && !candidate.isDefault()) {
      reasons.note(
          "an <intent-filter> of %s matches, but lacks android.intent.category.DEFAULT", name);
      reasons.at(filter.source());
      return false;
    }
    if (kind == ComponentKind.ACTIVITY
        && query.userId() != 0
        && candidate.target().component() instanceof ParsedActivity activity
        && activity.systemUserOnly()) {
      reasons.note("%s matches, but is systemUserOnly", name);
      return false;
    }
    String action = intent.getAction();
    if (kind == ComponentKind.ACTIVITY
        && action != null
        && CAPTURE_ACTIONS.contains(action)
        && intent.getPackage() == null
        && !candidate.target().owner().isSystem()) {
      reasons.note("%s matches, but only a system app may take an implicit capture intent", name);
      return false;
    }
    return Availability.check(candidate.target(), query.flags(), reasons)
        && isReachable(candidate.target(), filter);
  }

  private boolean isReachable(Resolved<T> target, @Nullable ParsedFilter filter) {
    InstalledPackage owner = target.owner();
    int callingUid = query.callingUid();
    boolean isBroadcast = kind == ComponentKind.RECEIVER && query.toDeliver();
    boolean isStart = kind == ComponentKind.ACTIVITY && query.toDeliver();
    Visibility visibility = new Visibility(snapshot, callingUid, query.userId(), reasons);
    if (UserHandle.getAppId(callingUid) == owner.appId() && !isBroadcast) {
      return true;
    }
    if (!isBroadcast && snapshot.isInstantApp(callingUid)) {
      return (filter != null && isOpenToInstantApps(owner, filter))
          || visibility.ofComponent(owner, target.component());
    }
    if (owner.isInstant(query.userId())) {
      boolean asked = (query.flags() & PackageManager.MATCH_INSTANT) != 0;
      if (!asked || isBroadcast) {
        reasons.failed(
            "%s is an instant app, whose components this intent cannot reach", owner.name());
        if (isStart) {
          reasons.remedy("send a web intent, or set FLAG_ACTIVITY_MATCH_EXTERNAL");
        }
        return false;
      }
      return isStart || visibility.ofComponent(owner, target.component());
    }
    return isStart || isBroadcast || visibility.betweenFullApps(owner);
  }

  /** What an instant app finds beyond the components that ask to be visible to it (C55). */
  private boolean isOpenToInstantApps(InstalledPackage owner, ParsedFilter filter) {
    if (kind != ComponentKind.ACTIVITY || query.intent().getPackage() != null) {
      return false;
    }
    return owner.isInstant(query.userId())
        ? query.toDeliver() && IntentQuery.seeksInstantApps(query.intent())
        : filter.invitesInstantApps();
  }

  /** C7. */
  private boolean fitsItsFilters(Resolved<T> target, Intent intent) {
    int callingAppId = UserHandle.getAppId(query.callingUid());
    T component = target.component();
    if (kind == ComponentKind.PROVIDER
        || callingAppId == 0
        || callingAppId == SYSTEM_UID
        || callingAppId == target.owner().appId()
        || target.owner().targetSdk() < FILTERS_ENFORCED_FROM_SDK
        || component.filters().isEmpty()) {
      return true;
    }
    for (ParsedFilter filter : component.filters()) {
      if (match(filter, intent) >= 0) {
        return true;
      }
    }
    Log.w(TAG, "Intent does not match component's intent filter: " + intent);
    Log.w(TAG, "Access blocked: " + component.name());
    reasons.failed(
        "%s targets SDK %d, so another app's intent must match a filter of %s, and this one matches none",
        target.owner().name(), target.owner().targetSdk(), component.name().flattenToShortString());
    reasons.at(component.filters().get(0).source());
    reasons.remedy(
        "give the intent an action, categories and data that one of those filters accepts");
    return false;
  }

  /** C12. */
  private static int bestFirst(IntentMatch<?> a, IntentMatch<?> b) {
    if (a.priority() != b.priority()) {
      return Integer.compare(b.priority(), a.priority());
    }
    if (a.isDefault() != b.isDefault()) {
      return a.isDefault() ? -1 : 1;
    }
    if (a.match() != b.match()) {
      return Integer.compare(b.match(), a.match());
    }
    InstalledPackage first = a.target().owner();
    InstalledPackage second = b.target().owner();
    if (first.isSystem() != second.isSystem()) {
      return first.isSystem() ? -1 : 1;
    }
    return first.name().compareTo(second.name());
  }
}
