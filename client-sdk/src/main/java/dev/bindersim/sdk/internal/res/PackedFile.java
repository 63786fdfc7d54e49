package dev.bindersim.sdk.internal.res;

import android.content.res.AssetFileDescriptor;
import android.os.ParcelFileDescriptor;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Where the bytes of an asset or a file resource are: a stretch of an APK, or a whole file.
 *
 * @param container relative to the package's folder
 * @param size its size once inflated; no more than that is ever read
 */
public record PackedFile(String container, long offset, long size, boolean deflated) {
  public InputStream open(Path folder) throws IOException {
    // Not a channel, which an interrupt of the reading thread would close.
    InputStream stored = new FileInputStream(folder.resolve(container).toFile());
    stored.skipNBytes(offset);
    if (!deflated) {
      return new BufferedInputStream(new LimitedStream(stored, size));
    }
    Inflater inflater = new Inflater(true);
    InputStream inflated =
        new InflaterInputStream(stored, inflater, 8192) {
          @Override
          public void close() throws IOException {
            inflater.end();
            super.close();
          }
        };
    return new BufferedInputStream(new LimitedStream(inflated, size));
  }

  public AssetFileDescriptor openDescriptor(Path folder) throws FileNotFoundException {
    if (deflated) {
      throw new FileNotFoundException(
          "This file can not be opened as a file descriptor; it is probably compressed");
    }
    File file = folder.resolve(container).toFile();
    return new AssetFileDescriptor(
        ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY), offset, size);
  }

  /** Apps size their buffers by {@code available()}, which is exact for Android's assets. */
  private static final class LimitedStream extends InputStream {
    private final InputStream in;
    private long left;

    LimitedStream(InputStream in, long size) {
      this.in = in;
      this.left = size;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int start, int count) throws IOException {
      if (left == 0) {
        return count == 0 ? 0 : -1;
      }
      int read = in.readNBytes(buffer, start, (int) Math.min(count, left));
      if (read == 0 && count > 0) {
        throw new EOFException("The file ends " + left + " bytes short of its stated size");
      }
      left -= read;
      return read;
    }

    @Override
    public int available() {
      return (int) Math.min(left, Integer.MAX_VALUE);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
