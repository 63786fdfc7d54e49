package android.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CursorsTest {
  private static MatrixCursor keys(String... keys) {
    MatrixCursor cursor = new MatrixCursor(new String[] {"key"});
    for (String key : keys) {
      cursor.newRow().add(key);
    }
    return cursor;
  }

  @Test
  void movesStopJustOutsideTheRows() {
    Cursor cursor = keys("a", "b");
    assertThat(cursor.isBeforeFirst()).isTrue();
    assertThat(cursor.move(9)).isFalse();
    assertThat(cursor.getPosition()).isEqualTo(2);
    assertThat(cursor.moveToPrevious() && cursor.isLast()).isTrue();
    assertThat(cursor.move(-9)).isFalse();
    assertThat(cursor.getPosition()).isEqualTo(-1);
    assertThat(keys().isLast()).isFalse();
  }

  @Test
  void matrixConvertsAndChecksItsRows() {
    MatrixCursor cursor = new MatrixCursor(new String[] {"a", "b", "c"});
    cursor.newRow().add("12").add("c", 2.5).add("unknown", 1);
    assertThatThrownBy(() -> cursor.getInt(0)).hasMessage("Before first row.");
    cursor.moveToFirst();
    assertThat(cursor.getInt(cursor.getColumnIndex("t.A"))).isEqualTo(12);
    assertThat(cursor.getType(1)).isEqualTo(Cursor.FIELD_TYPE_NULL);
    assertThat(cursor.getLong(2)).isEqualTo(2);
    assertThatThrownBy(() -> cursor.addRow(new Object[1]))
        .hasMessage("columnNames.length = 3, columnValues.length = 1");
    assertThatThrownBy(() -> cursor.addRow(List.of(1)))
        .hasMessage("columnValues.size() < columnNames.length");
    assertThatThrownBy(() -> cursor.getColumnIndexOrThrow("x"))
        .hasMessage("column 'x' does not exist. Available columns: [a, b, c]");
    assertThat(DatabaseUtils.dumpCurrentRowToString(cursor))
        .isEqualTo("0 {\n   a=12\n   b=null\n   c=2.5\n}\n");
  }

  @Test
  void mergeRunsThroughItsPartsAndClosesThem() {
    Cursor last = keys("c");
    Cursor merged = new MergeCursor(new Cursor[] {keys("a", "b"), null, keys(), last});
    List<String> seen = new ArrayList<>();
    while (merged.moveToNext()) {
      seen.add(merged.getString(0));
    }
    merged.close();
    assertThat(seen).containsExactly("a", "b", "c");
    assertThat(last.isClosed()).isTrue();
  }

  @Test
  void joinerSaysWhichSideHasEachKey() {
    String[] key = {"key"};
    List<String> sides = new ArrayList<>();
    for (CursorJoiner.Result side :
        new CursorJoiner(keys("a", "b", "d"), key, keys("b", "c", "e", "f"), key)) {
      sides.add(side.name());
    }
    assertThat(sides).containsExactly("LEFT", "BOTH", "RIGHT", "LEFT", "RIGHT", "RIGHT");
  }
}
