package android.database;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;

/** Walks two cursors that are sorted by the same key, saying for each key which of them has it. */
// Android's class is both, and apps use it in for-each loops.
@SuppressWarnings("IterableAndIterator")
public final class CursorJoiner
    implements Iterator<CursorJoiner.Result>, Iterable<CursorJoiner.Result> {
  private static final Comparator<String> KEY_ORDER =
      Comparator.nullsFirst(Comparator.naturalOrder());

  private final Side left;
  private final Side right;

  /** Which of the cursors is on a row with the current key. */
  public enum Result {
    RIGHT,
    LEFT,
    BOTH
  }

  public CursorJoiner(
      Cursor leftCursor, String[] leftColumns, Cursor rightCursor, String[] rightColumns) {
    if (leftColumns.length != rightColumns.length) {
      throw new IllegalArgumentException(
          "you must have the same number of columns on the left and right, "
              + leftColumns.length
              + " != "
              + rightColumns.length);
    }
    left = new Side(leftCursor, leftColumns);
    right = new Side(rightCursor, rightColumns);
  }

  @Override
  public Iterator<Result> iterator() {
    return this;
  }

  @Override
  public boolean hasNext() {
    return left.hasMore() || right.hasMore();
  }

  @Override
  public Result next() {
    if (!hasNext()) {
      throw new IllegalStateException("you must only call next() when hasNext() is true");
    }
    boolean onLeft = left.advance();
    boolean onRight = right.advance();
    int order =
        onLeft && onRight
            ? Arrays.compare(left.key(), right.key(), KEY_ORDER)
            : Boolean.compare(onRight, onLeft);
    left.reported = order <= 0;
    right.reported = order >= 0;
    if (order == 0) {
      return Result.BOTH;
    }
    return order < 0 ? Result.LEFT : Result.RIGHT;
  }

  @Override
  public void remove() {
    throw new UnsupportedOperationException("not implemented");
  }

  private static final class Side {
    final Cursor cursor;
    final int[] keyColumns;

    /** Whether the current row has been reported, so that the next step leaves it. */
    boolean reported;

    Side(Cursor cursor, String[] names) {
      this.cursor = cursor;
      cursor.moveToFirst();
      keyColumns = Arrays.stream(names).mapToInt(cursor::getColumnIndexOrThrow).toArray();
    }

    boolean hasMore() {
      return reported ? !cursor.isLast() : !cursor.isAfterLast();
    }

    boolean advance() {
      return reported ? cursor.moveToNext() : !cursor.isAfterLast();
    }

    String[] key() {
      return Arrays.stream(keyColumns).mapToObj(cursor::getString).toArray(String[]::new);
    }
  }
}
