package dev.bindersim.sdk.internal.database;

import android.database.Cursor;
import android.database.CursorWindow;
import org.jspecify.annotations.Nullable;

/** Copies rows from any cursor into a window. */
public final class WindowFiller {
  private WindowFiller() {}

  /** Fills the window with whole rows from {@code first} on (B49); the cursor ends where it was. */
  public static void fill(Cursor source, int first, CursorWindow window) {
    if (first < 0 || first >= source.getCount()) {
      return;
    }
    int resumeAt = source.getPosition();
    int columns = source.getColumnCount();
    window.clear();
    window.setStartPosition(first);
    window.setNumColumns(columns);
    int row = first;
    boolean onRow = source.moveToPosition(row);
    while (onRow && copyRow(source, columns, window, row++)) {
      onRow = source.moveToNext();
    }
    source.moveToPosition(resumeAt);
  }

  private static boolean copyRow(Cursor source, int columns, CursorWindow window, int row) {
    if (!window.allocRow()) {
      return false;
    }
    for (int column = 0; column < columns; column++) {
      if (!copyCell(source, window, row, column)) {
        window.freeLastRow();
        return false;
      }
    }
    return true;
  }

  /** A new row is all nulls, so a null needs no copying. */
  private static boolean copyCell(Cursor source, CursorWindow window, int row, int column) {
    return switch (source.getType(column)) {
      case Cursor.FIELD_TYPE_NULL -> true;
      case Cursor.FIELD_TYPE_INTEGER -> window.putLong(source.getLong(column), row, column);
      case Cursor.FIELD_TYPE_FLOAT -> window.putDouble(source.getDouble(column), row, column);
      case Cursor.FIELD_TYPE_BLOB -> {
        byte[] blob = source.getBlob(column);
        yield blob == null || window.putBlob(blob, row, column);
      }
      default -> {
        String text = source.getString(column);
        yield text == null || window.putString(text, row, column);
      }
    };
  }

  /** Whether the window holds the row. */
  public static boolean holds(@Nullable CursorWindow window, int row) {
    return window != null
        && row >= window.getStartPosition()
        && row - window.getStartPosition() < window.getNumRows();
  }
}
