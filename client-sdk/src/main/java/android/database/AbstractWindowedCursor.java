package android.database;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A cursor that reads from a window, which it owns and which subclasses fill in {@code onMove}. */
public abstract class AbstractWindowedCursor extends AbstractCursor {
  protected @Nullable CursorWindow mWindow;

  public AbstractWindowedCursor() {}

  @Override
  public byte @Nullable [] getBlob(int column) {
    return checkedWindow().getBlob(mPos, column);
  }

  @Override
  public @Nullable String getString(int column) {
    return checkedWindow().getString(mPos, column);
  }

  @Override
  public void copyStringToBuffer(int column, CharArrayBuffer buffer) {
    checkedWindow().copyStringToBuffer(mPos, column, buffer);
  }

  @Override
  public short getShort(int column) {
    return checkedWindow().getShort(mPos, column);
  }

  @Override
  public int getInt(int column) {
    return checkedWindow().getInt(mPos, column);
  }

  @Override
  public long getLong(int column) {
    return checkedWindow().getLong(mPos, column);
  }

  @Override
  public float getFloat(int column) {
    return checkedWindow().getFloat(mPos, column);
  }

  @Override
  public double getDouble(int column) {
    return checkedWindow().getDouble(mPos, column);
  }

  @Override
  public int getType(int column) {
    return checkedWindow().getType(mPos, column);
  }

  @Override
  public boolean isNull(int column) {
    return checkedWindow().getType(mPos, column) == FIELD_TYPE_NULL;
  }

  public boolean isBlob(int column) {
    return getType(column) == FIELD_TYPE_BLOB;
  }

  public boolean isString(int column) {
    return getType(column) == FIELD_TYPE_STRING;
  }

  public boolean isLong(int column) {
    return getType(column) == FIELD_TYPE_INTEGER;
  }

  public boolean isFloat(int column) {
    return getType(column) == FIELD_TYPE_FLOAT;
  }

  private CursorWindow checkedWindow() {
    checkPosition();
    return requireNonNull(mWindow);
  }

  @Override
  protected void checkPosition() {
    super.checkPosition();
    if (!hasWindow()) {
      throw new StaleDataException(
          "Attempting to access a closed CursorWindow.Most probable cause: cursor is deactivated prior to calling this method.");
    }
  }

  @Override
  public @Nullable CursorWindow getWindow() {
    return mWindow;
  }

  public boolean hasWindow() {
    return mWindow != null;
  }

  /** Takes over the window, closing the previous one. */
  public void setWindow(@Nullable CursorWindow window) {
    replaceWindow(window);
  }

  protected void closeWindow() {
    replaceWindow(null);
  }

  private void replaceWindow(@Nullable CursorWindow next) {
    CursorWindow previous = mWindow;
    mWindow = next;
    if (previous != null && previous != next) {
      previous.close();
    }
  }

  @Override
  protected void onDeactivateOrClose() {
    super.onDeactivateOrClose();
    closeWindow();
  }
}
