package android.database;

import dev.bindersim.sdk.internal.database.WindowFiller;
import org.jspecify.annotations.Nullable;

/** Lets any cursor supply windows. */
public class CrossProcessCursorWrapper extends CursorWrapper implements CrossProcessCursor {
  public CrossProcessCursorWrapper(Cursor cursor) {
    super(cursor);
  }

  @Override
  public void fillWindow(int position, CursorWindow window) {
    if (mCursor instanceof CrossProcessCursor windowed) {
      windowed.fillWindow(position, window);
    } else {
      WindowFiller.fill(mCursor, position, window);
    }
  }

  @Override
  public @Nullable CursorWindow getWindow() {
    return mCursor instanceof CrossProcessCursor windowed ? windowed.getWindow() : null;
  }

  @Override
  public boolean onMove(int oldPosition, int newPosition) {
    return !(mCursor instanceof CrossProcessCursor windowed)
        || windowed.onMove(oldPosition, newPosition);
  }
}
