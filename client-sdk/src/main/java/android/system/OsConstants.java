package android.system;

import dev.bindersim.sdk.internal.files.Errno;
import org.jspecify.annotations.Nullable;

/** Linux's constants for file calls. */
public final class OsConstants {
  public static final int EPERM = Errno.EPERM.number();
  public static final int ENOENT = Errno.ENOENT.number();
  public static final int ESRCH = Errno.ESRCH.number();
  public static final int EINTR = Errno.EINTR.number();
  public static final int EIO = Errno.EIO.number();
  public static final int EBADF = Errno.EBADF.number();
  public static final int EAGAIN = Errno.EAGAIN.number();
  public static final int ENOMEM = Errno.ENOMEM.number();
  public static final int EACCES = Errno.EACCES.number();
  public static final int EBUSY = Errno.EBUSY.number();
  public static final int EEXIST = Errno.EEXIST.number();
  public static final int EXDEV = Errno.EXDEV.number();
  public static final int ENOTDIR = Errno.ENOTDIR.number();
  public static final int EISDIR = Errno.EISDIR.number();
  public static final int EINVAL = Errno.EINVAL.number();
  public static final int EMFILE = Errno.EMFILE.number();
  public static final int EFBIG = Errno.EFBIG.number();
  public static final int ENOSPC = Errno.ENOSPC.number();
  public static final int ESPIPE = Errno.ESPIPE.number();
  public static final int EROFS = Errno.EROFS.number();
  public static final int EPIPE = Errno.EPIPE.number();
  public static final int ENAMETOOLONG = Errno.ENAMETOOLONG.number();
  public static final int ENOSYS = Errno.ENOSYS.number();
  public static final int ENOTEMPTY = Errno.ENOTEMPTY.number();
  public static final int ELOOP = Errno.ELOOP.number();
  public static final int EOPNOTSUPP = Errno.EOPNOTSUPP.number();
  public static final int ECONNRESET = Errno.ECONNRESET.number();

  public static final int O_RDONLY = atRunTime(0);
  public static final int O_WRONLY = atRunTime(1);
  public static final int O_RDWR = atRunTime(2);
  public static final int O_ACCMODE = atRunTime(3);
  public static final int O_CREAT = atRunTime(0100);
  public static final int O_EXCL = atRunTime(0200);
  public static final int O_NOCTTY = atRunTime(0400);
  public static final int O_TRUNC = atRunTime(01000);
  public static final int O_APPEND = atRunTime(02000);
  public static final int O_NONBLOCK = atRunTime(04000);
  public static final int O_DSYNC = atRunTime(010000);
  public static final int O_SYNC = atRunTime(04010000);
  public static final int O_NOFOLLOW = atRunTime(0400000);
  public static final int O_CLOEXEC = atRunTime(02000000);
  public static final int SEEK_SET = atRunTime(0);
  public static final int SEEK_CUR = atRunTime(1);
  public static final int SEEK_END = atRunTime(2);
  public static final int F_OK = atRunTime(0);
  public static final int X_OK = atRunTime(1);
  public static final int W_OK = atRunTime(2);
  public static final int R_OK = atRunTime(4);
  public static final int S_IFMT = atRunTime(0170000);
  public static final int S_IFSOCK = atRunTime(0140000);
  public static final int S_IFLNK = atRunTime(0120000);
  public static final int S_IFREG = atRunTime(0100000);
  public static final int S_IFBLK = atRunTime(060000);
  public static final int S_IFDIR = atRunTime(040000);
  public static final int S_IFCHR = atRunTime(020000);
  public static final int S_IFIFO = atRunTime(010000);
  public static final int S_ISUID = atRunTime(04000);
  public static final int S_ISGID = atRunTime(02000);
  public static final int S_ISVTX = atRunTime(01000);
  public static final int S_IRWXU = atRunTime(0700);
  public static final int S_IRUSR = atRunTime(0400);
  public static final int S_IWUSR = atRunTime(0200);
  public static final int S_IXUSR = atRunTime(0100);
  public static final int S_IRWXG = atRunTime(070);
  public static final int S_IRGRP = atRunTime(040);
  public static final int S_IWGRP = atRunTime(020);
  public static final int S_IXGRP = atRunTime(010);
  public static final int S_IRWXO = atRunTime(07);
  public static final int S_IROTH = atRunTime(04);
  public static final int S_IWOTH = atRunTime(02);
  public static final int S_IXOTH = atRunTime(01);
  public static final int SIGABRT = atRunTime(6);
  public static final int SIGKILL = atRunTime(9);
  public static final int SIGTERM = atRunTime(15);
  public static final int STDIN_FILENO = atRunTime(0);
  public static final int STDOUT_FILENO = atRunTime(1);
  public static final int STDERR_FILENO = atRunTime(2);

  private OsConstants() {}

  /** Android fills these fields from native code, so they are no compile-time constants there. */
  private static int atRunTime(int value) {
    return value;
  }

  public static boolean S_ISREG(int mode) {
    return (mode & S_IFMT) == S_IFREG;
  }

  public static boolean S_ISDIR(int mode) {
    return (mode & S_IFMT) == S_IFDIR;
  }

  public static boolean S_ISLNK(int mode) {
    return (mode & S_IFMT) == S_IFLNK;
  }

  public static boolean S_ISFIFO(int mode) {
    return (mode & S_IFMT) == S_IFIFO;
  }

  public static boolean S_ISSOCK(int mode) {
    return (mode & S_IFMT) == S_IFSOCK;
  }

  public static boolean S_ISCHR(int mode) {
    return (mode & S_IFMT) == S_IFCHR;
  }

  public static boolean S_ISBLK(int mode) {
    return (mode & S_IFMT) == S_IFBLK;
  }

  public static @Nullable String errnoName(int errno) {
    return Errno.of(errno).map(Errno::name).orElse(null);
  }
}
