package android.os;

import static java.util.Objects.requireNonNull;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.system.StructStat;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.Descriptors;
import dev.bindersim.sdk.internal.files.CloseStatus;
import dev.bindersim.sdk.internal.files.Errno;
import dev.bindersim.sdk.internal.files.OpenFiles;
import dev.bindersim.sdk.internal.files.OpenModes;
import dev.bindersim.sdk.internal.files.StatusChannel;
import dev.bindersim.sdk.internal.watch.OpenResources;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.Closeable;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A real file descriptor that can be sent to another process (B55-B57). One that is dropped without
 * being closed stays open: nothing here depends on the garbage collector.
 */
public class ParcelFileDescriptor implements Parcelable, Closeable {
  public static final int MODE_WORLD_READABLE = 1;
  public static final int MODE_WORLD_WRITEABLE = 2;
  public static final int MODE_APPEND = 0x02000000;
  public static final int MODE_TRUNCATE = 0x04000000;
  public static final int MODE_CREATE = 0x08000000;
  public static final int MODE_READ_ONLY = 0x10000000;
  public static final int MODE_WRITE_ONLY = 0x20000000;
  public static final int MODE_READ_WRITE = 0x30000000;

  public static final Parcelable.Creator<ParcelFileDescriptor> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public ParcelFileDescriptor createFromParcel(Parcel in) {
          boolean reliable = in.readInt() != 0;
          FileDescriptor fd = in.readRawFileDescriptor();
          return new ParcelFileDescriptor(fd, reliable ? StatusChannel.readFrom(in) : null);
        }

        @Override
        public ParcelFileDescriptor[] newArray(int size) {
          return new ParcelFileDescriptor[size];
        }
      };

  private static final String TAG = "ParcelFileDescriptor";
  private static final int NEW_FILE_PERMISSIONS = 0660;

  /** A wrapper shares these three with the descriptor that it wraps. */
  private final FileDescriptor fd;

  private final @Nullable StatusChannel status;
  private final AtomicBoolean closed;

  private final @Nullable ParcelFileDescriptor wrapped;

  /** Wraps another, so that a subclass can hear of its closing in {@link #releaseResources}. */
  public ParcelFileDescriptor(ParcelFileDescriptor wrapped) {
    this.wrapped = wrapped;
    fd = wrapped.fd;
    status = wrapped.status;
    closed = wrapped.closed;
  }

  /** Takes over the descriptor. */
  public ParcelFileDescriptor(FileDescriptor fd) {
    this(fd, null);
  }

  private ParcelFileDescriptor(@Nullable FileDescriptor fd, @Nullable StatusChannel status) {
    this.fd = OpenFiles.ownedByCaller(requireNonNull(fd, "FileDescriptor must not be null"));
    this.status = status;
    closed = new AtomicBoolean();
    wrapped = null;
    OpenFiles.noteOpened(this.fd);
    if (Watch.on()) {
      OpenResources.opened("descriptor", this, descriptor -> !descriptor.closed.get());
    }
  }

  public static ParcelFileDescriptor open(File file, int mode) throws FileNotFoundException {
    return new ParcelFileDescriptor(openFile(file, mode));
  }

  public static ParcelFileDescriptor open(
      File file, int mode, Handler handler, OnCloseListener listener) throws IOException {
    requireListener(handler, listener);
    return new ParcelFileDescriptor(
        openFile(file, mode), StatusChannel.reportingTo(handler, listener));
  }

  public static ParcelFileDescriptor wrap(
      ParcelFileDescriptor source, Handler handler, OnCloseListener listener) throws IOException {
    requireListener(handler, listener);
    return new ParcelFileDescriptor(
        Descriptors.wrap(source.detachFd()), StatusChannel.reportingTo(handler, listener));
  }

  private static void requireListener(
      @Nullable Handler handler, @Nullable OnCloseListener listener) {
    if (handler == null || listener == null) {
      throw new IllegalArgumentException(
          (handler == null ? "Handler" : "Listener") + " must not be null");
    }
  }

  private static FileDescriptor openFile(File file, int mode) throws FileNotFoundException {
    try {
      return Os.open(file.getPath(), OpenModes.toFlags(mode), NEW_FILE_PERMISSIONS);
    } catch (ErrnoException e) {
      throw new FileNotFoundException(e.getMessage());
    }
  }

  public static ParcelFileDescriptor dup(FileDescriptor original) throws IOException {
    if (!original.valid()) {
      throw Errno.EBADF.in("fcntl").rethrowAsIOException();
    }
    return new ParcelFileDescriptor(Descriptors.dup(original));
  }

  public ParcelFileDescriptor dup() throws IOException {
    return dup(getFileDescriptor());
  }

  public static ParcelFileDescriptor fromFd(int number) throws IOException {
    return dup(Descriptors.wrap(number));
  }

  public static ParcelFileDescriptor adoptFd(int number) {
    return new ParcelFileDescriptor(Descriptors.wrap(number));
  }

  /** Returns the reading end, then the writing end. */
  public static ParcelFileDescriptor[] createPipe() throws IOException {
    return pair(Descriptors.pipe(), new StatusChannel[2]);
  }

  public static ParcelFileDescriptor[] createReliablePipe() throws IOException {
    return pair(Descriptors.pipe(), StatusChannel.pair());
  }

  public static ParcelFileDescriptor[] createSocketPair() throws IOException {
    return pair(Descriptors.socketPair(), new StatusChannel[2]);
  }

  public static ParcelFileDescriptor[] createReliableSocketPair() throws IOException {
    return pair(Descriptors.socketPair(), StatusChannel.pair());
  }

  private static ParcelFileDescriptor[] pair(FileDescriptor[] ends, StatusChannel[] channels) {
    return new ParcelFileDescriptor[] {
      new ParcelFileDescriptor(ends[0], channels[0]), new ParcelFileDescriptor(ends[1], channels[1])
    };
  }

  /** Returns a read-only descriptor of a nameless file that holds the data. */
  public static @Nullable ParcelFileDescriptor fromData(
      byte @Nullable [] data, @Nullable String name) throws IOException {
    if (data == null) {
      return null;
    }
    Path file = Files.createTempFile("bindersim-data", null);
    try {
      return new ParcelFileDescriptor(
          Descriptors.open(Files.write(file, data), OsConstants.O_RDONLY, 0));
    } finally {
      Files.delete(file);
    }
  }

  public static int parseMode(String mode) {
    return OpenModes.parse(mode);
  }

  public FileDescriptor getFileDescriptor() {
    return fd;
  }

  /** Returns -1 for anything but an open, regular file. */
  public long getStatSize() {
    try {
      StructStat stat = Os.fstat(fd);
      return OsConstants.S_ISREG(stat.st_mode) ? stat.st_size : -1;
    } catch (ErrnoException e) {
      Log.w(TAG, "fstat() failed: " + e);
      return -1;
    }
  }

  public long seekTo(long position) throws IOException {
    try {
      return Os.lseek(fd, position, OsConstants.SEEK_SET);
    } catch (ErrnoException e) {
      throw e.rethrowAsIOException();
    }
  }

  public int getFd() {
    if (closed.get()) {
      throw new IllegalStateException("Already closed");
    }
    return Descriptors.number(fd);
  }

  /** Gives up the descriptor without closing it. */
  public int detachFd() {
    if (wrapped != null) {
      return wrapped.detachFd();
    }
    if (closed.getAndSet(true)) {
      throw new IllegalStateException("Already closed");
    }
    sayFarewell(CloseStatus.DETACHED);
    int number = OpenFiles.detach(fd);
    releaseResources();
    return number;
  }

  @Override
  public void close() throws IOException {
    if (wrapped == null) {
      finish(CloseStatus.OK);
      return;
    }
    try {
      wrapped.close();
    } finally {
      releaseResources();
    }
  }

  /** Closes, and passes the message to a far end that can detect errors. */
  public void closeWithError(@Nullable String message) throws IOException {
    if (message == null) {
      throw new IllegalArgumentException("Message must not be null");
    }
    if (wrapped != null) {
      wrapped.closeWithError(message);
      releaseResources();
      return;
    }
    if (status == null) {
      Log.w(TAG, "Unable to inform peer: " + message);
    }
    finish(new CloseStatus(CloseStatus.Kind.ERROR, message));
  }

  /** The status goes first, so that a reader at the end of a pipe already finds it. */
  private void finish(@Nullable CloseStatus farewell) {
    if (!closed.getAndSet(true)) {
      sayFarewell(farewell);
      OpenFiles.close(fd);
      releaseResources();
    }
  }

  private void sayFarewell(@Nullable CloseStatus farewell) {
    OpenFiles.noteClosed(fd);
    if (status != null) {
      status.close(farewell);
    }
  }

  /** Called when the descriptor is closed or, for a wrapper, sent away; perhaps more than once. */
  public void releaseResources() {}

  public boolean canDetectErrors() {
    return status != null && !closed.get();
  }

  /** Throws if the far end was closed with an error, was detached, or died. */
  public void checkError() throws IOException {
    if (status == null) {
      Log.w(TAG, "Peer didn't provide a comm channel; unable to check for errors");
      return;
    }
    CloseStatus farEnd = status.poll();
    IOException problem = farEnd == null ? null : farEnd.asException();
    if (problem != null) {
      throw problem;
    }
  }

  @Override
  public int describeContents() {
    return CONTENTS_FILE_DESCRIPTOR;
  }

  /** A descriptor sent as a return value is closed here (B57). */
  @Override
  public void writeToParcel(Parcel out, int flags) {
    if (wrapped != null) {
      try {
        wrapped.writeToParcel(out, flags);
      } finally {
        releaseResources();
      }
      return;
    }
    out.writeInt(canDetectErrors() ? 1 : 0);
    out.writeRawFileDescriptor(fd);
    if (Watch.on()) {
      OpenResources.forget(this);
    }
    if (status != null) {
      status.writeTo(out);
    }
    if ((flags & PARCELABLE_WRITE_RETURN_VALUE) != 0) {
      finish(null);
    }
  }

  @Override
  public String toString() {
    return "{ParcelFileDescriptor: fd " + Descriptors.number(fd) + "}";
  }

  /** Hears that a descriptor was closed, in whichever process. */
  public interface OnCloseListener {
    /** The exception is null after an orderly close. */
    void onClose(@Nullable IOException problem);
  }

  /** The far end gave up its descriptor, so how it ends cannot be known. */
  public static class FileDescriptorDetachedException extends IOException {
    private static final long serialVersionUID = 1L;

    public FileDescriptorDetachedException() {
      super("Remote side is detached");
    }
  }

  /** Closes the descriptor with itself, and reports the far end's error at the end of the data. */
  public static class AutoCloseInputStream extends FileInputStream {
    private final ParcelFileDescriptor source;

    public AutoCloseInputStream(ParcelFileDescriptor source) {
      super(source.getFileDescriptor());
      this.source = source;
    }

    @Override
    public int read() throws IOException {
      return checked(super.read());
    }

    @Override
    public int read(byte[] buffer) throws IOException {
      return checked(super.read(buffer));
    }

    @Override
    public int read(byte[] buffer, int offset, int count) throws IOException {
      return checked(super.read(buffer, offset, count));
    }

    /** The JDK's own version seeks, which a pipe cannot, and reads past a subclass's limit. */
    @Override
    public byte[] readAllBytes() throws IOException {
      return readNBytes(Integer.MAX_VALUE);
    }

    @Override
    public byte[] readNBytes(int count) throws IOException {
      return byReading().readNBytes(count);
    }

    /** From Java 21 on, the JDK's own version copies in the kernel, past limits and errors. */
    @Override
    public long transferTo(OutputStream out) throws IOException {
      return byReading().transferTo(out);
    }

    /** What cannot seek is read and dropped, as on Android. */
    @Override
    public long skip(long count) throws IOException {
      try {
        return super.skip(count);
      } catch (IOException e) {
        if (Errno.of(e) != Errno.ESPIPE) {
          throw e;
        }
        return byReading().skip(count);
      }
    }

    /** This stream with nothing but its {@code read} methods. */
    private InputStream byReading() {
      return new InputStream() {
        @Override
        public int read() throws IOException {
          return AutoCloseInputStream.this.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
          return AutoCloseInputStream.this.read(buffer, offset, count);
        }
      };
    }

    private int checked(int result) throws IOException {
      if (result < 0 && source.canDetectErrors()) {
        source.checkError();
      }
      return result;
    }

    @Override
    public void close() throws IOException {
      try (source) {
        super.close();
      }
    }
  }

  /** Closes the descriptor with itself. */
  public static class AutoCloseOutputStream extends FileOutputStream {
    private final ParcelFileDescriptor target;

    public AutoCloseOutputStream(ParcelFileDescriptor target) {
      super(target.getFileDescriptor());
      this.target = target;
    }

    @Override
    public void close() throws IOException {
      try (target) {
        super.close();
      }
    }
  }
}
