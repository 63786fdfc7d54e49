package android.database;

import org.jspecify.annotations.Nullable;

/** A cursor that can supply its rows in windows, which is how they reach another process. */
public interface CrossProcessCursor extends Cursor {
  /** Returns a window that is already filled, or null if the cursor keeps none. */
  @Nullable CursorWindow getWindow();

  void fillWindow(int position, CursorWindow window);

  /** Called before the position changes; false cancels the move. */
  boolean onMove(int oldPosition, int newPosition);
}
