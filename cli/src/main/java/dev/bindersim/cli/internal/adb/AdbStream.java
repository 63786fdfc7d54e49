package dev.bindersim.cli.internal.adb;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.shell.BytePipe.BrokenPipeException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One stream of a connection, as bytes in both directions. A packet is acknowledged when it is
 * read, which bounds memory and keeps a slow service from stalling the others.
 */
final class AdbStream implements Closeable {
  /**
   * When its client hangs up, an adb server sends what its socket still holds without waiting for
   * acknowledgements. This is well above the largest socket buffers.
   */
  static final int MAX_UNREAD_BYTES = 32 * 1024 * 1024;

  /** What a queued packet costs beside its payload, so that empty ones count too. */
  private static final int PACKET_OVERHEAD_BYTES = 32;

  private final AdbConnection connection;
  private final int id;
  private final int hostId;
  private final int maxPayload;
  private final InputStream input = new Input();
  private final OutputStream output = new Output();
  private volatile Runnable hangUpListener = () -> {};

  @GuardedBy("this")
  private final Queue<byte[]> unread = new ArrayDeque<>();

  @GuardedBy("this")
  private int unreadBytes;

  @GuardedBy("this")
  private boolean awaitingAcknowledgement;

  @GuardedBy("this")
  private boolean closed;

  AdbStream(AdbConnection connection, int id, int hostId, int maxPayload) {
    this.connection = connection;
    this.id = id;
    this.hostId = hostId;
    this.maxPayload = maxPayload;
  }

  /** For one thread at a time. */
  InputStream input() {
    return input;
  }

  OutputStream output() {
    return output;
  }

  /** Runs {@code listener}, perhaps twice, when the host closes the stream or has closed it. */
  void onHangUp(Runnable listener) {
    hangUpListener = listener;
    if (isClosed()) {
      listener.run();
    }
  }

  synchronized void received(byte[] payload) throws ProtocolException {
    unreadBytes += payload.length + PACKET_OVERHEAD_BYTES;
    if (unreadBytes > MAX_UNREAD_BYTES) {
      throw new ProtocolException(
          "it wrote over " + (MAX_UNREAD_BYTES >> 20) + " MiB without waiting for OKAY");
    }
    unread.add(payload);
    notifyAll();
  }

  synchronized void acknowledged() {
    awaitingAcknowledgement = false;
    notifyAll();
  }

  void closedByHost() {
    markClosed();
    hangUpListener.run();
  }

  /** Ends both directions, once the host has taken all that was written. */
  @Override
  public void close() throws IOException {
    try {
      awaitTurn();
    } finally {
      if (markClosed()) {
        connection.send(new AdbPacket(AdbPacket.CLSE, id, hostId));
      }
    }
  }

  private synchronized boolean markClosed() {
    boolean wasOpen = !closed;
    closed = true;
    connection.forget(id);
    notifyAll();
    return wasOpen;
  }

  /** Takes the right to send one packet; returns false if the stream is closed. */
  private synchronized boolean awaitTurn() throws InterruptedIOException {
    while (awaitingAcknowledgement && !closed) {
      awaitChange();
    }
    awaitingAcknowledgement = true;
    return !closed;
  }

  /** The next payload, or null at the end. What came before a close is still delivered. */
  private synchronized byte @Nullable [] nextPayload() throws InterruptedIOException {
    while (unread.isEmpty() && !closed) {
      awaitChange();
    }
    byte[] payload = unread.poll();
    if (payload != null) {
      unreadBytes -= payload.length + PACKET_OVERHEAD_BYTES;
    }
    return payload;
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  @GuardedBy("this")
  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void awaitChange() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private final class Input extends InputStream {
    private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);

    @Override
    public int read() throws IOException {
      return refill() ? current.read() : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      return refill() ? current.read(target, offset, length) : -1;
    }

    private boolean refill() throws IOException {
      while (current.available() == 0) {
        byte[] payload = nextPayload();
        if (payload == null) {
          return false;
        }
        current = new ByteArrayInputStream(payload);
        if (!isClosed()) {
          connection.send(new AdbPacket(AdbPacket.OKAY, id, hostId));
        }
      }
      return true;
    }
  }

  private final class Output extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      for (int start = offset; start < offset + length; start += maxPayload) {
        byte[] part =
            Arrays.copyOfRange(source, start, Math.min(offset + length, start + maxPayload));
        if (!awaitTurn()) {
          throw new BrokenPipeException();
        }
        connection.send(new AdbPacket(AdbPacket.WRTE, id, hostId, part));
      }
    }

    @Override
    public void flush() throws IOException {
      if (isClosed()) {
        throw new BrokenPipeException();
      }
    }
  }
}
