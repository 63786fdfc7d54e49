package dev.bindersim.sdk.internal.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.database.Cursor;
import android.database.CursorWindowAllocationException;
import android.database.sqlite.SQLiteException;
import android.os.Parcel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a cursor window: fixed-size slots, and a heap for text and blobs. Both are flat
 * bytes, so a window crosses processes with no work for each cell. Space is charged as Android 13
 * charges it, 16 bytes a cell plus the value rounded up to 4, so the same rows fit.
 *
 * <p>Rows are counted from the window's start. Not thread-safe.
 */
public final class WindowCells {
  private static final int CHARGE_PER_CELL = 16;

  /** A type byte, then the number itself or a heap offset and length. */
  private static final int SLOT_BYTES = 9;

  private final int capacity;
  private final boolean readOnly;
  private ByteBuffer slots;
  private byte[] heap;
  private int heapUsed;
  private int rows;
  private int columns;

  public WindowCells(int capacity) {
    this(capacity, false, new byte[0], new byte[0]);
  }

  private WindowCells(int capacity, boolean readOnly, byte[] slots, byte[] heap) {
    this.capacity = capacity;
    this.readOnly = readOnly;
    this.slots = ByteBuffer.wrap(slots).order(ByteOrder.LITTLE_ENDIAN);
    this.heap = heap;
  }

  /** Reads what {@link #writeTo} wrote. A received window cannot be changed. */
  public static WindowCells readFrom(Parcel parcel) {
    int rows = parcel.readInt();
    int columns = parcel.readInt();
    byte[] slots = parcel.readBlob();
    byte[] heap = parcel.readBlob();
    if (slots == null
        || heap == null
        || rows < 0
        || columns < 0
        || (long) rows * columns * SLOT_BYTES != slots.length) {
      throw new CursorWindowAllocationException(
          "Could not create CursorWindow from Parcel: its sizes do not agree.");
    }
    WindowCells cells = new WindowCells(0, true, slots, heap);
    cells.rows = rows;
    cells.columns = columns;
    cells.heapUsed = heap.length;
    return cells;
  }

  public void writeTo(Parcel parcel) {
    parcel.writeInt(rows);
    parcel.writeInt(columns);
    parcel.writeBlob(slots.array(), 0, rows * columns * SLOT_BYTES);
    parcel.writeBlob(heap, 0, heapUsed);
  }

  public int rows() {
    return rows;
  }

  public void clear() {
    if (!readOnly) {
      rows = 0;
      columns = 0;
      heapUsed = 0;
    }
  }

  /** The width can be set once between clears. */
  public boolean setColumns(int count) {
    boolean fixed = columns > 0 || rows > 0;
    if (readOnly || count < 0 || (fixed && count != columns)) {
      return false;
    }
    columns = count;
    return true;
  }

  /** Adds a row of nulls if there is room for it. */
  public boolean addRow() {
    if (!hasRoom((long) columns * CHARGE_PER_CELL)) {
      return false;
    }
    int start = rows * columns * SLOT_BYTES;
    int end = start + columns * SLOT_BYTES;
    if (end > slots.capacity()) {
      slots = ByteBuffer.wrap(grown(slots.array(), end)).order(ByteOrder.LITTLE_ENDIAN);
    }
    Arrays.fill(slots.array(), start, end, (byte) Cursor.FIELD_TYPE_NULL);
    rows++;
    return true;
  }

  public void removeLastRow() {
    if (!readOnly && rows > 0) {
      rows--;
    }
  }

  public boolean putNull(int row, int column) {
    return put(row, column, Cursor.FIELD_TYPE_NULL, 0);
  }

  public boolean putLong(int row, int column, long value) {
    return put(row, column, Cursor.FIELD_TYPE_INTEGER, value);
  }

  public boolean putDouble(int row, int column, double value) {
    return put(row, column, Cursor.FIELD_TYPE_FLOAT, Double.doubleToRawLongBits(value));
  }

  public boolean putBlob(int row, int column, byte[] value) {
    return putBytes(row, column, Cursor.FIELD_TYPE_BLOB, value, value.length);
  }

  /** Text is stored with a terminating zero, which {@link #getBlob} shows as Android's does. */
  public boolean putString(int row, int column, String value) {
    byte[] text = value.getBytes(UTF_8);
    return putBytes(row, column, Cursor.FIELD_TYPE_STRING, text, text.length + 1);
  }

  private boolean putBytes(int row, int column, int type, byte[] value, int length) {
    long aligned = (length + 3L) & ~3L;
    if (!hasRoom(aligned) || !put(row, column, type, ((long) heapUsed << 32) | length)) {
      return false;
    }
    int end = heapUsed + (int) aligned;
    if (end > heap.length) {
      heap = grown(heap, end);
    }
    System.arraycopy(value, 0, heap, heapUsed, value.length);
    Arrays.fill(heap, heapUsed + value.length, end, (byte) 0);
    heapUsed = end;
    return true;
  }

  private boolean put(int row, int column, int type, long payload) {
    if (readOnly || !has(row, column)) {
      return false;
    }
    int slot = slot(row, column);
    slots.put(slot, (byte) type).putLong(slot + 1, payload);
    return true;
  }

  /** A cell outside the window counts as null here, though reading it throws. */
  public int type(int row, int column) {
    return has(row, column) ? slots.get(slot(row, column)) : Cursor.FIELD_TYPE_NULL;
  }

  public long getLong(int row, int column) {
    int slot = slot(row, column);
    long payload = slots.getLong(slot + 1);
    return switch (slots.get(slot)) {
      case Cursor.FIELD_TYPE_INTEGER -> payload;
      case Cursor.FIELD_TYPE_FLOAT -> (long) Double.longBitsToDouble(payload);
      case Cursor.FIELD_TYPE_STRING -> FieldValues.parseLong(text(payload));
      case Cursor.FIELD_TYPE_NULL -> 0;
      default -> throw inconvertible("Unable to convert BLOB to long");
    };
  }

  public double getDouble(int row, int column) {
    int slot = slot(row, column);
    long payload = slots.getLong(slot + 1);
    return switch (slots.get(slot)) {
      case Cursor.FIELD_TYPE_INTEGER -> (double) payload;
      case Cursor.FIELD_TYPE_FLOAT -> Double.longBitsToDouble(payload);
      case Cursor.FIELD_TYPE_STRING -> FieldValues.parseDouble(text(payload));
      case Cursor.FIELD_TYPE_NULL -> 0;
      default -> throw inconvertible("Unable to convert BLOB to double");
    };
  }

  public @Nullable String getString(int row, int column) {
    int slot = slot(row, column);
    long payload = slots.getLong(slot + 1);
    return switch (slots.get(slot)) {
      case Cursor.FIELD_TYPE_INTEGER -> Long.toString(payload);
      case Cursor.FIELD_TYPE_FLOAT -> FieldValues.format(Double.longBitsToDouble(payload));
      case Cursor.FIELD_TYPE_STRING -> text(payload);
      case Cursor.FIELD_TYPE_NULL -> null;
      default -> throw inconvertible("Unable to convert BLOB to string");
    };
  }

  public byte @Nullable [] getBlob(int row, int column) {
    int slot = slot(row, column);
    long payload = slots.getLong(slot + 1);
    int offset = (int) (payload >>> 32);
    return switch (slots.get(slot)) {
      case Cursor.FIELD_TYPE_INTEGER -> throw inconvertible("INTEGER data in nativeGetBlob ");
      case Cursor.FIELD_TYPE_FLOAT -> throw inconvertible("FLOAT data in nativeGetBlob ");
      case Cursor.FIELD_TYPE_NULL -> null;
      default -> {
        // The numbers may come from another process: they must not size an allocation unchecked.
        Objects.checkFromIndexSize(offset, (int) payload, heapUsed);
        yield Arrays.copyOfRange(heap, offset, offset + (int) payload);
      }
    };
  }

  private String text(long payload) {
    return new String(heap, (int) (payload >>> 32), (int) payload - 1, UTF_8);
  }

  private boolean has(int row, int column) {
    return row >= 0 && row < rows && column >= 0 && column < columns;
  }

  private int slot(int row, int column) {
    if (!has(row, column)) {
      throw new IllegalStateException(
          "Couldn't read row "
              + row
              + ", col "
              + column
              + " from CursorWindow.  Make sure the Cursor is initialized correctly before accessing data from it.");
    }
    return (row * columns + column) * SLOT_BYTES;
  }

  private boolean hasRoom(long bytes) {
    return !readOnly && (long) rows * columns * CHARGE_PER_CELL + heapUsed + bytes <= capacity;
  }

  private byte[] grown(byte[] array, int needed) {
    return Arrays.copyOf(
        array, (int) Math.min(capacity, Math.max(needed, array.length * 4L + 256)));
  }

  private static SQLiteException inconvertible(String problem) {
    return new SQLiteException("unknown error (code 0 SQLITE_OK): " + problem);
  }
}
