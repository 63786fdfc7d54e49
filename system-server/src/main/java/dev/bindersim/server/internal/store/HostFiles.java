package dev.bindersim.server.internal.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** File operations under a device's root folder. */
public final class HostFiles {
  private HostFiles() {}

  /**
   * Returns the host's file for a path on the device.
   *
   * @throws IllegalArgumentException if the path does not lead to something below the root
   */
  public static Path resolve(Path root, String devicePath) {
    Path base = root.normalize();
    Path file = base.resolve("./" + devicePath).normalize();
    if (!file.startsWith(base) || file.equals(base)) {
      throw new IllegalArgumentException(devicePath + " is not a file on the device");
    }
    return file;
  }

  /** Makes a folder and its parents, without the cost of an exception when it is there. */
  public static void ensureFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** Deletes a file, or a folder with all that is in it, if it exists. Links are not followed. */
  public static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path child : list(path)) {
        deleteTree(child);
      }
    }
    Files.deleteIfExists(path);
  }

  /** Returns what is in a folder, sorted by name; nothing if there is no such folder. */
  public static List<Path> list(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          children.add(entry);
        }
      }
    }
    Collections.sort(children);
    return children;
  }
}
