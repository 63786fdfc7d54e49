package android.os;

import dev.bindersim.sdk.internal.files.DevicePaths;
import dev.bindersim.sdk.internal.files.Errno;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;

/** The space on the host's file system that holds a path, as of the last look. */
public class StatFs {
  private record Space(long blockSize, long total, long free, long available) {}

  private Space space;

  public StatFs(String path) {
    space = measure(path);
  }

  public void restat(String path) {
    space = measure(path);
  }

  private static Space measure(String path) {
    try {
      FileStore store = Files.getFileStore(DevicePaths.toHost(path).toPath());
      return new Space(
          store.getBlockSize(),
          store.getTotalSpace(),
          store.getUnallocatedSpace(),
          store.getUsableSpace());
    } catch (IOException e) {
      throw new IllegalArgumentException("Invalid path: " + path, Errno.of(e).in("statvfs"));
    }
  }

  public long getTotalBytes() {
    return space.total();
  }

  public long getFreeBytes() {
    return space.free();
  }

  public long getAvailableBytes() {
    return space.available();
  }

  public long getBlockSizeLong() {
    return space.blockSize();
  }

  public long getBlockCountLong() {
    return space.total() / space.blockSize();
  }

  public long getFreeBlocksLong() {
    return space.free() / space.blockSize();
  }

  public long getAvailableBlocksLong() {
    return space.available() / space.blockSize();
  }

  public int getBlockSize() {
    return (int) getBlockSizeLong();
  }

  public int getBlockCount() {
    return (int) getBlockCountLong();
  }

  public int getFreeBlocks() {
    return (int) getFreeBlocksLong();
  }

  public int getAvailableBlocks() {
    return (int) getAvailableBlocksLong();
  }
}
