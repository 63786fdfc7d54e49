package android.database;

import android.database.sqlite.SQLiteClosable;
import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.database.WindowCells;
import org.jspecify.annotations.Nullable;

/** A run of consecutive rows, 2 MiB at most unless another size is given (B47). */
public class CursorWindow extends SQLiteClosable implements Parcelable {
  private static final int DEFAULT_SIZE_BYTES = 2 * 1024 * 1024;

  public static final Parcelable.Creator<CursorWindow> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public CursorWindow createFromParcel(Parcel source) {
          int start = source.readInt();
          CursorWindow window = new CursorWindow(source.readString(), WindowCells.readFrom(source));
          window.start = start;
          return window;
        }

        @Override
        public CursorWindow[] newArray(int size) {
          return new CursorWindow[size];
        }
      };

  private final String name;
  private @Nullable WindowCells cells;
  private int start;

  public CursorWindow(@Nullable String name) {
    this(name, DEFAULT_SIZE_BYTES);
  }

  public CursorWindow(@Nullable String name, long windowSizeBytes) {
    this(name, allocate(windowSizeBytes));
  }

  public CursorWindow(boolean localWindow) {
    this(null, DEFAULT_SIZE_BYTES);
  }

  private CursorWindow(@Nullable String name, WindowCells cells) {
    this.name = name == null || name.isEmpty() ? "<unnamed>" : name;
    this.cells = cells;
  }

  private static WindowCells allocate(long sizeBytes) {
    if (sizeBytes < 0) {
      throw new IllegalArgumentException("Window size cannot be less than 0");
    }
    return new WindowCells((int) Math.min(sizeBytes, Integer.MAX_VALUE));
  }

  public static CursorWindow newFromParcel(Parcel parcel) {
    return CREATOR.createFromParcel(parcel);
  }

  private WindowCells cells() {
    WindowCells open = cells;
    if (open == null) {
      throw new IllegalStateException("attempt to re-open an already-closed object: " + this);
    }
    return open;
  }

  public String getName() {
    return name;
  }

  public void clear() {
    cells().clear();
    start = 0;
  }

  public int getStartPosition() {
    return start;
  }

  public void setStartPosition(int position) {
    start = position;
  }

  public int getNumRows() {
    return cells().rows();
  }

  public boolean setNumColumns(int count) {
    return cells().setColumns(count);
  }

  public boolean allocRow() {
    return cells().addRow();
  }

  public void freeLastRow() {
    cells().removeLastRow();
  }

  public int getType(int row, int column) {
    return cells().type(row - start, column);
  }

  public boolean isNull(int row, int column) {
    return getType(row, column) == Cursor.FIELD_TYPE_NULL;
  }

  public boolean isBlob(int row, int column) {
    return isNull(row, column) || getType(row, column) == Cursor.FIELD_TYPE_BLOB;
  }

  public boolean isString(int row, int column) {
    return isNull(row, column) || getType(row, column) == Cursor.FIELD_TYPE_STRING;
  }

  public boolean isLong(int row, int column) {
    return getType(row, column) == Cursor.FIELD_TYPE_INTEGER;
  }

  public boolean isFloat(int row, int column) {
    return getType(row, column) == Cursor.FIELD_TYPE_FLOAT;
  }

  public byte @Nullable [] getBlob(int row, int column) {
    return cells().getBlob(row - start, column);
  }

  public @Nullable String getString(int row, int column) {
    return cells().getString(row - start, column);
  }

  public void copyStringToBuffer(int row, int column, @Nullable CharArrayBuffer buffer) {
    if (buffer == null) {
      throw new IllegalArgumentException("CharArrayBuffer should not be null");
    }
    buffer.fill(cells().getString(row - start, column));
  }

  public long getLong(int row, int column) {
    return cells().getLong(row - start, column);
  }

  public int getInt(int row, int column) {
    return (int) getLong(row, column);
  }

  public short getShort(int row, int column) {
    return (short) getLong(row, column);
  }

  public double getDouble(int row, int column) {
    return cells().getDouble(row - start, column);
  }

  public float getFloat(int row, int column) {
    return (float) getDouble(row, column);
  }

  public boolean putBlob(byte[] value, int row, int column) {
    return cells().putBlob(row - start, column, value);
  }

  public boolean putString(String value, int row, int column) {
    return cells().putString(row - start, column, value);
  }

  public boolean putLong(long value, int row, int column) {
    return cells().putLong(row - start, column, value);
  }

  public boolean putDouble(double value, int row, int column) {
    return cells().putDouble(row - start, column, value);
  }

  public boolean putNull(int row, int column) {
    return cells().putNull(row - start, column);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  /** A window sent as a return value gives up one reference. */
  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    WindowCells contents = cells();
    parcel.writeInt(start);
    parcel.writeString(name);
    contents.writeTo(parcel);
    if ((flags & PARCELABLE_WRITE_RETURN_VALUE) != 0) {
      releaseReference();
    }
  }

  @Override
  protected void onAllReferencesReleased() {
    cells = null;
  }

  @Override
  public String toString() {
    return name + " {" + Integer.toHexString(System.identityHashCode(cells)) + "}";
  }
}
