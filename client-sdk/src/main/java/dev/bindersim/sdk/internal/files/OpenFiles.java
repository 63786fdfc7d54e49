package dev.bindersim.sdk.internal.files;

import static dev.bindersim.sdk.internal.process.JdkInternals.field;
import static dev.bindersim.sdk.internal.process.JdkInternals.set;

import dev.bindersim.sdk.internal.binder.Descriptors;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.lang.reflect.Field;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Gives the JDK's descriptors the manners of Android's, and lists those that the app holds. */
public final class OpenFiles {
  private static final Set<FileDescriptor> PARCELLED = ConcurrentHashMap.newKeySet();
  private static final Field CLOSED = field(FileDescriptor.class, "closed");
  private static final Field NUMBER = field(FileDescriptor.class, "fd");
  private static final Field FIRST_STREAM = field(FileDescriptor.class, "parent");
  private static final Field OTHER_STREAMS = field(FileDescriptor.class, "otherParents");

  private OpenFiles() {}

  /** The numbers of the ParcelFileDescriptors that are open in this process. */
  public static List<Integer> openNumbers() {
    return PARCELLED.stream().map(Descriptors::number).toList();
  }

  public static void noteOpened(FileDescriptor fd) {
    PARCELLED.add(fd);
  }

  public static void noteClosed(FileDescriptor fd) {
    PARCELLED.remove(fd);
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
}
