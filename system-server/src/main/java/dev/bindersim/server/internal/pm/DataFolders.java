package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.List;

/** Where a package keeps its data, as paths on the device. */
public final class DataFolders {
  private DataFolders() {}

  /** Returns the package's data folder in one user (R46). */
  public static String of(String packageName, int userId) {
    return packageName.equals(InstalledPackage.PLATFORM)
        ? "/data/system"
        : "/data/user/" + userId + "/" + packageName;
  }

  /** Returns the package's device-protected data folder in one user. */
  public static String deviceProtected(String packageName, int userId) {
    return "/data/user_de/" + userId + "/" + packageName;
  }

  /** Returns every folder that a clear or an uninstall wipes, external storage included. */
  static List<String> all(String packageName, int userId) {
    String external = "/storage/emulated/" + userId + "/Android/";
    return List.of(
        of(packageName, userId),
        deviceProtected(packageName, userId),
        external + "data/" + packageName,
        external + "media/" + packageName,
        external + "obb/" + packageName);
  }
}
