package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Creates and removes users. */
final class UserAccounts {
  private final PackageRegistry registry;
  private final PackageFiles files;
  private final PackageRemover remover;

  /**
   * As on Android, these ids are not given out again before a reboot. Used only within a change.
   */
  private final Set<Integer> removed = new HashSet<>();

  UserAccounts(PackageRegistry registry, PackageFiles files, PackageRemover remover) {
    this.registry = registry;
    this.files = files;
    this.remover = remover;
  }

  /** Creates a user that has the system packages, and returns its id; -1 if no id is left. */
  int create(String name) {
    try (PackageRegistry.Change change = registry.begin()) {
      PackageSnapshot snapshot = registry.snapshot();
      int userId =
          IntStream.rangeClosed(Catalog.FIRST_USER, Catalog.LAST_USER)
              .filter(id -> !snapshot.userExists(id) && !removed.contains(id))
              .findFirst()
              .orElse(-1);
      if (userId >= 0) {
        files.wipeUser(userId); // The removal of an earlier user may have been cut short.
        for (InstalledPackage installed : snapshot.all()) {
          if (installed.isSystem()) {
            files.createData(installed.name(), userId);
          }
        }
        change.apply(catalog -> catalog.withUser(userId, name));
        change.tell(listener -> listener.userCreated(userId));
      }
      return userId;
    }
  }

  /** Removes a user other than 0, with the packages that only it had; returns whether it could. */
  boolean remove(int userId) {
    try (PackageRegistry.Change change = registry.begin()) {
      if (userId == 0 || !registry.snapshot().userExists(userId)) {
        return false;
      }
      change.tell(listener -> listener.userStopping(userId));
      for (InstalledPackage installed : registry.snapshot().all()) {
        if (installed.isInstalled(userId) && !installed.isBuiltIn()) {
          remover.remove(change, installed, List.of(userId), /* keepData= */ false);
        }
      }
      change.apply(catalog -> catalog.withoutUser(userId));
      removed.add(userId);
      change.tell(listener -> listener.userRemoved(userId));
      registry.store().delete(SettingsWriter.userFolder(userId));
      registry.store().delete("/data/misc_de/" + userId);
    }
    files.wipeUser(userId);
    return true;
  }
}
