package dev.bindersim.sdk.internal.files;

import dev.bindersim.sdk.internal.binder.Descriptors;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Gives the JDK's descriptors the manners of Android's, and counts those that the app holds. */
public final class OpenFiles {
  private static final AtomicInteger PARCELLED = new AtomicInteger();
  private static final Field CLOSED = field("closed");
  private static final Field NUMBER = field("fd");
  private static final Field FIRST_STREAM = field("parent");
  private static final Field OTHER_STREAMS = field("otherParents");

  private OpenFiles() {}

  /** How many ParcelFileDescriptors are open in this process. */
  public static int openCount() {
    return PARCELLED.get();
  }

  public static void countOpened() {
    PARCELLED.incrementAndGet();
  }

  public static void countClosed() {
    PARCELLED.decrementAndGet();
  }

  /**
   * Makes a stream's close leave the descriptor open. On Android a stream that was given a
   * descriptor does not own it; the JDK's would close it, unless it thinks that it has already.
   */
  public static FileDescriptor ownedByCaller(FileDescriptor fd) {
    set(CLOSED, fd, true);
    return fd;
  }

  public static void close(FileDescriptor fd) {
    set(CLOSED, fd, false);
    forgetStreams(fd);
    Descriptors.close(fd);
  }

  /** Returns the descriptor's number and makes the object invalid, closing nothing. */
  public static int detach(FileDescriptor fd) {
    int number = Descriptors.number(fd);
    set(NUMBER, fd, -1);
    return number;
  }

  /** Returns a path that leads to the open file, even if it has no name. */
  public static Path pathOf(FileDescriptor fd) {
    return Path.of("/dev/fd/" + Descriptors.number(fd));
  }

  /** Returns a channel that needs no closing. */
  public static FileChannel reading(FileDescriptor fd) {
    FileChannel channel = new FileInputStream(fd).getChannel();
    forgetStreams(fd);
    return channel;
  }

  /** Returns a channel that needs no closing. */
  public static FileChannel writing(FileDescriptor fd) {
    FileChannel channel = new FileOutputStream(fd).getChannel();
    forgetStreams(fd);
    return channel;
  }

  /** A descriptor remembers every stream made on it, which would grow with each call. */
  private static void forgetStreams(FileDescriptor fd) {
    synchronized (fd) {
      set(FIRST_STREAM, fd, null);
      set(OTHER_STREAMS, fd, null);
    }
  }

  static void setBlocking(FileDescriptor fd, boolean blocking) throws IOException {
    try {
      Method configure =
          Class.forName("sun.nio.ch.IOUtil")
              .getMethod("configureBlocking", FileDescriptor.class, boolean.class);
      configure.setAccessible(true);
      configure.invoke(null, fd, blocking);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw unsupportedJdk(e);
    }
  }

  private static void set(Field field, FileDescriptor fd, @Nullable Object value) {
    try {
      field.set(fd, value);
    } catch (IllegalAccessException e) {
      throw unsupportedJdk(e);
    }
  }

  private static Field field(String name) {
    try {
      Field field = FileDescriptor.class.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw unsupportedJdk(e);
    }
  }

  private static LinkageError unsupportedJdk(ReflectiveOperationException cause) {
    return new LinkageError("This JDK's file descriptors are not supported", cause);
  }
}
