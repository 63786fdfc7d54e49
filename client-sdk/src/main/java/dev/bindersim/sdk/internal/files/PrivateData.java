package dev.bindersim.sdk.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bindersim.sdk.internal.files.DataFolderPolicy.DataFolder;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the android.* file calls out of other uids' data folders. A path is followed name by name,
 * as the kernel does, so links and {@code ..} cannot lead round the check. It is no sandbox:
 * java.io is not checked, and a link can change after the check.
 */
public final class PrivateData {
  private static final int MAX_LINKS = 40;

  /** A process dies with its package, so a folder that was open to it stays open. */
  private static final Set<DataFolder> OPEN_TO_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  private final Path root;
  private final int uid;
  private final Set<DataFolder> known;
  private final Reasons reasons = new Reasons();

  PrivateData(Path root, int uid, Set<DataFolder> known) {
    this.root = root;
    this.uid = uid;
    this.known = known;
  }

  /** Throws as Android's {@code FileInputStream} does if the file is closed to this process. */
  public static void enforce(File file) throws FileNotFoundException {
    if (!permits(file)) {
      throw new FileNotFoundException(
          DevicePaths.onDevice(file) + ": open failed: EACCES (Permission denied)");
    }
  }

  /** Whether this process may use the file. A refusal is recorded for {@code why}. */
  public static boolean permits(File file, LinkOption... options) {
    if (!ThisProcess.onDevice()) {
      return true;
    }
    PrivateData check =
        new PrivateData(ThisProcess.deviceRoot(), ThisProcess.uid(), OPEN_TO_THIS_PROCESS);
    boolean permitted = check.allows(file, options.length == 0);
    if (!permitted) {
      check.reasons.report(
          Outcome.REFUSED, "EACCES (Permission denied) for " + DevicePaths.onDevice(file));
    }
    return permitted;
  }

  boolean allows(File file, boolean followLastLink) {
    try {
      return walk(file.toPath().toAbsolutePath(), followLastLink);
    } catch (IOException | InvalidPathException e) {
      reasons.failed("the path could not be examined: %s", e);
      return false;
    }
  }

  private boolean walk(Path path, boolean followLastLink) throws IOException {
    Path realRoot = root.toRealPath();
    Deque<Path> names = new ArrayDeque<>();
    path.forEach(names::add);
    Path here = requireNonNull(path.getRoot());
    int links = 0;
    while (!names.isEmpty()) {
      Path next = here.resolve(names.pop()).normalize();
      if (next.startsWith(realRoot) && !mayEnter(realRoot.relativize(next), next)) {
        return false;
      }
      if (!Files.isSymbolicLink(next) || (names.isEmpty() && !followLastLink)) {
        here = next;
        continue;
      }
      if (++links > MAX_LINKS) {
        // The call itself will fail at this link, with the right error.
        return true;
      }
      Path target = Files.readSymbolicLink(next);
      for (int i = target.getNameCount() - 1; i >= 0; i--) {
        names.push(target.getName(i));
      }
      here = target.isAbsolute() ? requireNonNull(target.getRoot()) : here;
    }
    return true;
  }

  private boolean mayEnter(Path onDevice, Path onHost) throws IOException {
    DataFolder folder = DataFolderPolicy.folderOf(onDevice).orElse(null);
    if (folder == null || known.contains(folder)) {
      return true;
    }
    Integer appId = appIdOf(folder.packageName());
    if (appId == null && !Files.exists(onHost, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    boolean allowed = DataFolderPolicy.mayEnter(uid, folder, appId, reasons);
    if (allowed) {
      known.add(folder);
    }
    return allowed;
  }

  /** Each line of packages.list begins with a package's name and app id. */
  private @Nullable Integer appIdOf(String packageName) throws IOException {
    Path list = root.resolve("data/system/packages.list");
    for (String line : Files.exists(list) ? Files.readAllLines(list, UTF_8) : List.<String>of()) {
      String[] fields = line.split(" ", 3);
      if (fields.length > 1 && fields[0].equals(packageName) && fields[1].matches("[0-9]{1,5}")) {
        return Integer.valueOf(fields[1]);
      }
    }
    return null;
  }
}
