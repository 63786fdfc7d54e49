package dev.bindersim.sdk.internal.binder;

import static dev.bindersim.sdk.internal.process.JdkInternals.call;
import static dev.bindersim.sdk.internal.process.JdkInternals.field;
import static dev.bindersim.sdk.internal.process.JdkInternals.get;
import static dev.bindersim.sdk.internal.process.JdkInternals.jdkClass;
import static dev.bindersim.sdk.internal.process.JdkInternals.method;
import static dev.bindersim.sdk.internal.process.JdkInternals.set;

import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The system calls on file descriptors that Java has no public API for. */
public final class Descriptors {
  // Linux's values, which are Android's. They are translated for the host.
  public static final int O_RDONLY = 0;
  public static final int O_WRONLY = 1;
  public static final int O_RDWR = 2;
  public static final int O_ACCMODE = 3;
  public static final int O_CREAT = 0x40;
  public static final int O_EXCL = 0x80;
  public static final int O_TRUNC = 0x200;
  public static final int O_APPEND = 0x400;

  private static final Class<?> DISPATCHER = jdkClass("sun.nio.fs.UnixNativeDispatcher");
  private static final Class<?> IO_UTIL = jdkClass("sun.nio.ch.IOUtil");
  private static final Field NUMBER = field(FileDescriptor.class, "fd");
  private static final Field APPENDS = field(FileDescriptor.class, "append");
  private static final Method DUP = method(DISPATCHER, "dup", int.class);

  /** A failed {@link #open}. */
  public static final class OpenException extends FileNotFoundException {
    private final int errno;

    OpenException(Path path, int errno, String reason) {
      super(path + " (" + reason + ")");
      this.errno = errno;
    }

    public int errno() {
      return errno;
    }
  }

  private Descriptors() {}

  public static FileDescriptor open(Path path, int flags, int mode) throws OpenException {
    int hostFlags = flags & O_ACCMODE;
    hostFlags |= (flags & O_CREAT) == 0 ? 0 : hostFlag("O_CREAT");
    hostFlags |= (flags & O_EXCL) == 0 ? 0 : hostFlag("O_EXCL");
    hostFlags |= (flags & O_TRUNC) == 0 ? 0 : hostFlag("O_TRUNC");
    hostFlags |= (flags & O_APPEND) == 0 ? 0 : hostFlag("O_APPEND");
    Method open = method(DISPATCHER, "open", jdkClass("sun.nio.fs.UnixPath"), int.class, int.class);
    try {
      return wrap((Integer) call(open, null, path, hostFlags, mode), (flags & O_APPEND) != 0);
    } catch (IOException e) {
      throw new OpenException(path, errnoOf(e.getCause()), String.valueOf(e.getMessage()));
    }
  }

  /** Returns the end to read, then the end to write. */
  public static FileDescriptor[] pipe() throws IOException {
    long ends = (Long) call(method(IO_UTIL, "makePipe", boolean.class), null, true);
    return new FileDescriptor[] {wrap((int) (ends >>> 32)), wrap((int) ends)};
  }

  public static FileDescriptor[] socketPair() throws IOException {
    Path folder = Files.createTempDirectory(Path.of("/tmp"), "bindersim-pair");
    UnixDomainSocketAddress address = UnixDomainSocketAddress.of(folder.resolve("s"));
    Method descriptorOf = method(jdkClass("sun.nio.ch.SelChImpl"), "getFD");
    try (ServerSocketChannel listener =
            ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(address);
        SocketChannel first = SocketChannel.open(address);
        SocketChannel second = listener.accept()) {
      return new FileDescriptor[] {
        dup((FileDescriptor) call(descriptorOf, first)),
        dup((FileDescriptor) call(descriptorOf, second))
      };
    } finally {
      Files.deleteIfExists(address.getPath());
      Files.delete(folder);
    }
  }

  public static FileDescriptor dup(FileDescriptor fd) throws IOException {
    return wrap((Integer) call(DUP, null, number(fd)), appends(fd));
  }

  /** Closing twice is harmless. */
  public static void close(FileDescriptor fd) {
    try {
      new FileOutputStream(fd).close();
    } catch (IOException e) {
      // The descriptor is released whatever close(2) reports.
    }
  }

  /** -1 once closed. */
  public static int number(FileDescriptor fd) {
    return (Integer) get(NUMBER, fd);
  }

  public static FileDescriptor wrap(int number) {
    return wrap(number, false);
  }

  public static void setBlocking(FileDescriptor fd, boolean blocking) throws IOException {
    call(
        method(IO_UTIL, "configureBlocking", FileDescriptor.class, boolean.class),
        null,
        fd,
        blocking);
  }

  static boolean appends(FileDescriptor fd) {
    return (Boolean) get(APPENDS, fd);
  }

  /**
   * Undoes what Netty does to a descriptor that it receives: it replaces the status flags by
   * O_NONBLOCK. Java cannot set O_APPEND again, so such a file is opened anew through the
   * descriptor, which is known to be writable; an appending writer has no use for the offset.
   */
  static FileDescriptor received(int number, boolean appends) throws IOException {
    FileDescriptor fd = wrap(number, appends);
    setBlocking(fd, true);
    Path link = Path.of("/proc/self/fd/" + number);
    if (!appends || !Files.isRegularFile(link)) {
      return fd;
    }
    // The link's own permission bits tell the descriptor's access mode.
    int linkMode = (Integer) Files.getAttribute(link, "unix:mode", LinkOption.NOFOLLOW_LINKS);
    if ((linkMode & 0x80) == 0) {
      return fd;
    }
    FileDescriptor appending =
        open(link, ((linkMode & 0x100) == 0 ? O_WRONLY : O_RDWR) | O_APPEND, 0);
    close(fd);
    return appending;
  }

  private static FileDescriptor wrap(int number, boolean appends) {
    FileDescriptor fd = new FileDescriptor();
    set(NUMBER, fd, number);
    set(APPENDS, fd, appends);
    return fd;
  }

  private static int hostFlag(String name) {
    return (Integer) get(field(jdkClass("sun.nio.fs.UnixConstants"), name), null);
  }

  private static int errnoOf(@Nullable Throwable unixException) {
    return (Integer) get(field(jdkClass("sun.nio.fs.UnixException"), "errno"), unixException);
  }
}
