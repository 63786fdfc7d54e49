package dev.bindersim.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The device's stored state. Paths are the device's own, such as {@code /data/system/appops.xml}.
 *
 * <p>A write reaches the disk before it returns, unless a {@link Transaction} is open: then every
 * write, from any thread, waits for that to close, and all reach the disk together or not at all.
 * Boot is one transaction, so a boot that fails changes nothing.
 *
 * <p>Thread-safe. It calls nothing under its lock, so it may be used under any other.
 */
public final class StateStore {
  /** The version of the layout of all stored files. */
  public static final int FORMAT_VERSION = 1;

  /** The file that every device has once it has booted. */
  public static final String PACKAGES_FILE = "/data/system/packages.xml";

  static final String VERSION_FILE = "/data/system/format-version";
  private static final long MAX_FILE_BYTES = 256L << 20;

  private final Path root;

  @GuardedBy("this")
  private final AtomicWrites journal;

  @GuardedBy("this")
  private final Map<String, byte @Nullable []> pending = new LinkedHashMap<>();

  @GuardedBy("this")
  private int openTransactions;

  /** Holds writes back until it is closed. Transactions may nest and overlap. */
  public interface Transaction extends AutoCloseable {
    @Override
    void close();
  }

  private StateStore(Path root, AtomicWrites journal) {
    this.root = root;
    this.journal = journal;
  }

  /**
   * Opens the state under a device's root folder, and finishes a write that was cut short.
   *
   * @throws DamagedStateException if a newer release wrote it
   */
  public static StateStore open(Path root) {
    return open(root, step -> {});
  }

  /** As {@link #open(Path)}; {@code afterStep} can end the process between two file operations. */
  public static StateStore open(Path root, IntConsumer afterStep) {
    AtomicWrites journal = new AtomicWrites(root, afterStep);
    StateStore store = new StateStore(root, journal);
    byte[] version = store.readBytes(VERSION_FILE);
    if (version != null) {
      checkVersion(new String(version, UTF_8).strip());
    } else if (Files.exists(store.hostPath(PACKAGES_FILE))) {
      throw DamagedStateException.missing(VERSION_FILE);
    }
    try {
      journal.recover();
    } catch (IOException e) {
      throw new DamagedStateException(AtomicWrites.FOLDER, e.toString(), e);
    }
    if (version == null) {
      store.write(VERSION_FILE, (FORMAT_VERSION + "\n").getBytes(UTF_8));
    }
    return store;
  }

  private static void checkVersion(String text) {
    int version;
    try {
      version = Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new DamagedStateException(VERSION_FILE, "it holds no version number", e);
    }
    if (version != FORMAT_VERSION) {
      throw new DamagedStateException(
          VERSION_FILE,
          "the data has format "
              + version
              + (version > FORMAT_VERSION ? ", of a newer release," : "")
              + " and this release reads format "
              + FORMAT_VERSION,
          null);
    }
  }

  /** Returns the host's file for a path on the device. */
  public Path hostPath(String path) {
    return HostFiles.resolve(root, path);
  }

  /**
   * Reads an XML file from the disk and returns what {@code reader} makes of its root element, or
   * null if there is no such file.
   *
   * @throws DamagedStateException if the file is malformed, its root has another name, or the
   *     reader throws IllegalArgumentException, as {@link XmlElement}'s getters do
   */
  public <T> @Nullable T read(String path, String rootName, Function<XmlElement, T> reader) {
    byte[] document = readBytes(path);
    if (document == null) {
      return null;
    }
    try {
      XmlElement element = XmlFormat.read(document);
      if (!element.name().equals(rootName)) {
        throw element.invalid("should be <" + rootName + ">");
      }
      return reader.apply(element);
    } catch (IllegalArgumentException e) {
      throw new DamagedStateException(path, String.valueOf(e.getMessage()), e);
    }
  }

  private byte @Nullable [] readBytes(String path) {
    Path file = hostPath(path);
    try {
      if (!Files.exists(file)) {
        return null;
      }
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new DamagedStateException(path, "it is larger than 256 MB", null);
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new DamagedStateException(path, e.toString(), e);
    }
  }

  /** Replaces an XML file. */
  public void write(String path, XmlElement rootElement) {
    write(path, XmlFormat.write(rootElement));
  }

  /** Replaces a file; its folders are made. */
  public void write(String path, byte[] content) {
    change(path, content);
  }

  /** Replaces a file at once, even during a transaction. Only for one that each boot rewrites. */
  public synchronized void writeDerived(String path, byte[] content) {
    try {
      journal.commit(Map.of(path, content));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + hostPath(path) + ": " + e, e);
    }
  }

  /** Deletes a file, or a folder with all that is in it. */
  public void delete(String path) {
    change(path, null);
  }

  /**
   * Runs writes that no command waits for, and that a full disk must not turn into the failure of
   * an app's start or of a timer. What cannot be written goes with the next write.
   */
  public static void inPassing(Runnable writes) {
    try {
      writes.run();
    } catch (UncheckedIOException e) {
      Log.e("StateStore", String.valueOf(e.getMessage()));
    }
  }

  /** Writes what earlier writes could not. */
  public synchronized void flush() {
    commitIfFree();
  }

  /** Opens a transaction, to be closed once. */
  public synchronized Transaction begin() {
    openTransactions++;
    return this::end;
  }

  private synchronized void end() {
    openTransactions--;
    commitIfFree();
  }

  private synchronized void change(String path, byte @Nullable [] content) {
    // A repeated path moves to the end, so that changes apply in the order they were asked for.
    pending.remove(path);
    pending.put(path, content);
    commitIfFree();
  }

  @GuardedBy("this")
  private void commitIfFree() {
    if (openTransactions > 0 || pending.isEmpty()) {
      return;
    }
    try {
      journal.commit(pending);
      pending.clear();
    } catch (IOException e) {
      // The changes stay pending, so the next write tries them again.
      throw new UncheckedIOException("Cannot write the device's state under " + root + ": " + e, e);
    }
  }
}
