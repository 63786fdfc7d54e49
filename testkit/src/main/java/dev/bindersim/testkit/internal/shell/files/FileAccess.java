package dev.bindersim.testkit.internal.shell.files;

import dev.bindersim.testkit.internal.shell.Uids;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Who may read and write which device paths, given as canonical segments. An app's data folder is
 * private to its uid (R46). Unlike on a phone, the system's own state is open for reading, so that
 * {@code cat /data/system/packages.xml} needs no {@code su}.
 */
final class FileAccess {
  private static final int APP_FOLDER_DEPTH = 4;

  private final Supplier<Map<String, Integer>> appIds;

  /** {@code appIds} gives the installed packages' app ids, by name. */
  FileAccess(Supplier<Map<String, Integer>> appIds) {
    this.appIds = appIds;
  }

  boolean mayRead(int uid, List<String> path) {
    if (uid == Uids.ROOT || !isAppData(path)) {
      return true;
    }
    // The folders above the apps' belong to the system, and would give away what is installed.
    return uid == ownerOf(path);
  }

  /** Whether the path's attributes show, which takes only a way through the folders above it. */
  boolean maySee(int uid, List<String> path) {
    return path.size() <= APP_FOLDER_DEPTH || mayRead(uid, path);
  }

  boolean mayWrite(int uid, List<String> path) {
    return !path.isEmpty() && (uid == Uids.ROOT || isShared(path) || uid == ownerOf(path));
  }

  int ownerOf(List<String> path) {
    if (isAppData(path) && path.size() >= APP_FOLDER_DEPTH) {
      Integer appId = appIds.get().get(path.get(3));
      return appId == null || !path.get(2).matches("\\d{1,4}")
          ? Uids.ROOT
          : Integer.parseInt(path.get(2)) * Uids.PER_USER + appId;
    }
    if (isShared(path)) {
      return Uids.SHELL;
    }
    return !path.isEmpty() && path.get(0).equals("data") ? Uids.SYSTEM : Uids.ROOT;
  }

  static boolean isAppData(List<String> path) {
    return path.size() >= 2
        && path.get(0).equals("data")
        && (path.get(1).equals("user") || path.get(1).equals("user_de"));
  }

  private static boolean isShared(List<String> path) {
    String joined = "/" + String.join("/", path) + "/";
    return FileLayout.SHARED_FOLDERS.stream().anyMatch(folder -> joined.startsWith(folder + "/"));
  }
}
