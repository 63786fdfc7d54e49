package dev.bindersim.sdk.internal.files;

import dev.bindersim.sdk.internal.why.Reasons;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides who may enter an app's data folder (R46). No I/O. */
final class DataFolderPolicy {
  private static final int ROOT_UID = 0;
  private static final int UIDS_PER_USER = 100_000;

  private DataFolderPolicy() {}

  /** The data of one package for one user, under data/user or data/user_de. */
  record DataFolder(int userId, String packageName) {
    // Linking the generated methods would be a fifth of an app's start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof DataFolder that
          && userId == that.userId
          && packageName.equals(that.packageName);
    }

    @Override
    public int hashCode() {
      return 31 * userId + packageName.hashCode();
    }
  }

  /** Returns the data folder that a path, relative to the device's root, is or lies in. */
  static Optional<DataFolder> folderOf(Path path) {
    boolean inside =
        path.getNameCount() >= 4
            && (path.startsWith("data/user") || path.startsWith("data/user_de"));
    if (!inside || !path.getName(2).toString().matches("[0-9]{1,5}")) {
      return Optional.empty();
    }
    return Optional.of(
        new DataFolder(Integer.parseInt(path.getName(2).toString()), path.getName(3).toString()));
  }

  /** The app id is that of the folder's package, or null if no such package is installed. */
  static boolean mayEnter(int uid, DataFolder folder, @Nullable Integer appId, Reasons reasons) {
    if (uid == ROOT_UID) {
      reasons.passed("root may enter any folder");
      return true;
    }
    if (appId == null) {
      reasons.failed("the data folder of %s belongs to no installed package", folder.packageName());
      return false;
    }
    long owner = (long) folder.userId() * UIDS_PER_USER + appId;
    if (owner == uid) {
      reasons.passed("the data folder of %s belongs to uid %d", folder.packageName(), uid);
      return true;
    }
    reasons.failed(
        "the data folder of %s belongs to uid %d, and is closed to uid %d (R46)",
        folder.packageName(), owner, uid);
    reasons.remedy("have %s share the file through a content provider", folder.packageName());
    return false;
  }
}
