package android.database;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows several cursors as one, each after the other. Null entries are skipped. */
public class MergeCursor extends AbstractCursor {
  private final List<Cursor> parts;
  private @Nullable Cursor current;

  public MergeCursor(Cursor[] cursors) {
    current = cursors[0];
    parts = Arrays.stream(cursors).filter(Objects::nonNull).toList();
    DataSetObserver rewinder =
        new DataSetObserver() {
          @Override
          public void onChanged() {
            mPos = -1;
          }

          @Override
          public void onInvalidated() {
            onChanged();
          }
        };
    parts.forEach(part -> part.registerDataSetObserver(rewinder));
  }

  @Override
  public int getCount() {
    int total = 0;
    for (Cursor part : parts) {
      total += part.getCount();
    }
    return total;
  }

  @Override
  public boolean onMove(int oldPosition, int newPosition) {
    int remaining = newPosition;
    for (Cursor part : parts) {
      if (remaining < part.getCount()) {
        current = part;
        return part.moveToPosition(remaining);
      }
      remaining -= part.getCount();
    }
    current = null;
    return false;
  }

  private Cursor current() {
    return requireNonNull(current);
  }

  @Override
  public String[] getColumnNames() {
    return current == null ? new String[0] : current.getColumnNames();
  }

  @Override
  public @Nullable String getString(int column) {
    return current().getString(column);
  }

  @Override
  public short getShort(int column) {
    return current().getShort(column);
  }

  @Override
  public int getInt(int column) {
    return current().getInt(column);
  }

  @Override
  public long getLong(int column) {
    return current().getLong(column);
  }

  @Override
  public float getFloat(int column) {
    return current().getFloat(column);
  }

  @Override
  public double getDouble(int column) {
    return current().getDouble(column);
  }

  @Override
  public byte @Nullable [] getBlob(int column) {
    return current().getBlob(column);
  }

  @Override
  public int getType(int column) {
    return current().getType(column);
  }

  @Override
  public boolean isNull(int column) {
    return current().isNull(column);
  }

  @Override
  public void deactivate() {
    parts.forEach(Cursor::deactivate);
    super.deactivate();
  }

  @Override
  public void close() {
    parts.forEach(Cursor::close);
    super.close();
  }

  @Override
  public boolean requery() {
    return parts.stream().allMatch(Cursor::requery);
  }

  @Override
  public void registerContentObserver(ContentObserver observer) {
    parts.forEach(part -> part.registerContentObserver(observer));
  }

  @Override
  public void unregisterContentObserver(ContentObserver observer) {
    parts.forEach(part -> part.unregisterContentObserver(observer));
  }

  @Override
  public void registerDataSetObserver(DataSetObserver observer) {
    parts.forEach(part -> part.registerDataSetObserver(observer));
  }

  @Override
  public void unregisterDataSetObserver(DataSetObserver observer) {
    parts.forEach(part -> part.unregisterDataSetObserver(observer));
  }
}
