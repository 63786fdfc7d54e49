package dev.bindersim.server.internal.permission;

import android.os.UserHandle;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The device's permission definitions and every uid's grants. It has no lock, clock or file: one
 * thread at a time may change it, while any number read it.
 */
final class PermissionState {
  private final PlatformConfig config;
  private final Definitions definitions = new Definitions();
  private final Map<Integer, Grants> grantsByUid = new ConcurrentHashMap<>();

  /** The app ids that request each name, defined or not. Only the writer reads it. */
  private final Map<String, Set<Integer>> requesters = new HashMap<>();

  /**
   * The app ids that an evaluation might change. Where Android evaluates every package (R7), these
   * are enough: each of the others came out of its last evaluation unchanged, and neither its
   * grants nor a definition that it requests has changed since. Only the writer reads it.
   */
  private final Set<Integer> stale = new TreeSet<>();

  PermissionState(PlatformConfig config) {
    this.config = config;
  }

  PlatformConfig config() {
    return config;
  }

  Definitions definitions() {
    return definitions;
  }

  Grants grants(int uid) {
    return grantsByUid.getOrDefault(uid, Grants.NONE);
  }

  boolean hasGrants(int uid) {
    return grantsByUid.containsKey(uid);
  }

  /** Publishes a uid's new state. */
  void set(int uid, Grants grants, Effects effects) {
    if (!grants.equals(grantsByUid.put(uid, grants.frozen()))) {
      effects.changedUids.add(uid);
      stale.add(UserHandle.getAppId(uid));
    }
  }

  void edit(int uid, Effects effects, Consumer<Grants> change) {
    Grants copy = grants(uid).copy();
    change.accept(copy);
    set(uid, copy, effects);
  }

  void drop(int uid, Effects effects) {
    if (grantsByUid.remove(uid) != null) {
      effects.changedUids.add(uid);
    }
  }

  void dropUser(int userId) {
    grantsByUid.keySet().removeIf(uid -> UserHandle.getUserId(uid) == userId);
  }

  /** Grants one permission, and kills the uid if that changes its gids (R28). */
  void grant(int uid, Definition permission, Effects effects) {
    if (!grants(uid).isGranted(permission.name())) {
      edit(uid, effects, grants -> grants.grant(permission.name()));
      if (!config.gidsOf(permission.name()).isEmpty()) {
        effects.kills.putIfAbsent(uid, Effects.GIDS_CHANGED);
      }
    }
  }

  /** Revokes one permission, and kills the uid if it is a dangerous one (R29). */
  void revoke(int uid, Definition permission, String reason, Effects effects) {
    if (grants(uid).isGranted(permission.name())) {
      edit(uid, effects, grants -> grants.revoke(permission.name()));
      if (permission.isDangerous()) {
        effects.kills.putIfAbsent(uid, reason);
      }
    }
  }

  /** The gids of a uid's granted permissions, less those of {@code denied}. */
  List<Integer> permissionGids(int uid, Set<String> denied) {
    Set<Integer> gids = new LinkedHashSet<>();
    grants(uid)
        .entries()
        .forEach(
            (name, entry) -> {
              if (entry.granted() && !denied.contains(name)) {
                gids.addAll(config.gidsOf(name));
              }
            });
    return List.copyOf(gids);
  }

  /**
   * Brings the index up to date after {@code changed} joined, left or changed within its app id.
   */
  void indexRequests(InstalledPackage changed, PackageSnapshot packages) {
    for (UsesPermission request : changed.manifest().usesPermissions()) {
      requesters.computeIfPresent(
          request.name(),
          (name, appIds) -> {
            appIds.remove(changed.appId());
            return appIds.isEmpty() ? null : appIds;
          });
    }
    for (InstalledPackage member : packages.packagesOfAppId(changed.appId())) {
      for (UsesPermission request : member.manifest().usesPermissions()) {
        requesters.computeIfAbsent(request.name(), name -> new TreeSet<>()).add(member.appId());
      }
    }
    stale.add(changed.appId());
  }

  List<Integer> requestersOf(String permission) {
    return List.copyOf(requesters.getOrDefault(permission, Set.of()));
  }

  /** Notes that a name was defined, redefined or undefined. */
  void definitionChanged(String permission) {
    stale.addAll(requesters.getOrDefault(permission, Set.of()));
  }

  /** Returns the app ids that are due an evaluation, and counts them as having had it. */
  List<Integer> takeStale() {
    List<Integer> taken = List.copyOf(stale);
    stale.clear();
    return taken;
  }

  void markStale(int appId) {
    stale.add(appId);
  }
}
