package android.system;

import static java.util.Objects.requireNonNull;

import dev.bindersim.sdk.internal.binder.Descriptors;
import dev.bindersim.sdk.internal.files.DevicePaths;
import dev.bindersim.sdk.internal.files.Errno;
import dev.bindersim.sdk.internal.files.OpenFiles;
import dev.bindersim.sdk.internal.files.PrivateData;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The system calls on files and descriptors. Paths into another uid's data fail with EACCES. */
public final class Os {
  private static final int BLOCK_BYTES = 4096;
  private static final int SECTOR_BYTES = 512;

  private Os() {}

  private interface Call<T> {
    T run() throws IOException, ErrnoException;
  }

  private static <T> T call(String function, Call<T> call) throws ErrnoException {
    try {
      return call.run();
    } catch (Descriptors.OpenException e) {
      throw new ErrnoException(function, e.errno());
    } catch (IOException e) {
      throw Errno.of(e).in(function);
    } catch (InvalidPathException e) {
      throw Errno.EINVAL.in(function);
    }
  }

  private static Path reach(String function, String path, LinkOption... options)
      throws ErrnoException {
    if (path.isEmpty()) {
      throw Errno.ENOENT.in(function);
    }
    File file = DevicePaths.toHost(path);
    if (!PrivateData.permits(file, options)) {
      throw Errno.EACCES.in(function);
    }
    return file.toPath();
  }

  private static Path reachLink(String function, String path) throws ErrnoException {
    return reach(function, path, LinkOption.NOFOLLOW_LINKS);
  }

  private static FileDescriptor valid(String function, FileDescriptor fd) throws ErrnoException {
    if (!fd.valid()) {
      throw Errno.EBADF.in(function);
    }
    return fd;
  }

  public static FileDescriptor open(String path, int flags, int mode) throws ErrnoException {
    return call(
        "open",
        () -> {
          if ((flags & OsConstants.O_NOFOLLOW) != 0
              && Files.isSymbolicLink(reachLink("open", path))) {
            throw Errno.ELOOP.in("open");
          }
          return OpenFiles.ownedByCaller(Descriptors.open(reach("open", path), flags, mode));
        });
  }

  public static void close(FileDescriptor fd) throws ErrnoException {
    OpenFiles.close(valid("close", fd));
  }

  public static FileDescriptor dup(FileDescriptor fd) throws ErrnoException {
    return call("dup", () -> OpenFiles.ownedByCaller(Descriptors.dup(valid("dup", fd))));
  }

  public static FileDescriptor[] pipe() throws ErrnoException {
    return call(
        "pipe2",
        () ->
            Arrays.stream(Descriptors.pipe())
                .map(OpenFiles::ownedByCaller)
                .toArray(FileDescriptor[]::new));
  }

  public static int read(FileDescriptor fd, byte[] bytes, int offset, int count)
      throws ErrnoException, InterruptedIOException {
    return read(fd, ByteBuffer.wrap(bytes, offset, count));
  }

  /** Returns 0 at the end of the file. */
  public static int read(FileDescriptor fd, ByteBuffer buffer)
      throws ErrnoException, InterruptedIOException {
    return call("read", () -> Math.max(0, OpenFiles.reading(fd).read(buffer)));
  }

  public static int pread(FileDescriptor fd, byte[] bytes, int offset, int count, long position)
      throws ErrnoException, InterruptedIOException {
    return pread(fd, ByteBuffer.wrap(bytes, offset, count), position);
  }

  public static int pread(FileDescriptor fd, ByteBuffer buffer, long position)
      throws ErrnoException, InterruptedIOException {
    return call(
        "pread",
        () -> Math.max(0, OpenFiles.reading(fd).read(buffer, notNegative("pread", position))));
  }

  public static int write(FileDescriptor fd, byte[] bytes, int offset, int count)
      throws ErrnoException, InterruptedIOException {
    return write(fd, ByteBuffer.wrap(bytes, offset, count));
  }

  public static int write(FileDescriptor fd, ByteBuffer buffer)
      throws ErrnoException, InterruptedIOException {
    return call("write", () -> OpenFiles.writing(fd).write(buffer));
  }

  public static int pwrite(FileDescriptor fd, byte[] bytes, int offset, int count, long position)
      throws ErrnoException, InterruptedIOException {
    return pwrite(fd, ByteBuffer.wrap(bytes, offset, count), position);
  }

  public static int pwrite(FileDescriptor fd, ByteBuffer buffer, long position)
      throws ErrnoException, InterruptedIOException {
    return call(
        "pwrite", () -> OpenFiles.writing(fd).write(buffer, notNegative("pwrite", position)));
  }

  public static long lseek(FileDescriptor fd, long offset, int whence) throws ErrnoException {
    return call(
        "lseek",
        () -> {
          FileChannel channel = OpenFiles.reading(fd);
          long base =
              switch (whence) {
                case 0 -> 0;
                case 1 -> channel.position();
                case 2 -> channel.size();
                default -> throw Errno.EINVAL.in("lseek");
              };
          return channel.position(notNegative("lseek", base + offset)).position();
        });
  }

  public static void ftruncate(FileDescriptor fd, long length) throws ErrnoException {
    call(
        "ftruncate",
        () -> {
          FileChannel channel = OpenFiles.writing(fd);
          long position = channel.position();
          if (notNegative("ftruncate", length) > channel.size()) {
            channel.write(ByteBuffer.allocate(1), length - 1);
          }
          return channel.truncate(length).position(position);
        });
  }

  /** Makes the file long enough. The host may leave the new part sparse. */
  public static void posix_fallocate(FileDescriptor fd, long offset, long length)
      throws ErrnoException {
    String function = "posix_fallocate";
    long end = notNegative(function, offset) + notNegative(function, length - 1) + 1;
    call(
        function,
        () -> {
          FileChannel channel = OpenFiles.writing(valid(function, fd));
          // Asking for the position is what fails on a pipe.
          long unused = channel.position();
          return end > channel.size() ? channel.write(ByteBuffer.allocate(1), end - 1) : 0;
        });
  }

  private static long notNegative(String function, long value) throws ErrnoException {
    if (value < 0) {
      throw Errno.EINVAL.in(function);
    }
    return value;
  }

  public static void fsync(FileDescriptor fd) throws ErrnoException {
    flush("fsync", fd, true);
  }

  public static void fdatasync(FileDescriptor fd) throws ErrnoException {
    flush("fdatasync", fd, false);
  }

  private static void flush(String function, FileDescriptor fd, boolean metadata)
      throws ErrnoException {
    call(
        function,
        () -> {
          OpenFiles.writing(fd).force(metadata);
          return fd;
        });
  }

  public static StructStat stat(String path) throws ErrnoException {
    return call("stat", () -> examine(reach("stat", path)));
  }

  public static StructStat lstat(String path) throws ErrnoException {
    return call("lstat", () -> examine(reachLink("lstat", path), LinkOption.NOFOLLOW_LINKS));
  }

  public static StructStat fstat(FileDescriptor fd) throws ErrnoException {
    return call("fstat", () -> examine(OpenFiles.pathOf(valid("fstat", fd))));
  }

  /** The owner is the host's user, and the block count is worked out from the size. */
  private static StructStat examine(Path path, LinkOption... options) throws IOException {
    Map<String, Object> facts =
        Files.readAttributes(
            path,
            "unix:dev,ino,mode,nlink,uid,gid,rdev,size,lastAccessTime,lastModifiedTime,ctime",
            options);
    ToLongFunction<String> fact = name -> ((Number) requireNonNull(facts.get(name))).longValue();
    long size = fact.applyAsLong("size");
    long sectors = (size + BLOCK_BYTES - 1) / BLOCK_BYTES * (BLOCK_BYTES / SECTOR_BYTES);
    return new StructStat(
        fact.applyAsLong("dev"),
        fact.applyAsLong("ino"),
        (int) fact.applyAsLong("mode"),
        fact.applyAsLong("nlink"),
        (int) fact.applyAsLong("uid"),
        (int) fact.applyAsLong("gid"),
        fact.applyAsLong("rdev"),
        size,
        timespec(facts.get("lastAccessTime")),
        timespec(facts.get("lastModifiedTime")),
        timespec(facts.get("ctime")),
        BLOCK_BYTES,
        sectors);
  }

  private static StructTimespec timespec(@Nullable Object fileTime) {
    Instant time = ((FileTime) requireNonNull(fileTime)).toInstant();
    return new StructTimespec(time.getEpochSecond(), time.getNano());
  }

  /** Returns true or throws. */
  public static boolean access(String path, int mode) throws ErrnoException {
    Path file = call("access", () -> reach("access", path).toRealPath());
    if (((mode & OsConstants.R_OK) != 0 && !Files.isReadable(file))
        || ((mode & OsConstants.W_OK) != 0 && !Files.isWritable(file))
        || ((mode & OsConstants.X_OK) != 0 && !Files.isExecutable(file))) {
      throw Errno.EACCES.in("access");
    }
    return true;
  }

  public static void chmod(String path, int mode) throws ErrnoException {
    call("chmod", () -> Files.setAttribute(reach("chmod", path), "unix:mode", mode));
  }

  public static void fchmod(FileDescriptor fd, int mode) throws ErrnoException {
    call(
        "fchmod",
        () -> Files.setAttribute(OpenFiles.pathOf(valid("fchmod", fd)), "unix:mode", mode));
  }

  public static void mkdir(String path, int mode) throws ErrnoException {
    call(
        "mkdir",
        () ->
            Files.setAttribute(Files.createDirectory(reachLink("mkdir", path)), "unix:mode", mode));
  }

  public static void remove(String path) throws ErrnoException {
    call(
        "remove",
        () -> {
          Files.delete(reachLink("remove", path));
          return path;
        });
  }

  public static void rename(String from, String to) throws ErrnoException {
    call(
        "rename",
        () ->
            Files.move(
                reachLink("rename", from),
                reachLink("rename", to),
                StandardCopyOption.ATOMIC_MOVE));
  }

  /** The target is not checked until the link is followed. */
  public static void symlink(String target, String link) throws ErrnoException {
    call(
        "symlink",
        () ->
            Files.createSymbolicLink(
                reachLink("symlink", link), DevicePaths.toHost(target).toPath()));
  }

  public static String readlink(String path) throws ErrnoException {
    return call("readlink", () -> Files.readSymbolicLink(reachLink("readlink", path)).toString());
  }

  public static int getpid() {
    return ThisProcess.pid();
  }

  public static int gettid() {
    return android.os.Process.myTid();
  }

  public static int getuid() {
    return ThisProcess.uid();
  }

  public static int geteuid() {
    return getuid();
  }

  /** An app's primary group is its uid (R46). */
  public static int getgid() {
    return getuid();
  }

  public static int getegid() {
    return getuid();
  }

  public static String strerror(int errno) {
    return Errno.of(errno).map(Errno::text).orElse("Unknown error " + errno);
  }
}
