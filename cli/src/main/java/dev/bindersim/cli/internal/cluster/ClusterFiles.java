package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.zygote.Home;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's files, in two folders that only the user can enter.
 *
 * <p>Whether a cluster runs is decided by the operating system's lock on a file, which ends with
 * its process. So no file that a dead cluster leaves behind means anything, whatever it holds.
 */
record ClusterFiles(Path folder, Path devices) {
  /** The files under {@code $BINDERSIM_HOME}, or in the user's XDG data folder. */
  static ClusterFiles ofUser() {
    Path data = Home.fromEnvironment().data();
    return new ClusterFiles(data.resolve("cluster"), data.resolve("devices"));
  }

  /** Whether {@code up} has ever run here. */
  boolean exist() {
    return Files.exists(folder) || Files.exists(devices);
  }

  Path log() {
    return folder.resolve("log");
  }

  Path history() {
    return folder.resolve("history");
  }

  /** The folder that is a device's {@code /}. */
  Path deviceRoot(String serial) throws IOException {
    return Home.createPrivate(devices).resolve(serial);
  }

  Path adbPort(String serial) {
    return devices.resolve(serial + ".adb-port");
  }

  /** Takes the lock, or returns null if it is held. */
  @Nullable Closeable tryLock() throws IOException {
    FileChannel channel = openLockFile();
    boolean taken = false;
    try {
      taken = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      // Another thread of this JVM has it.
    } finally {
      if (!taken) {
        channel.close();
      }
    }
    return taken ? channel : null;
  }

  boolean isLocked() throws IOException {
    try (Closeable lock = tryLock()) {
      return lock == null;
    }
  }

  /** What tells this lock file from a later one of the same name; null if there is none. */
  @Nullable Object lockIdentity() {
    try {
      return Files.readAttributes(lockFile(), BasicFileAttributes.class).fileKey();
    } catch (IOException e) {
      return null;
    }
  }

  /** Says where this process listens. A socket's path must be short, so it is not in the home. */
  void publish(Path socket) throws IOException {
    Path draft = folder.resolve("address.new");
    Files.writeString(draft, ProcessHandle.current().pid() + "\n" + socket + "\n");
    Files.move(draft, addressFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  void withdraw() throws IOException {
    Files.deleteIfExists(addressFile());
  }

  /** The socket last published, unless it has gone or another user has since taken its name. */
  @Nullable Path socket() {
    List<String> address = address();
    if (address.isEmpty()) {
      return null;
    }
    try {
      Path socket = Path.of(address.get(1));
      boolean own =
          Files.getOwner(socket, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(addressFile()));
      return own ? socket : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** The message for a cluster that holds the lock and does not answer. */
  String describeSilentOwner() {
    List<String> address = address();
    String who = address.isEmpty() ? "a process" : "process " + address.get(0);
    return who + " holds " + lockFile() + " and does not answer; end it, and see " + log();
  }

  /** Deletes every device's data. The caller holds the lock. */
  void wipeDevices() throws IOException {
    List<Path> deepestFirst;
    try (Stream<Path> tree = Files.walk(devices)) {
      deepestFirst = tree.sorted(Comparator.reverseOrder()).toList();
    } catch (NoSuchFileException e) {
      return;
    }
    for (Path file : deepestFirst) {
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        // An app may have made a folder of its own read-only.
        file.toFile().setWritable(true);
      }
    }
    for (Path file : deepestFirst) {
      Files.delete(file);
    }
  }

  /** The pid and the socket, or nothing if the file is missing or damaged. */
  private List<String> address() {
    try {
      List<String> lines = Files.readAllLines(addressFile());
      boolean whole =
          lines.size() == 2 && lines.get(0).matches("\\d+") && lines.get(1).matches("/[ -~]+");
      return whole ? lines : List.of();
    } catch (IOException e) {
      return List.of();
    }
  }

  private FileChannel openLockFile() {
    try {
      Home.createPrivate(folder);
      return FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw CommandException.failed(
          "cannot keep devices in "
              + folder.getParent()
              + " ("
              + IoProblems.describe(e)
              + "). Set BINDERSIM_HOME to a writable folder.");
    }
  }

  private Path lockFile() {
    return folder.resolve("lock");
  }

  private Path addressFile() {
    return folder.resolve("address");
  }
}
