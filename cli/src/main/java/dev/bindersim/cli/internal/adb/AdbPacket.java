package dev.bindersim.cli.internal.adb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One packet of adb's transport protocol. */
public record AdbPacket(int command, int first, int second, byte[] payload) {
  // Four ASCII letters each, read as a little-endian number.
  public static final int CNXN = 0x4e584e43;
  public static final int AUTH = 0x48545541;
  public static final int OPEN = 0x4e45504f;
  public static final int OKAY = 0x59414b4f;
  public static final int WRTE = 0x45545257;
  public static final int CLSE = 0x45534c43;

  private static final int HEADER_BYTES = 24;

  /** A packet without a payload. */
  public AdbPacket(int command, int first, int second) {
    this(command, first, second, new byte[0]);
  }

  /**
   * Reads the next packet. The checksum is not verified, since current hosts send none.
   *
   * @throws ProtocolException if it is no packet, or its payload is over {@code maxPayload}
   */
  public static AdbPacket read(InputStream input, int maxPayload) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(readExactly(input, HEADER_BYTES));
    header.order(ByteOrder.LITTLE_ENDIAN);
    int command = header.getInt(0);
    long length = Integer.toUnsignedLong(header.getInt(12));
    if (header.getInt(20) != ~command) {
      throw new ProtocolException("not an adb packet");
    }
    if (length > maxPayload) {
      throw new ProtocolException(
          "a packet of " + length + " bytes is over the limit of " + maxPayload);
    }
    return new AdbPacket(
        command, header.getInt(4), header.getInt(8), readExactly(input, (int) length));
  }

  /** The packet as it goes on the wire. */
  public byte[] encode() {
    int checksum = 0;
    for (byte value : payload) {
      checksum += Byte.toUnsignedInt(value);
    }
    return ByteBuffer.allocate(HEADER_BYTES + payload.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(command)
        .putInt(first)
        .putInt(second)
        .putInt(payload.length)
        .putInt(checksum)
        .putInt(~command)
        .put(payload)
        .array();
  }

  /** The payload as text, without the NULs that end it. */
  public String text() {
    int end = payload.length;
    while (end > 0 && payload[end - 1] == 0) {
      end--;
    }
    return new String(payload, 0, end, UTF_8);
  }

  static byte[] readExactly(InputStream input, int length) throws IOException {
    byte[] bytes = input.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }
}
