package dev.bindersim.server.internal.pm;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.store.XmlElement;
import java.io.PrintStream;
import java.util.List;

/**
 * What the package manager needs to know about permissions. The permission service implements it
 * and hands it to {@link PackageManagerService#setPermissions} as it starts. It is called with no
 * service's lock held.
 */
public interface PermissionDelegate extends Definitions {
  /** Returns every permission that is now defined, trees left out. */
  List<PermissionInfo> allPermissions();

  /** Returns every group that is now defined. */
  List<PermissionGroupInfo> allGroups();

  /** Returns whether the uid holds the permission (R38). */
  boolean holds(int uid, String permission);

  /** Returns the gids of the permissions that the uid holds. */
  int[] permissionGids(int uid);

  /**
   * Returns the {@code permission-trees} and {@code permissions} elements of packages.xml (R50).
   */
  List<XmlElement> storedDefinitions();

  /**
   * Prints the lists from {@code declared permissions:} to {@code install permissions:} of {@code
   * dumpsys package} (R64), each line after {@code indent}.
   */
  void dumpPackage(PrintStream out, String indent, InstalledPackage dumped);

  /** Prints the {@code install permissions:} list of a shared user (R64). */
  void dumpInstallPermissions(PrintStream out, String indent, int appId);

  /** Prints the {@code gids=} line and the {@code runtime permissions:} list of a uid (R64). */
  void dumpUid(PrintStream out, String indent, int uid);
}
