package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.util.Set;

/** Hands out app ids (R2). Used only within a {@link PackageRegistry.Change}. */
final class AppIds {
  private static final int FIRST = 10_000;
  private static final int LAST = 19_999;

  private int floor = FIRST;

  /** Returns the id that the next new package or shared user gets. */
  int next(Catalog catalog, String packageName) throws InstallException {
    Set<Integer> used = catalog.usedAppIds();
    for (int id = floor; id <= LAST; id++) {
      if (!used.contains(id)) {
        return id;
      }
    }
    throw new InstallException(
        InstallCode.INSTALL_FAILED_INSUFFICIENT_STORAGE,
        "Package " + packageName + " could not be assigned a valid UID");
  }

  /** Keeps a freed id, and all below it, out of use until the next boot. */
  void freed(int appId) {
    floor = Math.max(floor, appId + 1);
  }
}
