package dev.bindersim.server.internal.pm;

import android.util.Log;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.store.HostFiles;
import dev.bindersim.server.internal.store.StateStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The folders of packages on the host: their code, and their data in each user. */
final class PackageFiles {
  private static final String TAG = "PackageManager";
  private static final String STAGING = "/data/app/staging.tmp";
  private static final String TRASH = "/data/system/trash";

  private final StateStore store;

  PackageFiles(StateStore store) {
    this.store = store;
  }

  /** Returns an empty folder for the one install that is in progress. */
  Path newStaging() throws IOException {
    Path staging = store.hostPath(STAGING);
    HostFiles.deleteTree(staging);
    return Files.createDirectories(staging);
  }

  void discardStaging() {
    discard(STAGING);
  }

  /** Gives the staging folder a name of its own under the partition, and returns that path. */
  String keepStaging(Partition partition, String packageName) throws IOException {
    HostFiles.ensureFolder(store.hostPath(partition.folder()));
    for (int number = 1; ; number++) {
      String codePath = partition.folder() + "/" + packageName + "-" + number;
      if (!Files.exists(store.hostPath(codePath))) {
        Files.move(store.hostPath(STAGING), store.hostPath(codePath));
        return codePath;
      }
    }
  }

  /** Deletes what a change that was cut short left behind. */
  void removeLeftovers(Set<String> foldersInUse) {
    try {
      for (Partition partition : Partition.values()) {
        for (Path folder : HostFiles.list(store.hostPath(partition.folder()))) {
          if (!foldersInUse.contains(partition.folder() + "/" + folder.getFileName())) {
            HostFiles.deleteTree(folder);
          }
        }
      }
      HostFiles.deleteTree(store.hostPath(TRASH));
    } catch (IOException e) {
      Log.w(TAG, "Cannot remove unused package files: " + e);
    }
  }

  void createData(String packageName, int userId) {
    try {
      HostFiles.ensureFolder(store.hostPath(DataFolders.of(packageName, userId)));
      HostFiles.ensureFolder(store.hostPath(DataFolders.deviceProtected(packageName, userId)));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot create the data folder of " + packageName + ": " + e, e);
    }
  }

  void wipeData(String packageName, int userId) {
    for (String folder : DataFolders.all(packageName, userId)) {
      discard(folder);
    }
  }

  /** Wipes everything that a user's apps have stored. */
  void wipeUser(int userId) {
    for (String parent : List.of("/data/user/", "/data/user_de/", "/storage/emulated/")) {
      discard(parent + userId);
    }
  }

  /** The folder is moved away first: a process that was just killed may still be writing in it. */
  private void discard(String path) {
    Path folder = store.hostPath(path);
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Path bin;
    try {
      Path trash = store.hostPath(TRASH);
      HostFiles.ensureFolder(trash);
      bin = trash.resolve(Integer.toString(HostFiles.list(trash).size()));
      Files.move(folder, bin);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot remove " + path + ": " + e, e);
    }
    try {
      HostFiles.deleteTree(bin);
    } catch (IOException e) {
      Log.w(TAG, "What is left of " + path + " will be removed at the next boot: " + e);
    }
  }
}
