package dev.bindersim.testkit.internal.shell;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/**
 * A bounded pipe between threads. Unlike the JDK's it does not care which threads use it, and a
 * writer can learn by flushing that the reader has gone.
 */
public final class BytePipe {
  private static final int CAPACITY = 64 * 1024;

  @GuardedBy("this")
  private final byte[] ring = new byte[CAPACITY];

  @GuardedBy("this")
  private int start;

  @GuardedBy("this")
  private int size;

  @GuardedBy("this")
  private boolean readerClosed;

  @GuardedBy("this")
  private boolean writerClosed;

  /** Thrown at a writer whose reader has gone. Like SIGPIPE, it ends a command in silence. */
  public static final class BrokenPipeException extends IOException {
    private static final long serialVersionUID = 1L;

    public BrokenPipeException() {
      super("Broken pipe");
    }
  }

  /** The end to read from. */
  public InputStream reader() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return length == 0 ? 0 : take(target, offset, length);
      }

      @Override
      public void close() {
        closeReader();
      }
    };
  }

  /** The end to write to. */
  public OutputStream writer() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        put(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] source, int offset, int length) throws IOException {
        put(source, offset, length);
      }

      @Override
      public void flush() throws IOException {
        requireReader();
      }

      @Override
      public void close() {
        closeWriter();
      }
    };
  }

  /** Makes further writes fail, and reads see the end. */
  public synchronized void closeReader() {
    readerClosed = true;
    size = 0;
    notifyAll();
  }

  /** Lets the reader see the end once it has read what is left. */
  public synchronized void closeWriter() {
    writerClosed = true;
    notifyAll();
  }

  private synchronized int take(byte[] target, int offset, int length) throws IOException {
    while (size == 0) {
      if (writerClosed || readerClosed) {
        return -1;
      }
      awaitChange();
    }
    int count = Math.min(length, Math.min(size, CAPACITY - start));
    System.arraycopy(ring, start, target, offset, count);
    start = (start + count) % CAPACITY;
    size -= count;
    notifyAll();
    return count;
  }

  private synchronized void put(byte[] source, int offset, int length) throws IOException {
    int written = 0;
    while (written < length) {
      requireReader();
      if (size == CAPACITY) {
        awaitChange();
        continue;
      }
      int end = (start + size) % CAPACITY;
      int count = Math.min(length - written, Math.min(CAPACITY - size, CAPACITY - end));
      System.arraycopy(source, offset + written, ring, end, count);
      size += count;
      written += count;
      notifyAll();
    }
  }

  private synchronized void requireReader() throws BrokenPipeException {
    if (readerClosed) {
      throw new BrokenPipeException();
    }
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
}
