package android.content.res;

import android.os.Bundle;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Parcelable;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A descriptor together with the part of its file that is meant. */
public class AssetFileDescriptor implements Parcelable, Closeable {
  public static final long UNKNOWN_LENGTH = -1;

  public static final Parcelable.Creator<AssetFileDescriptor> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public AssetFileDescriptor createFromParcel(Parcel in) {
          return new AssetFileDescriptor(
              ParcelFileDescriptor.CREATOR.createFromParcel(in),
              in.readLong(),
              in.readLong(),
              in.readInt() != 0 ? in.readBundle() : null);
        }

        @Override
        public AssetFileDescriptor[] newArray(int size) {
          return new AssetFileDescriptor[size];
        }
      };

  private final ParcelFileDescriptor descriptor;
  private final long start;
  private final long length;
  private final @Nullable Bundle extras;

  public AssetFileDescriptor(ParcelFileDescriptor descriptor, long startOffset, long length) {
    this(descriptor, startOffset, length, null);
  }

  public AssetFileDescriptor(
      @Nullable ParcelFileDescriptor descriptor,
      long startOffset,
      long length,
      @Nullable Bundle extras) {
    if (descriptor == null) {
      throw new IllegalArgumentException("fd must not be null");
    }
    if (startOffset != 0 && length < 0) {
      throw new IllegalArgumentException("startOffset must be 0 when using UNKNOWN_LENGTH");
    }
    this.descriptor = descriptor;
    this.start = startOffset;
    this.length = length;
    this.extras = extras;
  }

  public ParcelFileDescriptor getParcelFileDescriptor() {
    return descriptor;
  }

  public FileDescriptor getFileDescriptor() {
    return descriptor.getFileDescriptor();
  }

  public long getStartOffset() {
    return start;
  }

  public long getDeclaredLength() {
    return length;
  }

  /** Falls back on the file's size if no length was declared. */
  public long getLength() {
    return length >= 0 ? length : descriptor.getStatSize();
  }

  public @Nullable Bundle getExtras() {
    return extras;
  }

  @Override
  public void close() throws IOException {
    descriptor.close();
  }

  public FileInputStream createInputStream() throws IOException {
    return length >= 0
        ? new AutoCloseInputStream(this)
        : new ParcelFileDescriptor.AutoCloseInputStream(descriptor);
  }

  public FileOutputStream createOutputStream() throws IOException {
    return length >= 0
        ? new AutoCloseOutputStream(this)
        : new ParcelFileDescriptor.AutoCloseOutputStream(descriptor);
  }

  @Override
  public int describeContents() {
    return descriptor.describeContents();
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    descriptor.writeToParcel(out, flags);
    out.writeLong(start);
    out.writeLong(length);
    out.writeInt(extras == null ? 0 : 1);
    if (extras != null) {
      out.writeBundle(extras);
    }
  }

  @Override
  public String toString() {
    return "{AssetFileDescriptor: " + descriptor + " start=" + start + " len=" + length + "}";
  }

  private long limit() {
    long known = getLength();
    return known < 0 ? Long.MAX_VALUE : known;
  }

  /** Reads the asset's part of the file and no further. */
  public static class AutoCloseInputStream extends ParcelFileDescriptor.AutoCloseInputStream {
    private final boolean bounded;
    private long left;

    public AutoCloseInputStream(AssetFileDescriptor asset) throws IOException {
      super(asset.descriptor);
      if (asset.start > 0) {
        // Relative to the descriptor's offset, as on Android 13.
        long unused = super.skip(asset.start);
      }
      left = asset.limit();
      bounded = left != Long.MAX_VALUE;
    }

    @Override
    public int available() throws IOException {
      return bounded ? (int) Math.min(left, Integer.MAX_VALUE) : super.available();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer) throws IOException {
      return read(buffer, 0, buffer.length);
    }

    @Override
    public int read(byte[] buffer, int offset, int count) throws IOException {
      return left == 0
          ? -1
          : (int) consume(super.read(buffer, offset, (int) Math.min(count, left)));
    }

    @Override
    public long skip(long count) throws IOException {
      return left == 0 ? -1 : consume(super.skip(Math.min(count, left)));
    }

    private long consume(long bytes) {
      left -= Math.max(0, bytes);
      return bytes;
    }
  }

  /** Writes the asset's part of the file, and drops whatever goes beyond it. */
  public static class AutoCloseOutputStream extends ParcelFileDescriptor.AutoCloseOutputStream {
    private long left;

    public AutoCloseOutputStream(AssetFileDescriptor asset) throws IOException {
      super(asset.descriptor);
      asset.descriptor.seekTo(asset.start);
      left = asset.limit();
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] buffer) throws IOException {
      write(buffer, 0, buffer.length);
    }

    @Override
    public void write(byte[] buffer, int offset, int count) throws IOException {
      int fitting = (int) Math.min(count, left);
      super.write(buffer, offset, fitting);
      left -= fitting;
    }
  }
}
