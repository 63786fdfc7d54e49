package dev.bindersim.sdk.internal.binder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.BadParcelableException;
import android.os.IBinder;
import android.os.Parcel;
import com.google.protobuf.ByteString;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parcel's bytes, and by offset the things in it that are not bytes: binders, descriptors, which
 * it owns, and large blobs. Reading past the end gives zero or null, as on Android.
 */
public final class ParcelData {
  /** Far above the 1 MB that can cross, since apps also use parcels to store values. */
  private static final int MAX_BYTES = 256 << 20;

  private static final int OBJECT_BYTES = 24;
  private static final int BINDER_BYTES = OBJECT_BYTES + Integer.BYTES;
  private static final int MAX_INLINE_BLOB_BYTES = 16 << 10;
  private static final byte[] EMPTY = {};

  private static volatile @Nullable Function<Parcel, ParcelData> access;

  private byte[] bytes = EMPTY;
  private int size;
  private int position;
  private @Nullable TreeMap<Integer, Object> attachments;
  private String label = "";

  /** Lets the runtime into a parcel without a public method that Android's class lacks. */
  public static void reachThrough(Function<Parcel, ParcelData> field) {
    access = field;
  }

  public static ParcelData of(Parcel parcel) {
    return requireNonNull(access).apply(parcel);
  }

  public int size() {
    return size;
  }

  public int position() {
    return position;
  }

  public int available() {
    return Math.max(size - position, 0);
  }

  public int capacity() {
    return bytes.length;
  }

  /** Names the transaction, for traces and for telling who waits for whom. */
  public void label(String name) {
    label = name;
  }

  String label() {
    return label;
  }

  public void seek(int newPosition) {
    if (newPosition < 0) {
      throw new IllegalArgumentException("negative parcel position " + newPosition);
    }
    position = newPosition;
  }

  public void reserve(int capacity) {
    if (capacity < 0 || capacity > MAX_BYTES) {
      throw new BadParcelableException("a parcel holds at most " + (MAX_BYTES >> 20) + " MiB");
    }
    if (capacity > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(MAX_BYTES, Math.max(capacity, 2 * bytes.length + 256)));
    }
  }

  public void resize(int newSize) {
    reserve(newSize);
    if (newSize < size) {
      Arrays.fill(bytes, newSize, size, (byte) 0);
      drop(newSize, size);
    }
    size = newSize;
    position = Math.min(position, size);
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  ByteString toByteString() {
    return ByteString.copyFrom(bytes, 0, size);
  }

  /** Takes the array as the whole contents. */
  void adopt(byte[] contents) {
    resize(0);
    bytes = contents;
    size = contents.length;
  }

  public SortedMap<Integer, Object> attachments() {
    return attachments == null ? Collections.emptySortedMap() : attachments;
  }

  void attach(int offset, Object attachment) {
    if (attachments == null) {
      attachments = new TreeMap<>();
    }
    attachments.put(offset, attachment);
  }

  public boolean hasDescriptors(int offset, int length) {
    for (Object attachment : attachments().subMap(offset, offset + length).values()) {
      if (attachment instanceof FileDescriptor) {
        return true;
      }
    }
    return false;
  }

  public void append(ParcelData source, int offset, int length) {
    if (offset < 0 || length < 0 || length > source.size - offset) {
      throw new IllegalArgumentException(
          "range " + offset + "+" + length + " lies outside the parcel");
    }
    Map<Integer, Object> carried =
        new TreeMap<>(source.attachments().subMap(offset, offset + length));
    int shift = position - offset;
    writeUnpadded(source.bytes, offset, length);
    for (Map.Entry<Integer, Object> entry : carried.entrySet()) {
      Object value = entry.getValue();
      attach(entry.getKey() + shift, value instanceof FileDescriptor fd ? duplicate(fd) : value);
    }
  }

  public void writeUnpadded(byte[] source, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, source.length);
    int at = claim(length);
    System.arraycopy(source, offset, bytes, at, length);
  }

  public void writeInt(int value) {
    int at = claim(Integer.BYTES);
    for (int i = 0; i < Integer.BYTES; i++) {
      bytes[at + i] = (byte) (value >> (8 * i));
    }
  }

  public int readInt() {
    int at = take(Integer.BYTES);
    return at < 0 ? 0 : charAt(at) | (charAt(at + 2) << 16);
  }

  public void writeLong(long value) {
    writeInt((int) value);
    writeInt((int) (value >> 32));
  }

  public long readLong() {
    return available() < Long.BYTES
        ? 0
        : Integer.toUnsignedLong(readInt()) | ((long) readInt() << 32);
  }

  /** Reads how many elements follow; -1 for null, or for more than the rest could hold. */
  public int readCount() {
    int count = readInt();
    return count < 0 || count > available() / Integer.BYTES ? -1 : count;
  }

  public void writeUtf16(@Nullable String text) {
    writeInt(text == null ? -1 : text.length());
    if (text != null) {
      int at = claimPadded(2L * text.length(), 2);
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        bytes[at++] = (byte) c;
        bytes[at++] = (byte) (c >> 8);
      }
    }
  }

  public @Nullable String readUtf16() {
    int length = readInt();
    int at = length < 0 ? -1 : take(padded(2L * length + 2));
    if (at < 0) {
      return null;
    }
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) {
      chars[i] = charAt(at + 2 * i);
    }
    return new String(chars);
  }

  public void writeUtf8(@Nullable String text) {
    byte[] encoded = text == null ? null : text.getBytes(UTF_8);
    writeRun(encoded, 0, encoded == null ? 0 : encoded.length, 1);
  }

  public @Nullable String readUtf8() {
    byte[] encoded = readRun(1);
    return encoded == null ? null : new String(encoded, UTF_8);
  }

  public void writeBytes(byte @Nullable [] source, int offset, int length) {
    writeRun(source, offset, length, 0);
  }

  public byte @Nullable [] readBytes() {
    return readRun(0);
  }

  public void writeBlob(byte @Nullable [] source, int offset, int length) {
    if (source == null || length <= MAX_INLINE_BLOB_BYTES) {
      writeBytes(source, offset, length);
    } else {
      writeObject(ByteString.copyFrom(source, offset, length), OBJECT_BYTES);
    }
  }

  public byte @Nullable [] readBlob() {
    if (attachments().get(position) instanceof ByteString blob) {
      take(OBJECT_BYTES);
      return blob.toByteArray();
    }
    return readBytes();
  }

  public void writeBinder(@Nullable IBinder binder) {
    writeObject(binder, BINDER_BYTES);
  }

  public @Nullable IBinder readBinder() {
    return attachments().get(take(BINDER_BYTES)) instanceof IBinder binder ? binder : null;
  }

  public void writeDescriptor(FileDescriptor fd) {
    writeObject(duplicate(fd), OBJECT_BYTES);
  }

  public @Nullable FileDescriptor readDescriptor() {
    return attachments().get(take(OBJECT_BYTES)) instanceof FileDescriptor fd
        ? duplicate(fd)
        : null;
  }

  private void writeObject(@Nullable Object object, int room) {
    int at = claimPadded(0, room);
    if (object != null) {
      attach(at, object);
    }
  }

  private void writeRun(byte @Nullable [] source, int offset, int length, int terminator) {
    if (source == null) {
      writeInt(-1);
      return;
    }
    Objects.checkFromIndexSize(offset, length, source.length);
    writeInt(length);
    int at = claimPadded(length, terminator);
    System.arraycopy(source, offset, bytes, at, length);
  }

  private byte @Nullable [] readRun(int terminator) {
    int length = readInt();
    int at = length < 0 ? -1 : take(padded((long) length + terminator));
    return at < 0 ? null : Arrays.copyOfRange(bytes, at, at + length);
  }

  private char charAt(int at) {
    return (char) ((bytes[at] & 0xff) | (bytes[at + 1] << 8));
  }

  /** Makes room for content followed by at least this many zeros, up to a multiple of four. */
  private int claimPadded(long contentBytes, int zeros) {
    int at = claim(padded(contentBytes + zeros));
    Arrays.fill(bytes, at + (int) contentBytes, position, (byte) 0);
    return at;
  }

  /** Moves over room to write in, and returns where it starts. */
  private int claim(long length) {
    int at = position;
    reserve((int) Math.min(at + length, Integer.MAX_VALUE));
    position += (int) length;
    drop(at, position);
    size = Math.max(size, position);
    return at;
  }

  /** Moves over bytes to read, and returns where they start; -1 if there are too few. */
  private int take(long length) {
    if (length > size - (long) position) {
      return -1;
    }
    position += (int) length;
    return position - (int) length;
  }

  private void drop(int from, int to) {
    if (attachments != null && from < size) {
      SortedMap<Integer, Object> overwritten = attachments.subMap(from, to);
      for (Object attachment : overwritten.values()) {
        if (attachment instanceof FileDescriptor fd) {
          Descriptors.close(fd);
        }
      }
      overwritten.clear();
    }
  }

  private static long padded(long length) {
    return (length + 3) & ~3L;
  }

  private static FileDescriptor duplicate(FileDescriptor fd) {
    try {
      return Descriptors.dup(fd);
    } catch (IOException e) {
      throw new UncheckedIOException("Bad file descriptor", e);
    }
  }
}
