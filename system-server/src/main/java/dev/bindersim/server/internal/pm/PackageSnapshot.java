package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.pm.model.SharedUser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The packages and users of a device at one moment. Immutable, so it needs no lock; take one from
 * {@link PackageManagerService#snapshot} and use it for the whole of a decision.
 *
 * <p>Only the methods that take a calling uid filter by package visibility. None checks that the
 * caller may reach into another user (C46, C49).
 */
public final class PackageSnapshot {
  private final Catalog catalog;
  private final Introductions introductions;

  PackageSnapshot(Catalog catalog, Introductions introductions) {
    this.catalog = catalog;
    this.introductions = introductions;
  }

  /** Returns a snapshot of just these, for deciding policy without a device. */
  public static PackageSnapshot of(
      List<InstalledPackage> packages, List<SharedUser> sharedUsers, List<DeviceUser> users) {
    return new PackageSnapshot(
        Catalog.of(packages, sharedUsers, users, Catalog.FIRST_USER), Introductions.NONE);
  }

  Catalog catalog() {
    return catalog;
  }

  Introductions introductions() {
    return introductions;
  }

  /** Returns every package on the device, in install order, starting with the built-in ones. */
  public Collection<InstalledPackage> all() {
    return Collections.unmodifiableCollection(catalog.packages.values());
  }

  /** Returns what {@code pm uninstall -k} left. No other method finds these packages. */
  public Collection<InstalledPackage> retained() {
    return Collections.unmodifiableCollection(catalog.retained.values());
  }

  /** Returns the package, whichever users have it, or null. */
  public @Nullable InstalledPackage find(String name) {
    return catalog.packages.get(name);
  }

  /** Returns the package if that user has it, else null. */
  public @Nullable InstalledPackage find(String name, int userId) {
    InstalledPackage found = find(name);
    return found != null && found.isInstalled(userId) ? found : null;
  }

  /** Returns the package if that user has it and the caller can see it, else null. */
  public @Nullable InstalledPackage findVisible(String name, int userId, int callingUid) {
    InstalledPackage found = find(name, userId);
    return found != null && canSee(callingUid, found, userId, new Reasons()) ? found : null;
  }

  /** Returns package {@code android}. Its permissions and groups are in the platform's tables. */
  public InstalledPackage platform() {
    return requireNonNull(find(InstalledPackage.PLATFORM));
  }

  /** Returns the package's uid in that user, or -1 if the user does not have it. */
  public int uidOf(String name, int userId) {
    InstalledPackage found = find(name, userId);
    return found == null ? -1 : found.uid(userId);
  }

  /** Returns the packages that have an app id, whichever users have them, in install order. */
  public List<InstalledPackage> packagesOfAppId(int appId) {
    List<String> names = catalog.index.namesByAppId.getOrDefault(appId, List.of());
    List<InstalledPackage> found = new ArrayList<>(names.size());
    for (String name : names) {
      found.add(requireNonNull(find(name)));
    }
    return found;
  }

  /** Returns the packages that have a uid's app id and are installed in its user. */
  public List<InstalledPackage> packagesOfUid(int uid) {
    List<InstalledPackage> found = packagesOfAppId(UserHandle.getAppId(uid));
    int userId = UserHandle.getUserId(uid);
    found.removeIf(member -> !member.isInstalled(userId));
    return found;
  }

  /** Returns whether the uid, or the owner of an isolated one, is an instant app's. */
  public boolean isInstantApp(int uid) {
    int owner = introductions.ownerOf(uid);
    List<String> names = catalog.index.namesByAppId.get(UserHandle.getAppId(owner));
    return names != null
        && requireNonNull(find(names.get(0))).isInstant(UserHandle.getUserId(owner));
  }

  /** Returns all shared users, the built-in ones included. */
  public Collection<SharedUser> sharedUsers() {
    return Collections.unmodifiableCollection(catalog.sharedUsers.values());
  }

  /** Returns the shared user of that name, or null. */
  public @Nullable SharedUser sharedUser(String name) {
    return catalog.sharedUsers.get(name);
  }

  /** Returns the users, by ascending id. */
  public List<DeviceUser> users() {
    return catalog.users;
  }

  /** Returns the users' ids, ascending. */
  public List<Integer> userIds() {
    List<Integer> ids = new ArrayList<>();
    for (DeviceUser user : catalog.users) {
      ids.add(user.id());
    }
    return ids;
  }

  /** Returns whether there is such a user. Every user that exists is running. */
  public boolean userExists(int userId) {
    for (DeviceUser user : catalog.users) {
      if (user.id() == userId) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether only the system may send the action (C41, C43). */
  public boolean isProtectedBroadcast(@Nullable String action) {
    return action != null
        && (catalog.index.protectedBroadcasts.contains(action)
            || ProtectedActions.contains(action));
  }

  /** Returns whether the caller can see the package in that user (C8, P5), and says why. */
  public boolean canSee(int callingUid, InstalledPackage target, int userId, Reasons reasons) {
    return new Visibility(this, callingUid, userId, reasons).ofPackage(target);
  }

  /** As for a package, except that instant apps see, and are seen, component by component. */
  public boolean canSee(int callingUid, Resolved<?> target, Reasons reasons) {
    return new Visibility(this, callingUid, target.userId(), reasons)
        .ofComponent(target.owner(), target.component());
  }

  /** Returns the provider that claims an authority, even if disabled or not in that user. */
  public @Nullable Resolved<ParsedProvider> declaredProvider(String authority, int userId) {
    Catalog.ProviderEntry entry = catalog.index.providersByAuthority.get(authority);
    return entry == null
        ? null
        : new Resolved<>(requireNonNull(find(entry.packageName())), entry.provider(), userId);
  }

  /** Returns the enabled provider of an authority in that user, as the system sees it, or null. */
  public @Nullable Resolved<ParsedProvider> resolveProvider(String authority, int userId) {
    Resolved<ParsedProvider> found = declaredProvider(authority, userId);
    return found != null && Availability.check(found, 0, new Reasons()) ? found : null;
  }

  /** Returns the provider of an authority as the caller sees it, or null; and says why. */
  public @Nullable Resolved<ParsedProvider> resolveProvider(
      String authority, int userId, int callingUid, Reasons reasons) {
    if (!userExists(userId)) {
      reasons.failed("there is no user %d", userId);
      return null;
    }
    Resolved<ParsedProvider> found = declaredProvider(authority, userId);
    if (found == null) {
      reasons.failed("no installed package declares the authority %s", authority);
      reasons.remedy(
          "install the package that has it; authorities are compared exactly, case included");
      return null;
    }
    reasons.passed(
        "the authority %s belongs to %s",
        authority, found.component().name().flattenToShortString());
    reasons.at(found.component().source());
    return Availability.check(found, 0, reasons) && canSee(callingUid, found, reasons)
        ? found
        : null;
  }

  /** Returns the enabled providers that a process hosts, in the order to create them (P17). */
  public List<Resolved<ParsedProvider>> providersOfProcess(String processName, int uid) {
    int userId = UserHandle.getUserId(uid);
    List<Resolved<ParsedProvider>> hosted = new ArrayList<>();
    for (InstalledPackage member : packagesOfUid(uid)) {
      for (ParsedProvider provider : member.manifest().providers()) {
        if (provider.processName().equals(processName)
            && !provider.authorities().isEmpty()
            && member.isEnabled(provider, userId)) {
          hosted.add(new Resolved<>(member, provider, userId));
        }
      }
    }
    return ProviderOrder.sort(hosted);
  }

  /** Returns the activity or alias of that name if it is enabled in that user, else null. */
  public @Nullable Resolved<ParsedActivity> activity(ComponentName name, int userId) {
    return ComponentKind.ACTIVITY.find(this, name, userId, 0, new Reasons());
  }

  /** Returns the receiver of that name if it is enabled in that user, else null. */
  public @Nullable Resolved<ParsedActivity> receiver(ComponentName name, int userId) {
    return ComponentKind.RECEIVER.find(this, name, userId, 0, new Reasons());
  }

  /** Returns the service of that name if it is enabled in that user, else null. */
  public @Nullable Resolved<ParsedService> service(ComponentName name, int userId) {
    return ComponentKind.SERVICE.find(this, name, userId, 0, new Reasons());
  }

  /** Returns the provider of that name if it is enabled in that user, else null. */
  public @Nullable Resolved<ParsedProvider> provider(ComponentName name, int userId) {
    return ComponentKind.PROVIDER.find(this, name, userId, 0, new Reasons());
  }

  /** Returns the activities for an intent, best first (C6-C12), and says why others are out. */
  public List<IntentMatch<ParsedActivity>> queryActivities(IntentQuery query, Reasons reasons) {
    return new IntentResolution<>(this, ComponentKind.ACTIVITY, query, reasons).matches();
  }

  /** Returns the manifest receivers for an intent, in delivery order (C6-C12, C39). */
  public List<IntentMatch<ParsedActivity>> queryReceivers(IntentQuery query, Reasons reasons) {
    return new IntentResolution<>(this, ComponentKind.RECEIVER, query, reasons).matches();
  }

  /** Returns the services for an intent, best first (C6-C12), and says why others are out. */
  public List<IntentMatch<ParsedService>> queryServices(IntentQuery query, Reasons reasons) {
    return new IntentResolution<>(this, ComponentKind.SERVICE, query, reasons).matches();
  }

  /** Returns the providers whose filters match an intent, best first. */
  public List<IntentMatch<ParsedProvider>> queryProviders(IntentQuery query, Reasons reasons) {
    return new IntentResolution<>(this, ComponentKind.PROVIDER, query, reasons).matches();
  }

  /** Returns whether the first of sorted matches wins outright, so that no chooser shows (C12). */
  public static boolean hasClearWinner(List<IntentMatch<ParsedActivity>> matches) {
    return matches.size() == 1
        || (matches.size() > 1
            && (matches.get(0).priority() != matches.get(1).priority()
                || matches.get(0).isDefault() != matches.get(1).isDefault()));
  }
}
