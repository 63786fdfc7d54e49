package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;

import android.os.UserHandle;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.SharedUser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The stored part of the package manager's state, with the indexes that make lookups independent of
 * the number of packages. Immutable; each change gives a new one.
 */
final class Catalog {
  static final int FIRST_USER = 10;

  /** The last user whose uids fit an int. */
  static final int LAST_USER = 21_473;

  /** Packages on the device, in install order. */
  final Map<String, InstalledPackage> packages;

  /** What {@code pm uninstall -k} left: no user has these, but their ids and signers count. */
  final Map<String, InstalledPackage> retained;

  final Map<String, SharedUser> sharedUsers;
  final List<DeviceUser> users;
  final int nextSerialNumber;
  final Index index;

  /** A provider and the name of its package. */
  record ProviderEntry(String packageName, ParsedProvider provider) {}

  /** What follows from manifests and ids alone, and so outlasts changes to a user's state. */
  static final class Index {
    final Map<Integer, List<String>> namesByAppId = new HashMap<>();
    final Map<String, ProviderEntry> providersByAuthority = new HashMap<>();
    final Set<String> protectedBroadcasts = new HashSet<>();

    /** The shared libraries of the device and of its packages, sorted. */
    final Set<String> libraries = new TreeSet<>(DeviceProfile.LIBRARIES);

    Index(Collection<InstalledPackage> packages) {
      for (InstalledPackage installed : packages) {
        List<String> names = namesByAppId.get(installed.appId());
        if (names == null) {
          names = new ArrayList<>(1);
          namesByAppId.put(installed.appId(), names);
        }
        names.add(installed.name());
        for (ParsedProvider provider : installed.manifest().providers()) {
          for (String authority : provider.authorities()) {
            providersByAuthority.putIfAbsent(
                authority, new ProviderEntry(installed.name(), provider));
          }
        }
        protectedBroadcasts.addAll(installed.manifest().protectedBroadcasts());
        libraries.addAll(installed.manifest().application().providedLibraries());
      }
    }
  }

  private Catalog(
      Map<String, InstalledPackage> packages,
      Map<String, InstalledPackage> retained,
      Map<String, SharedUser> sharedUsers,
      List<DeviceUser> users,
      int nextSerialNumber,
      Index index) {
    this.nextSerialNumber = nextSerialNumber;
    this.packages = packages;
    this.retained = retained;
    this.sharedUsers = sharedUsers;
    this.users = users;
    this.index = index;
  }

  /** Builds a catalog; the packages that no user has are the retained ones. */
  static Catalog of(
      Collection<InstalledPackage> known,
      Collection<SharedUser> sharedUsers,
      List<DeviceUser> users,
      int nextSerialNumber) {
    Map<String, InstalledPackage> packages = new LinkedHashMap<>();
    Map<String, InstalledPackage> retained = new LinkedHashMap<>();
    for (InstalledPackage one : known) {
      (isOnDevice(one) ? packages : retained).put(one.name(), one);
    }
    Map<String, SharedUser> shared = new LinkedHashMap<>();
    for (SharedUser sharedUser : sharedUsers) {
      shared.put(sharedUser.name(), sharedUser);
    }
    return new Catalog(
        packages,
        retained,
        shared,
        List.copyOf(users),
        nextSerialNumber,
        new Index(packages.values()));
  }

  /** A system package stays on the device when the last user uninstalls it. */
  private static boolean isOnDevice(InstalledPackage known) {
    for (PackageUserState state : known.users().values()) {
      if (state.installed()) {
        return true;
      }
    }
    return known.isSystem();
  }

  /** Returns a package on the device or a retained one, or null. */
  @Nullable InstalledPackage known(String name) {
    InstalledPackage found = packages.get(name);
    return found != null ? found : retained.get(name);
  }

  /** Returns the packages on the device, then the retained ones. */
  List<InstalledPackage> allKnown() {
    List<InstalledPackage> all = new ArrayList<>(packages.values());
    all.addAll(retained.values());
    return all;
  }

  /** Adds or replaces a package. */
  Catalog with(InstalledPackage changed) {
    Map<String, InstalledPackage> all = new LinkedHashMap<>(packages);
    InstalledPackage old = all.put(changed.name(), changed);
    if (old != null && old.origin().equals(changed.origin()) && isOnDevice(changed)) {
      return new Catalog(all, retained, sharedUsers, users, nextSerialNumber, index);
    }
    retained.forEach(all::putIfAbsent);
    return of(all.values(), sharedUsers.values(), users, nextSerialNumber);
  }

  /** Forgets a package, and its shared user if that was its last member and is not built in. */
  Catalog without(InstalledPackage removed) {
    List<InstalledPackage> others = allKnown();
    others.removeIf(other -> other.name().equals(removed.name()));
    List<SharedUser> shared = new ArrayList<>(sharedUsers.values());
    if (UserHandle.isApp(removed.appId())
        && others.stream().noneMatch(other -> other.appId() == removed.appId())) {
      shared.removeIf(sharedUser -> sharedUser.appId() == removed.appId());
    }
    return of(others, shared, users, nextSerialNumber);
  }

  Catalog with(SharedUser changed) {
    Map<String, SharedUser> shared = new LinkedHashMap<>(sharedUsers);
    shared.put(changed.name(), changed);
    return new Catalog(packages, retained, shared, users, nextSerialNumber, index);
  }

  /** Changes a known package's state in one user. */
  Catalog withState(String name, int userId, PackageUserState state) {
    return with(requireNonNull(known(name)).withState(userId, state));
  }

  /** Adds a user, which gets the system packages. */
  Catalog withUser(int userId, String name) {
    List<DeviceUser> all = new ArrayList<>(users);
    all.add(new DeviceUser(userId, name, nextSerialNumber));
    all.sort(Comparator.comparingInt(DeviceUser::id));
    List<InstalledPackage> known = allKnown();
    known.replaceAll(
        one -> one.isSystem() ? one.withState(userId, PackageUserState.fresh(true, false)) : one);
    return of(known, sharedUsers.values(), all, nextSerialNumber + 1);
  }

  Catalog withoutUser(int userId) {
    List<DeviceUser> others = new ArrayList<>(users);
    others.removeIf(user -> user.id() == userId);
    List<InstalledPackage> known = allKnown();
    known.replaceAll(one -> one.withState(userId, PackageUserState.ABSENT));
    return of(known, sharedUsers.values(), others, nextSerialNumber);
  }

  /** Returns the app ids that a package or a shared user has. */
  Set<Integer> usedAppIds() {
    Set<Integer> used = new HashSet<>(index.namesByAppId.keySet());
    retained.values().forEach(kept -> used.add(kept.appId()));
    sharedUsers.values().forEach(shared -> used.add(shared.appId()));
    return used;
  }
}
