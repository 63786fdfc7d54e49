package dev.bindersim.server.internal.pm.apk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A stretch of little-endian data. Any read outside it is a {@link FormatException}. */
final class Bytes {
  private final ByteBuffer buffer;

  /** Where the {@code next} methods read. */
  private int position;

  Bytes(ByteBuffer buffer) {
    this.buffer = buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  Bytes(byte[] bytes) {
    this(ByteBuffer.wrap(bytes));
  }

  int size() {
    return buffer.limit();
  }

  int u8(long offset) {
    return buffer.get(checked(offset, 1)) & 0xff;
  }

  int u16(long offset) {
    return buffer.getShort(checked(offset, 2)) & 0xffff;
  }

  int i32(long offset) {
    return buffer.getInt(checked(offset, 4));
  }

  long u32(long offset) {
    return Integer.toUnsignedLong(i32(offset));
  }

  long i64(long offset) {
    return buffer.getLong(checked(offset, 8));
  }

  Bytes slice(long offset, long length) {
    return new Bytes(buffer.slice(checked(offset, length), (int) length));
  }

  Bytes from(long offset) {
    return slice(offset, size() - offset);
  }

  ByteBuffer asBuffer() {
    return buffer.duplicate();
  }

  byte[] toArray() {
    byte[] copy = new byte[size()];
    buffer.get(0, copy);
    return copy;
  }

  boolean hasNext() {
    return position < size();
  }

  int nextInt() {
    position += 4;
    return i32(position - 4);
  }

  /** Reads a 32-bit length and that many bytes. */
  Bytes nextPrefixed() {
    int length = nextInt();
    Bytes part = slice(position, length);
    position += length;
    return part;
  }

  Bytes rest() {
    return from(position);
  }

  private int checked(long offset, long length) {
    if (offset < 0 || length < 0 || length > size() || offset > size() - length) {
      throw new FormatException("it is truncated, or points beyond its end");
    }
    return (int) offset;
  }
}
