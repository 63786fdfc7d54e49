package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;

import android.os.UserHandle;
import dev.bindersim.server.internal.pm.manifest.ManifestParser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Uninstalls packages and clears their data (R59, R61). */
final class PackageRemover {
  private final PackageRegistry registry;
  private final PackageFiles files;
  private final AppIds appIds;

  PackageRemover(PackageRegistry registry, PackageFiles files, AppIds appIds) {
    this.registry = registry;
    this.files = files;
    this.appIds = appIds;
  }

  /**
   * Uninstalls for one user or {@link PackageListener#ALL_USERS}; returns false if it cannot be.
   */
  boolean uninstall(String name, int userId, boolean keepData) {
    try (PackageRegistry.Change change = registry.begin()) {
      InstalledPackage target = registry.snapshot().catalog().known(name);
      boolean everyUser = userId == PackageListener.ALL_USERS;
      if (target == null || target.isBuiltIn() || (!everyUser && !target.isInstalled(userId))) {
        return false;
      }
      if (everyUser && target.isSystem()) {
        return target.origin().updatedSystemApp() && restoreFactoryVersion(change, target);
      }
      List<Integer> wiped = everyUser ? registry.snapshot().userIds() : List.of(userId);
      remove(change, target, wiped, keepData);
      for (int user : keepData ? List.<Integer>of() : wiped) {
        for (String folder : DataFolders.all(name, user)) {
          registry.store().delete(folder);
        }
      }
    }
    return true;
  }

  /** Takes a package from some users, and from the device if they were its last. */
  void remove(
      PackageRegistry.Change change,
      InstalledPackage target,
      List<Integer> users,
      boolean keepData) {
    List<Integer> having = registry.snapshot().userIds();
    having.removeIf(userId -> !target.isInstalled(userId));
    List<Integer> losing = having.stream().filter(users::contains).toList();
    boolean fromDevice = !target.isSystem() && losing.size() == having.size();
    for (int userId :
        fromDevice && !losing.isEmpty() ? List.of(PackageListener.ALL_USERS) : losing) {
      change.tell(
          listener ->
              listener.packageStopping(target, userId, PackageListener.StopCause.UNINSTALL));
    }
    registry.editIntroductions(
        known ->
            known.without(
                uid ->
                    UserHandle.getAppId(uid) == target.appId()
                        && (fromDevice || losing.contains(UserHandle.getUserId(uid))),
                /* update= */ false));
    if (fromDevice && !keepData) {
      forget(change, target, losing);
      return;
    }
    for (int userId : losing) {
      change.apply(catalog -> catalog.withState(target.name(), userId, PackageUserState.ABSENT));
    }
    change.tell(
        listener ->
            listener.packageRemoved(
                target, new PackageListener.Removal(losing, fromDevice, keepData, false)));
  }

  /** Drops a stopped package from the catalog, with its code and perhaps its app id. */
  void forget(PackageRegistry.Change change, InstalledPackage target, List<Integer> losing) {
    change.apply(catalog -> catalog.without(target));
    registry.store().delete(target.origin().codePath());
    boolean freed =
        registry.snapshot().catalog().allKnown().stream()
            .noneMatch(other -> other.appId() == target.appId());
    if (freed) {
      appIds.freed(target.appId());
    }
    change.tell(
        listener ->
            listener.packageRemoved(
                target, new PackageListener.Removal(losing, true, false, freed)));
  }

  /** Returns the folder of a system package's preinstalled version; null for any other package. */
  @Nullable String factoryPath(InstalledPackage installed) {
    String codePath = installed.origin().codePath();
    if (installed.origin().updatedSystemApp()) {
      return PackageRecord.read(registry.store(), codePath).factoryPath();
    }
    return installed.isSystem() ? codePath : null;
  }

  /** Uninstalling a system app's update brings the old version back, without newer data. */
  private boolean restoreFactoryVersion(PackageRegistry.Change change, InstalledPackage updated) {
    String codePath = requireNonNull(factoryPath(updated));
    PackageRecord stored = PackageRecord.read(registry.store(), codePath);
    ParsedPackage manifest =
        stored.parseStored(codePath, new ManifestParser.Standing(true, updated.privileged()));
    long installTime = updated.origin().firstInstallTime();
    InstalledPackage factory =
        new InstalledPackage(
            manifest,
            updated.appId(),
            updated.sharedUser(),
            updated.signers(),
            updated.privileged(),
            updated.platformSigned(),
            new Origin(
                updated.origin().partition(),
                codePath,
                false,
                Set.of(),
                null,
                false,
                installTime,
                installTime),
            stored.code(registry.store().hostPath(codePath)),
            Map.of());
    change.tell(
        listener ->
            listener.packageStopping(
                updated, PackageListener.ALL_USERS, PackageListener.StopCause.UNINSTALL));
    for (int userId : registry.snapshot().userIds()) {
      if (updated.isInstalled(userId)
          && manifest.versionCode() < updated.manifest().versionCode()) {
        files.wipeData(updated.name(), userId);
        files.createData(updated.name(), userId);
      }
    }
    change.apply(
        catalog ->
            catalog.with(factory.withUsers(requireNonNull(catalog.known(updated.name())).users())));
    registry.editIntroductions(
        known ->
            known.without(uid -> UserHandle.getAppId(uid) == updated.appId(), /* update= */ true));
    registry.store().delete(updated.origin().codePath());
    InstalledPackage restored = requireNonNull(registry.snapshot().find(updated.name()));
    PackageListener.Install event =
        new PackageListener.Install(List.of(), false, false, PackageListener.ALL_USERS);
    change.tell(listener -> listener.packageUpdated(updated, restored, event));
    return true;
  }

  /** Kills a package and wipes its data in one user; returns false if the user does not have it. */
  boolean clear(String name, int userId) {
    try (PackageRegistry.Change change = registry.begin()) {
      InstalledPackage target = registry.snapshot().find(name, userId);
      if (target == null || name.equals(InstalledPackage.PLATFORM)) {
        return false;
      }
      change.tell(
          listener ->
              listener.packageStopping(target, userId, PackageListener.StopCause.CLEAR_DATA));
      files.wipeData(name, userId);
      files.createData(name, userId);
      InstalledPackage cleared = requireNonNull(registry.snapshot().find(name));
      change.tell(listener -> listener.packageCleared(cleared, userId));
      return true;
    }
  }
}
