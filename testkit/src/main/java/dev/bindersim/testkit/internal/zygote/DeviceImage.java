package dev.bindersim.testkit.internal.zygote;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.RunFolder;
import dev.bindersim.testkit.internal.device.DeviceException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The device's jars and native libraries, unpacked once into a cache folder named by their hash.
 */
public final class DeviceImage {
  private static final long KEEP_UNUSED_MILLIS = TimeUnit.DAYS.toMillis(1);

  /** These stay apart; the rest become {@link #LIBRARIES}. */
  private static final List<String> ARCHIVED_WHOLE =
      List.of(
          "proto.jar", "client-sdk.jar", "app-host.jar", "system-server.jar", "sqlite-jdbc.jar");

  private static final String LIBRARIES = "libraries.jar";

  @GuardedBy("DeviceImage.class")
  private static final Map<Path, DeviceImage> opened = new HashMap<>();

  private final Path folder;
  private final List<Path> jars = new ArrayList<>();
  private final ImageSource source;

  /** Held for as long as this JVM lives, so that no other launcher clears the folder away. */
  @SuppressWarnings("UnusedVariable")
  private final FileLock inUse;

  private DeviceImage(Path folder, ImageSource source, FileLock inUse) {
    this.folder = folder;
    this.inUse = inUse;
    this.source = source;
    for (String name : source.jars().keySet()) {
      if (ARCHIVED_WHOLE.contains(name)) {
        jars.add(folder.resolve("lib").resolve(name));
      }
    }
    jars.add(folder.resolve("lib").resolve(LIBRARIES));
  }

  public static synchronized DeviceImage open(Home home) {
    HostSystem host = HostSystem.current();
    try {
      ImageSource source = ImageSource.find();
      // By its real path, so that every way to the cache finds the same class-data archive.
      Path cache = Home.createPrivate(home.cache()).toRealPath();
      Path folder = cache.resolve("image-" + source.fingerprint() + (host.arm() ? "-arm" : ""));
      if (folder.toString().contains(File.pathSeparator)) {
        throw new IOException("a Java class path cannot hold a folder with ':' in its name");
      }
      DeviceImage image = opened.get(folder);
      if (image == null || !image.isComplete()) {
        Home.createPrivate(folder);
        image = new DeviceImage(folder, source, image == null ? useLock(folder) : image.inUse);
        image.unpackIfNeeded(host);
        opened.put(folder, image);
      }
      return image;
    } catch (IOException e) {
      throw new DeviceException(
          "cannot prepare the device's files in "
              + home.cache()
              + " ("
              + Home.describe(e)
              + "). Set BINDERSIM_HOME to a writable folder with 200 MB free.");
    }
  }

  /** Everything that a device's process has on its class path. */
  public List<Path> classPath() {
    List<Path> all = new ArrayList<>(jars);
    all.addAll(source.classFolders());
    return all;
  }

  Path folder() {
    return folder;
  }

  List<Path> jars() {
    return jars;
  }

  /** Loading them from here spares each process from extracting its own copy. */
  Path nativeLibraries() {
    return folder.resolve("lib/native");
  }

  static boolean isArchivedWhole(Path jar) {
    return ARCHIVED_WHOLE.contains(String.valueOf(jar.getFileName()));
  }

  static String join(List<Path> paths) {
    StringJoiner joined = new StringJoiner(File.pathSeparator);
    paths.forEach(path -> joined.add(path.toString()));
    return joined.toString();
  }

  /** FNV-1a: it names cache entries, and loading a message digest would slow every launch. */
  static String hash(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(hash);
  }

  /** Something that fills the cache. */
  interface Filling {
    void run() throws IOException;
  }

  /** Runs it while no other launcher, and no other thread, fills this folder. */
  void exclusively(Filling filling) throws IOException {
    synchronized (DeviceImage.class) {
      try (FileChannel channel = FileChannel.open(folder.resolve("filling.lock"), CREATE, WRITE)) {
        channel.lock();
        filling.run();
      }
    }
  }

  private static FileLock useLock(Path folder) throws IOException {
    return FileChannel.open(folder.resolve("use.lock"), CREATE, READ, WRITE)
        .lock(0, Long.MAX_VALUE, /* shared= */ true);
  }

  private boolean isComplete() {
    for (Path jar : jars) {
      if (!Files.exists(sizeMark(jar))) {
        return false;
      }
    }
    return Files.isDirectory(nativeLibraries());
  }

  /** An empty file that is named for the jar's size, so that a jar which is cut short has none. */
  private static Path sizeMark(Path jar) {
    return jar.resolveSibling(jar.getFileName() + "." + jar.toFile().length());
  }

  private void unpackIfNeeded(HostSystem host) throws IOException {
    if (!isComplete()) {
      exclusively(
          () -> {
            if (!isComplete()) {
              clearAwayUnused();
              unpack(host);
            }
          });
    }
    folder.toFile().setLastModified(System.currentTimeMillis());
  }

  private void unpack(HostSystem host) throws IOException {
    Path draft = folder.resolve("draft");
    RunFolder.deleteTree(draft);
    try {
      Path natives = Files.createDirectories(draft.resolve("native"));
      List<Path> libraries = new ArrayList<>();
      for (Map.Entry<String, ImageSource.Jar> jar : source.jars().entrySet()) {
        Path copy = draft.resolve(jar.getKey());
        try (InputStream in = jar.getValue().open()) {
          Files.copy(in, copy);
        }
        extractNatives(copy, natives, host);
        if (!isArchivedWhole(copy)) {
          libraries.add(copy);
        }
      }
      MergedJar.write(libraries, draft.resolve(LIBRARIES));
      libraries.forEach(RunFolder::deleteTree);
      for (Path jar : jars) {
        Files.createFile(sizeMark(draft.resolve(jar.getFileName())));
      }
      RunFolder.deleteTree(folder.resolve("lib"));
      Files.move(draft, folder.resolve("lib"), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      RunFolder.deleteTree(draft);
    }
  }

  private static void extractNatives(Path jar, Path natives, HostSystem host) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (name.contains("native") && host.runs(name)) {
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, natives.resolve(name.substring(name.lastIndexOf('/') + 1)));
          }
        }
      }
    }
  }

  /** Each new build brings a new image; the old ones would otherwise pile up. */
  private void clearAwayUnused() throws IOException {
    try (DirectoryStream<Path> images =
        Files.newDirectoryStream(folder.resolveSibling(""), "image-*")) {
      for (Path image : images) {
        boolean old =
            image.toFile().lastModified() < System.currentTimeMillis() - KEEP_UNUSED_MILLIS;
        if (old && !image.equals(folder)) {
          deleteUnlessInUse(image);
        }
      }
    }
  }

  private static void deleteUnlessInUse(Path image) {
    try (FileChannel channel = FileChannel.open(image.resolve("use.lock"), CREATE, WRITE)) {
      if (channel.tryLock() != null) {
        RunFolder.deleteTree(image);
      }
    } catch (IOException | OverlappingFileLockException inUse) {
      // It stays.
    }
  }
}
