package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Told of changes to packages and users, in the order of registration, one change at a time, with
 * no service's lock held. Except in {@link #packageStopping}, the snapshot already shows the
 * change. What a listener writes to the {@link dev.bindersim.server.internal.store.StateStore}
 * reaches the disk together with the change itself. Nothing is called for the packages that are
 * found at boot.
 */
public interface PackageListener {
  /** The user id that stands for every user. */
  int ALL_USERS = -1;

  /**
   * An install, as listeners see it.
   *
   * @param users the users that did not have the package before and have it now
   * @param grantAll {@code pm install -g}, which applies to {@code requestedUser}
   * @param restrictPermissions {@code pm install --restrict-permissions} (R14)
   * @param requestedUser the {@code --user} of the command, or {@link #ALL_USERS}
   */
  record Install(
      List<Integer> users, boolean grantAll, boolean restrictPermissions, int requestedUser) {}

  /**
   * An uninstall, as listeners see it.
   *
   * @param users the users that lost the package
   * @param fromDevice whether no user has it any more, so that its components and definitions go
   * @param keepData {@code pm uninstall -k}: the app id and the data stay reserved for a reinstall
   * @param appIdFreed whether no package has its app id any more
   */
  record Removal(List<Integer> users, boolean fromDevice, boolean keepData, boolean appIdFreed) {}

  /** Why a package's processes have to go. */
  enum StopCause {
    UPDATE,
    UNINSTALL,
    CLEAR_DATA,
    DISABLE
  }

  /** The package is about to change, so its processes in that user, or all users, must end. */
  default void packageStopping(InstalledPackage current, int userId, StopCause cause) {}

  /** A package that was not on the device, or only not in some users, is installed. */
  default void packageAdded(InstalledPackage added, Install install) {}

  /** A package was replaced by another version. */
  default void packageUpdated(InstalledPackage before, InstalledPackage after, Install install) {}

  /** A package was uninstalled; {@code removed} is how it last stood. */
  default void packageRemoved(InstalledPackage removed, Removal removal) {}

  /** {@code pm clear} wiped a package's data in one user (R61, R62). */
  default void packageCleared(InstalledPackage cleared, int userId) {}

  /** The enabled setting of the application, or of the component {@code className}, changed. */
  default void enabledChanged(InstalledPackage changed, @Nullable String className, int userId) {}

  /** A user was created and started. It has the system packages. */
  default void userCreated(int userId) {}

  /** A user is about to be removed; its packages are still there. */
  default void userStopping(int userId) {}

  /** A user was removed. Its packages were stopped first. */
  default void userRemoved(int userId) {}
}
