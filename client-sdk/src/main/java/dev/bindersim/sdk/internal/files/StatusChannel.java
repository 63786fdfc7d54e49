package dev.bindersim.sdk.internal.files;

import static java.util.Objects.requireNonNull;

import android.os.Handler;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.binder.Descriptors;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The socket that travels beside a reliable descriptor and tells the far end how it was closed.
 *
 * <p>A close listener is told by a Binder call instead, so that the device does not settle while
 * the news is on its way. Its socket then only reveals that the holder has died. Thread-safe.
 */
public final class StatusChannel {
  private static final String TAG = "ParcelFileDescriptor";

  private final FileDescriptor socket;
  private final @Nullable IBinder listener;

  @GuardedBy("this")
  private @Nullable CloseStatus received;

  private StatusChannel(FileDescriptor socket, @Nullable IBinder listener) {
    this.socket = socket;
    this.listener = listener;
  }

  public static StatusChannel[] pair() throws IOException {
    FileDescriptor[] ends = Descriptors.socketPair();
    return new StatusChannel[] {new StatusChannel(ends[0], null), new StatusChannel(ends[1], null)};
  }

  /** Returns a channel whose closing, wherever it has gone by then, is reported on the handler. */
  public static StatusChannel reportingTo(
      Handler handler, ParcelFileDescriptor.OnCloseListener listener) throws IOException {
    FileDescriptor[] ends = Descriptors.socketPair();
    Watcher watcher = new Watcher(handler, listener);
    // Not tracked: it waits for as long as the descriptor is open, and must not keep the device
    // busy.
    Thread thread = new Thread(() -> watcher.watch(ends[1]), "close-listener");
    thread.setDaemon(true);
    thread.start();
    return new StatusChannel(ends[0], Aidl.stub(ICloseListener.class, watcher));
  }

  public static StatusChannel readFrom(Parcel parcel) {
    return new StatusChannel(
        requireNonNull(parcel.readRawFileDescriptor()), parcel.readStrongBinder());
  }

  public void writeTo(Parcel parcel) {
    parcel.writeRawFileDescriptor(socket);
    parcel.writeStrongBinder(listener);
  }

  /** Returns the far end's status, or null while it is open. Never waits. */
  public synchronized @Nullable CloseStatus poll() {
    if (received == null && socket.valid()) {
      received = read(socket, false);
    }
    return received;
  }

  /** Closes this end. Without a status it says nothing, because a copy lives on elsewhere. */
  public synchronized void close(@Nullable CloseStatus status) {
    try {
      if (status != null && poll() == null) {
        OpenFiles.writing(socket).write(ByteBuffer.wrap(status.encode()));
        if (listener != null) {
          Aidl.proxy(ICloseListener.class, listener).onClose(status);
        }
      }
    } catch (IOException | RemoteException e) {
      Log.w(TAG, "Failed to report status: " + e);
    } finally {
      OpenFiles.close(socket);
    }
  }

  private static @Nullable CloseStatus read(FileDescriptor socket, boolean wait) {
    ByteBuffer buffer = ByteBuffer.allocate(CloseStatus.MAX_BYTES);
    try {
      Descriptors.setBlocking(socket, wait);
      int length = OpenFiles.reading(socket).read(buffer);
      return length == 0 ? null : CloseStatus.decode(buffer.array(), length);
    } catch (IOException reset) {
      return CloseStatus.DEAD;
    }
  }

  /** Passes on whichever comes first, the call or the socket's news. */
  private static final class Watcher implements ICloseListener {
    private final Handler handler;
    private final ParcelFileDescriptor.OnCloseListener listener;

    @GuardedBy("this")
    private boolean told;

    Watcher(Handler handler, ParcelFileDescriptor.OnCloseListener listener) {
      this.handler = handler;
      this.listener = listener;
    }

    void watch(FileDescriptor socket) {
      onClose(Objects.requireNonNullElse(read(socket, true), CloseStatus.DEAD));
      OpenFiles.close(socket);
    }

    @Override
    public synchronized void onClose(CloseStatus status) {
      if (!told) {
        told = true;
        handler.post(() -> listener.onClose(status.asException()));
      }
    }
  }
}
