package dev.bindersim.cli.internal.remote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A frame of adb's shell protocol, which {@code bindersim shell} speaks to its cluster too. */
public record Frame(int kind, byte[] data) {
  public static final int STDIN = 0;
  public static final int STDOUT = 1;
  public static final int STDERR = 2;
  public static final int EXIT = 3;
  public static final int STDIN_CLOSED = 4;
  public static final int WINDOW_SIZE = 5;

  /** Not adb's: asks for standard input, which a command that does not read it leaves alone. */
  public static final int STDIN_WANTED = 64;

  private static final int HEADER_BYTES = 5;
  private static final int MAX_BYTES = 1024 * 1024;

  /** A frame without data. */
  public Frame(int kind) {
    this(kind, new byte[0]);
  }

  /**
   * Reads the next frame.
   *
   * @throws EOFException if the stream ends first
   */
  public static Frame read(InputStream input) throws IOException {
    byte[] header = input.readNBytes(HEADER_BYTES);
    if (header.length < HEADER_BYTES) {
      throw new EOFException();
    }
    int length = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(1);
    if (length < 0 || length > MAX_BYTES) {
      throw new ProtocolException("a shell frame is over " + MAX_BYTES + " bytes");
    }
    byte[] data = input.readNBytes(length);
    if (data.length < length) {
      throw new EOFException();
    }
    return new Frame(Byte.toUnsignedInt(header[0]), data);
  }

  /** Writes the frame in one piece. */
  public void writeTo(OutputStream output) throws IOException {
    output.write(
        ByteBuffer.allocate(HEADER_BYTES + data.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) kind)
            .putInt(data.length)
            .put(data)
            .array());
  }
}
