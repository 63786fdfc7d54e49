package android.database.sqlite;

import android.database.AbstractWindowedCursor;
import android.database.CursorWindow;
import android.util.Log;
import dev.bindersim.sdk.internal.database.WindowFiller;
import dev.bindersim.sdk.internal.database.sqlite.Connection;
import org.jspecify.annotations.Nullable;

/** The rows of a query. It runs when first counted, and again for each new window (B49). */
public class SQLiteCursor extends AbstractWindowedCursor {
  private static final int UNCOUNTED = -1;

  private final SQLiteCursorDriver driver;
  private final SQLiteQuery query;
  private int count = UNCOUNTED;
  private int rowsInFirstWindow;
  private boolean forwardOnly;

  public SQLiteCursor(
      SQLiteDatabase database,
      SQLiteCursorDriver driver,
      @Nullable String editTable,
      SQLiteQuery query) {
    this(driver, editTable, query);
  }

  public SQLiteCursor(
      SQLiteCursorDriver driver, @Nullable String editTable, @Nullable SQLiteQuery query) {
    if (query == null) {
      throw new IllegalArgumentException("query object cannot be null");
    }
    this.driver = driver;
    this.query = query;
  }

  public SQLiteDatabase getDatabase() {
    return query.database;
  }

  @Override
  public boolean onMove(int oldPosition, int newPosition) {
    if (!WindowFiller.holds(mWindow, newPosition)) {
      load(newPosition);
    }
    return true;
  }

  @Override
  public int getCount() {
    if (count == UNCOUNTED) {
      load(0);
    }
    return count;
  }

  private void load(int row) {
    CursorWindow window = mWindow != null ? mWindow : new CursorWindow(query.database.getPath());
    mWindow = window;
    boolean counting = count == UNCOUNTED;
    int start = counting || forwardOnly ? row : Math.max(0, row - rowsInFirstWindow / 3);
    try {
      int seen = query.fill(new Connection.Fill(window, start, row, counting));
      if (counting) {
        count = seen;
        rowsInFirstWindow = window.getNumRows();
      }
    } catch (RuntimeException e) {
      closeWindow();
      throw e;
    }
  }

  /** Unlike other cursors, this one minds case, and the last of equal names wins. */
  @Override
  public int getColumnIndex(String name) {
    String bare = name.substring(name.lastIndexOf('.') + 1);
    if (bare.length() != name.length()) {
      Log.e("SQLiteCursor", "requesting column name with table name -- " + name);
    }
    int column = query.columns.length - 1;
    while (column >= 0 && !query.columns[column].equals(bare)) {
      column--;
    }
    return column;
  }

  @Override
  public String[] getColumnNames() {
    return query.columns;
  }

  @Override
  public void deactivate() {
    super.deactivate();
    driver.cursorDeactivated();
  }

  @Override
  public void close() {
    super.close();
    query.close();
    driver.cursorClosed();
  }

  @Override
  public boolean requery() {
    if (isClosed() || !query.database.isOpen()) {
      return false;
    }
    mPos = -1;
    count = UNCOUNTED;
    if (mWindow != null) {
      mWindow.clear();
    }
    driver.cursorRequeried(this);
    try {
      return super.requery();
    } catch (IllegalStateException e) {
      Log.w("SQLiteCursor", "requery() failed " + e.getMessage(), e);
      return false;
    }
  }

  @Override
  public void setWindow(@Nullable CursorWindow window) {
    count = UNCOUNTED;
    super.setWindow(window);
  }

  public void setSelectionArguments(String @Nullable [] selectionArgs) {
    driver.setBindArguments(selectionArgs);
  }

  public void setFillWindowForwardOnly(boolean forwardOnly) {
    this.forwardOnly = forwardOnly;
  }
}
