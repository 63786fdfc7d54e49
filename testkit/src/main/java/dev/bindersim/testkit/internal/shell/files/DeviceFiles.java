package dev.bindersim.testkit.internal.shell.files;

import dev.bindersim.testkit.internal.shell.Uids;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The device's file system as one uid sees it. Every device path that a user types, in the shell or
 * over adb, becomes a host path here and nowhere else, so that none leaves the device's folder.
 */
public final class DeviceFiles {
  private static final int MAX_LINKS = 40;
  private static final String NULL_DEVICE = "/dev/null";

  private final Path root;
  private final int uid;
  private final String workingFolder;
  private final FileAccess access;

  /**
   * A view of the device whose {@code /} is the host folder {@code root}.
   *
   * @param workingFolder the device path that relative ones start from
   */
  public DeviceFiles(Path root, int uid, String workingFolder) {
    this.root = root;
    this.uid = uid;
    this.workingFolder = workingFolder;
    this.access = new FileAccess(() -> PackageList.read(root));
  }

  /** Whether {@code path} lies where a device keeps files, so may exist once one runs. */
  public static boolean isDevicePath(String path) {
    return Stream.of("/data/", "/sdcard/", "/storage/", "/system/").anyMatch(path::startsWith);
  }

  /** The path from the device's root, with no dots or links in it. */
  public String canonical(String path) throws IOException {
    return "/" + String.join("/", resolve(path, true));
  }

  /** The host path, for a look at its attributes. */
  public Path locate(String path) throws IOException {
    List<String> segments = resolve(path, true);
    require(access.maySee(uid, segments), path);
    return onHost(segments);
  }

  /** The host path of an existing file or folder that this uid may read. */
  public Path readable(String path) throws IOException {
    List<String> segments = resolve(path, true);
    require(access.mayRead(uid, segments), path);
    Path file = onHost(segments);
    if (!Files.exists(file)) {
      throw new NoSuchFileException(path);
    }
    return file;
  }

  /** The host path of a file or folder that this uid may create or change. */
  public Path writable(String path) throws IOException {
    return writable(path, true);
  }

  /** As {@link #writable}, but a link stands for itself. */
  public Path removable(String path) throws IOException {
    return writable(path, false);
  }

  /** Opens a file for reading. */
  public InputStream read(String path) throws IOException {
    if (canonical(path).equals(NULL_DEVICE)) {
      return InputStream.nullInputStream();
    }
    return Files.newInputStream(requireOrdinary(readable(path), path));
  }

  /** Opens a file for writing, creating it if need be. */
  public OutputStream write(String path, boolean append) throws IOException {
    if (canonical(path).equals(NULL_DEVICE)) {
      return OutputStream.nullOutputStream();
    }
    return Files.newOutputStream(
        requireOrdinary(writable(path), path),
        StandardOpenOption.CREATE,
        append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
  }

  /** The names in a folder, sorted. */
  public SortedSet<String> list(String path) throws IOException {
    SortedSet<String> names = new TreeSet<>(FileLayout.linksIn(canonical(path)));
    try (Stream<Path> entries = Files.list(readable(path))) {
      entries.forEach(entry -> names.add(entry.getFileName().toString()));
    }
    return names;
  }

  /** Whether the entry {@code name} of a folder is a link. */
  public boolean isLink(String folder, String name) throws IOException {
    List<String> segments = resolve(folder, true);
    segments.add(name);
    return !linkTarget(segments, true).isEmpty();
  }

  /** The uid that a file belongs to. */
  public int ownerOf(String path) throws IOException {
    return access.ownerOf(resolve(path, true));
  }

  /** Whether only a file's owner, and root, may read it. */
  public boolean isPrivate(String path) throws IOException {
    return FileAccess.isAppData(resolve(path, true));
  }

  /** Creates the folders that every device has for the shell's files. */
  public static void prepare(Path root) throws IOException {
    DeviceFiles files = new DeviceFiles(root, Uids.ROOT, "/");
    for (String folder : FileLayout.SHARED_FOLDERS) {
      Files.createDirectories(files.writable(folder));
    }
  }

  private Path writable(String path, boolean followLastLink) throws IOException {
    List<String> segments = resolve(path, followLastLink);
    require(access.mayWrite(uid, segments), path);
    return onHost(segments);
  }

  /** Follows links one by one, as the kernel would if the device's folder were its root. */
  private List<String> resolve(String path, boolean followLastLink) throws IOException {
    if (path.isEmpty()) {
      throw new NoSuchFileException(path);
    }
    Deque<String> ahead = new ArrayDeque<>();
    push(ahead, path.startsWith("/") ? path : workingFolder + "/" + path);
    List<String> resolved = new ArrayList<>();
    int links = 0;
    while (!ahead.isEmpty()) {
      String segment = ahead.pop();
      if (segment.equals("..")) {
        if (!resolved.isEmpty()) {
          resolved.remove(resolved.size() - 1);
        }
        continue;
      }
      resolved.add(segment);
      String target = linkTarget(resolved, followLastLink || !ahead.isEmpty());
      if (!target.isEmpty()) {
        if (++links > MAX_LINKS) {
          throw new FileSystemException(path, null, "Too many symbolic links encountered");
        }
        resolved.subList(target.startsWith("/") ? 0 : resolved.size() - 1, resolved.size()).clear();
        push(ahead, target);
      }
    }
    return resolved;
  }

  /** Where the path leads, as a device path, or an empty string if it is no link. */
  private String linkTarget(List<String> segments, boolean followHostLink) throws IOException {
    String builtIn = FileLayout.linkAt("/" + String.join("/", segments));
    if (builtIn != null) {
      return builtIn;
    }
    Path file = onHost(segments);
    if (!followHostLink || !Files.isSymbolicLink(file)) {
      return "";
    }
    Path target = Files.readSymbolicLink(file);
    // Apps know their files by host paths, so a link that one makes spells out the root.
    return target.startsWith(root) ? "/" + root.relativize(target) : target.toString();
  }

  private static void push(Deque<String> ahead, String path) {
    String[] segments = path.split("/");
    for (int i = segments.length - 1; i >= 0; i--) {
      if (!segments[i].isEmpty() && !segments[i].equals(".")) {
        ahead.push(segments[i]);
      }
    }
  }

  private Path onHost(List<String> segments) throws IOException {
    try {
      return root.resolve(String.join("/", segments));
    } catch (InvalidPathException e) {
      throw new IOException(Objects.requireNonNullElse(e.getReason(), "Invalid argument"), e);
    }
  }

  /** Opening a pipe or a socket that an app made could block for ever. */
  private static Path requireOrdinary(Path file, String path) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(
          path, null, Files.isDirectory(file) ? "Is a directory" : "Not a regular file");
    }
    return file;
  }

  private static void require(boolean allowed, String path) throws AccessDeniedException {
    if (!allowed) {
      throw new AccessDeniedException(path);
    }
  }
}
