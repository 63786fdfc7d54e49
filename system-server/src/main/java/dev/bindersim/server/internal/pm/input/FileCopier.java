package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Copies a package's files into its folder, so that later edits of the originals change nothing.
 */
final class FileCopier {
  private static final long MAX_BYTES = 2L << 30;
  private static final int MAX_FILES = 200_000;
  private static final int MAX_DEPTH = 64;

  private final Path folder;
  private long bytes;
  private int files;

  FileCopier(Path folder) {
    this.folder = folder;
  }

  /** Copies a file or a whole folder, following links, and returns {@code name}. */
  String copy(Path original, String name) throws InstallException, IOException {
    if (Files.isDirectory(original) && folder.toRealPath().startsWith(original.toRealPath())) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI,
          original + " contains the device's own data folder");
    }
    copy(original, folder.resolve(name), 0);
    return name;
  }

  private void copy(Path from, Path to, int depth) throws InstallException, IOException {
    if (++files > MAX_FILES || depth > MAX_DEPTH) {
      throw tooLarge(from);
    }
    if (Files.isDirectory(from)) {
      Files.createDirectory(to);
      for (Path child : HostFiles.list(from)) {
        copy(child, to.resolve(child.getFileName().toString()), depth + 1);
      }
    } else if (Files.isRegularFile(from)) {
      bytes += Files.size(from);
      if (bytes > MAX_BYTES) {
        throw tooLarge(from);
      }
      Files.copy(from, to);
    }
  }

  private static InstallException tooLarge(Path at) {
    return new InstallException(
        InstallCode.INSTALL_FAILED_INSUFFICIENT_STORAGE,
        "Code and resources may have 2 GB in 200000 files, 64 folders deep; that is exceeded at "
            + at);
  }
}
