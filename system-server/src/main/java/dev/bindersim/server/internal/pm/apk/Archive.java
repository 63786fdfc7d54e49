package dev.bindersim.server.internal.pm.apk;

import static java.util.Objects.requireNonNull;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A ZIP file from outside. Opening it checks the sizes that it states against the limits, and no
 * entry is ever read past its stated size.
 */
public final class Archive implements Closeable {
  static final int MAX_ENTRIES = 200_000;
  static final long MAX_BYTES = Integer.MAX_VALUE;

  /** Beyond {@link #ALWAYS_ALLOWED_BYTES}, content may be this many times the file's size. */
  static final int MAX_EXPANSION = 100;

  static final long ALWAYS_ALLOWED_BYTES = 64 << 20;
  private static final int MAX_NAME_DEPTH = 64;

  private final Path file;
  private final String shownName;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  private Archive(Path file, String shownName, ZipFile zip) {
    this.file = file;
    this.shownName = shownName;
    this.zip = zip;
  }

  /** Opens the file that messages call {@code shownName}. */
  public static Archive open(Path file, String shownName) throws InstallException, IOException {
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_NOT_APK,
          shownName + " is a truncated or damaged archive: " + e.getMessage(),
          e);
    }
    Archive archive = new Archive(file, shownName, zip);
    try {
      archive.index();
      return archive;
    } catch (InstallException | IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private void index() throws InstallException, IOException {
    if (zip.size() > MAX_ENTRIES) {
      throw refusal("has more than " + MAX_ENTRIES + " entries");
    }
    long stored = Files.size(file);
    long allowed = Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, stored * MAX_EXPANSION));
    if (stored > MAX_BYTES) {
      throw refusal("is larger than 2 GB");
    }
    long total = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getSize() < 0 || entry.getSize() > allowed - total) {
        throw refusal(
            "expands too far, at its entry "
                + entry.getName()
                + "; an archive may hold 64 MB, or "
                + MAX_EXPANSION
                + " times its own size up to 2 GB");
      }
      total += entry.getSize();
      if (!entry.isDirectory() && entries.put(entry.getName(), entry) != null) {
        throw refusal("has two entries named " + entry.getName());
      }
    }
  }

  public Path file() {
    return file;
  }

  public String shownName() {
    return shownName;
  }

  /** Returns the names of the files, without the folders. */
  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  public boolean has(String name) {
    return entries.containsKey(name);
  }

  ZipEntry entry(String name) {
    return requireNonNull(entries.get(name), name);
  }

  /** Returns the first bytes of an entry, or all if it has fewer. */
  public byte[] start(String name, int count) throws InstallException {
    try (InputStream in = zip.getInputStream(entry(name))) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw damaged(name, String.valueOf(e.getMessage()));
    }
  }

  public byte[] read(String name, int maxMegabytes) throws InstallException, IOException {
    long size = entry(name).getSize();
    if (size > (long) maxMegabytes << 20) {
      throw refusal("has an entry " + name + " of more than " + maxMegabytes + " MB");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) size);
    transfer(name, bytes);
    return bytes.toByteArray();
  }

  /** Refuses an archive with a name that would leave the folder that it is unpacked in. */
  private void requirePlainNames() throws InstallException {
    for (String name : entries.keySet()) {
      List<String> steps = List.of(name.split("[/\\\\]", -1));
      if (steps.get(0).isEmpty() || steps.contains("..") || name.indexOf('\0') >= 0) {
        throw refusal("has an entry that leads out of its folder: " + name.replace('\0', '?'));
      }
      if (steps.size() > MAX_NAME_DEPTH) {
        throw refusal("has an entry more than " + MAX_NAME_DEPTH + " folders deep");
      }
    }
  }

  /** Unpacks the entries that {@code wanted} accepts. */
  public void extract(Predicate<String> wanted, Path folder) throws InstallException, IOException {
    requirePlainNames();
    for (String name : entries.keySet()) {
      if (wanted.test(name)) {
        Path target = HostFiles.resolve(folder, name);
        try {
          HostFiles.ensureFolder(target.resolveSibling(""));
          try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            transfer(name, out);
          }
        } catch (FileAlreadyExistsException e) {
          throw refusal("has an entry that collides with another: " + name);
        }
      }
    }
  }

  /** Copies an entry, checking its size and checksum. */
  private void transfer(String name, OutputStream out) throws InstallException, IOException {
    ZipEntry entry = entry(name);
    CRC32 checksum = new CRC32();
    long left = entry.getSize();
    byte[] buffer = new byte[16 * 1024];
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        left -= count;
        if (left < 0) {
          throw damaged(name, "it expands beyond its stated size");
        }
        checksum.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    } catch (ZipException | EOFException e) {
      throw damaged(name, String.valueOf(e.getMessage()));
    }
    if (left != 0 || checksum.getValue() != entry.getCrc()) {
      throw damaged(name, "its size or checksum is wrong");
    }
  }

  public InstallException damaged(String name, String cause) {
    return refusal("has a damaged entry " + name + ": " + cause);
  }

  private InstallException refusal(String predicate) {
    return new InstallException(
        InstallCode.INSTALL_FAILED_INVALID_APK, shownName + " " + predicate);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
