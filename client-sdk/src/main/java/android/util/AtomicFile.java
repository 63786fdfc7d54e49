package android.util;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that is replaced whole or not at all: writes go to {@code NAME.new}, which is renamed. */
public class AtomicFile {
  private static final String TAG = "AtomicFile";

  private final File file;
  private final File draft;

  /** Left by the scheme of older releases and of support libraries; it outranks the file. */
  private final File backup;

  public AtomicFile(File baseName) {
    file = baseName;
    draft = new File(baseName + ".new");
    backup = new File(baseName + ".bak");
  }

  public File getBaseFile() {
    return file;
  }

  public long getLastModifiedTime() {
    return (backup.exists() ? backup : file).lastModified();
  }

  public void delete() {
    List.of(file, draft, backup).forEach(AtomicFile::discard);
  }

  public FileOutputStream startWrite() throws IOException {
    promote(backup);
    Files.createDirectories(
        Objects.requireNonNull(draft.getAbsoluteFile().getParentFile()).toPath());
    return new FileOutputStream(draft);
  }

  public void finishWrite(@Nullable FileOutputStream str) {
    if (str != null) {
      close(str);
      promote(draft);
    }
  }

  public void failWrite(@Nullable FileOutputStream str) {
    if (str != null) {
      close(str);
      discard(draft);
    }
  }

  public FileInputStream openRead() throws FileNotFoundException {
    promote(backup);
    // Without the file, a draft may be the very first write, still in progress.
    if (file.exists()) {
      discard(draft);
    }
    return new FileInputStream(file);
  }

  public byte[] readFully() throws IOException {
    try (InputStream in = openRead()) {
      return in.readAllBytes();
    }
  }

  private void promote(File source) {
    try {
      if (source.exists()) {
        Files.move(source.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      Log.e(TAG, "Failed to rename " + source + " to " + file, e);
    }
  }

  private static void discard(File unwanted) {
    if (!unwanted.delete() && unwanted.exists()) {
      Log.e(TAG, "Failed to delete " + unwanted);
    }
  }

  private static void close(FileOutputStream stream) {
    try (stream) {
      stream.getFD().sync();
    } catch (IOException e) {
      Log.e(TAG, "Failed to sync file output stream", e);
    }
  }

  @Override
  public String toString() {
    return "AtomicFile[" + file + "]";
  }
}
