package android.os;

import dev.bindersim.sdk.internal.files.OpenFiles;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Copying and quiet closing. */
public final class FileUtils {
  private static final int CHECKPOINT_BYTES = 512 * 1024;

  private FileUtils() {}

  /** Hears how many bytes have been copied so far. */
  public interface ProgressListener {
    void onProgress(long progress);
  }

  public static long copy(InputStream in, OutputStream out) throws IOException {
    return copy(in, out, null, null, null);
  }

  public static long copy(FileDescriptor in, FileDescriptor out) throws IOException {
    return copy(in, out, null, null, null);
  }

  public static long copy(
      FileDescriptor in,
      FileDescriptor out,
      @Nullable CancellationSignal signal,
      @Nullable Executor executor,
      @Nullable ProgressListener listener)
      throws IOException {
    return copy(new FileInputStream(in), new FileOutputStream(out), signal, executor, listener);
  }

  /** Looks at the signal and reports progress every 512 KiB, and reports once more at the end. */
  public static long copy(
      InputStream in,
      OutputStream out,
      @Nullable CancellationSignal signal,
      @Nullable Executor executor,
      @Nullable ProgressListener listener)
      throws IOException {
    byte[] buffer = new byte[8192];
    long copied = 0;
    long checkpoint = CHECKPOINT_BYTES;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
      copied += count;
      if (copied >= checkpoint) {
        checkpoint = copied + CHECKPOINT_BYTES;
        if (signal != null) {
          signal.throwIfCanceled();
        }
        report(copied, executor, listener);
      }
    }
    report(copied, executor, listener);
    return copied;
  }

  private static void report(
      long copied, @Nullable Executor executor, @Nullable ProgressListener listener) {
    if (executor != null && listener != null) {
      executor.execute(() -> listener.onProgress(copied));
    }
  }

  /** Swallows checked exceptions only. */
  public static void closeQuietly(@Nullable AutoCloseable resource) {
    try (resource) {
      return;
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception unwanted) {
      // The caller asked not to hear of it.
    }
  }

  public static void closeQuietly(@Nullable FileDescriptor fd) {
    if (fd != null && fd.valid()) {
      OpenFiles.close(fd);
    }
  }
}
