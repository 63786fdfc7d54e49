package android.database;

import static java.util.Objects.requireNonNull;

import dev.bindersim.sdk.internal.database.FieldValues;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cursor over rows of objects that grows as rows are added. */
public class MatrixCursor extends AbstractCursor {
  private final String[] names;
  private final List<@Nullable Object[]> rows;

  public MatrixCursor(String[] columnNames, int initialCapacity) {
    names = requireNonNull(columnNames);
    rows = new ArrayList<>(Math.max(initialCapacity, 1));
  }

  public MatrixCursor(String[] columnNames) {
    this(columnNames, 16);
  }

  /** Adds a row of nulls and returns a builder that fills it. */
  public RowBuilder newRow() {
    Object[] row = new Object[names.length];
    rows.add(row);
    return new RowBuilder(row);
  }

  public void addRow(@Nullable Object[] values) {
    if (values.length != names.length) {
      throw wrongWidth("length", values.length);
    }
    rows.add(values.clone());
  }

  public void addRow(Iterable<?> values) {
    if (values instanceof ArrayList<?> list && list.size() != names.length) {
      throw wrongWidth("size()", list.size());
    }
    Object[] row = new Object[names.length];
    Iterator<?> source = values.iterator();
    int filled = 0;
    while (filled < row.length && source.hasNext()) {
      row[filled++] = source.next();
    }
    if (filled < row.length || source.hasNext()) {
      throw new IllegalArgumentException(
          "columnValues.size() " + (filled < row.length ? "<" : ">") + " columnNames.length");
    }
    rows.add(row);
  }

  private IllegalArgumentException wrongWidth(String measure, int width) {
    return new IllegalArgumentException(
        "columnNames.length = " + names.length + ", columnValues." + measure + " = " + width);
  }

  private @Nullable Object cell(int column) {
    if (column < 0 || column >= names.length) {
      throw new CursorIndexOutOfBoundsException(
          "Requested column: " + column + ", # of columns: " + names.length);
    }
    if (mPos < 0 || mPos >= rows.size()) {
      throw new CursorIndexOutOfBoundsException(mPos < 0 ? "Before first row." : "After last row.");
    }
    return rows.get(mPos)[column];
  }

  private Number number(int column, Function<String, Number> parser) {
    Object cell = cell(column);
    if (cell == null) {
      return 0;
    }
    return cell instanceof Number number ? number : parser.apply(cell.toString());
  }

  @Override
  public int getCount() {
    return rows.size();
  }

  @Override
  public String[] getColumnNames() {
    return names;
  }

  @Override
  public @Nullable String getString(int column) {
    Object cell = cell(column);
    return cell == null ? null : cell.toString();
  }

  @Override
  public short getShort(int column) {
    return number(column, Short::valueOf).shortValue();
  }

  @Override
  public int getInt(int column) {
    return number(column, Integer::valueOf).intValue();
  }

  @Override
  public long getLong(int column) {
    return number(column, Long::valueOf).longValue();
  }

  @Override
  public float getFloat(int column) {
    return number(column, Float::valueOf).floatValue();
  }

  @Override
  public double getDouble(int column) {
    return number(column, Double::valueOf).doubleValue();
  }

  @Override
  public byte @Nullable [] getBlob(int column) {
    return (byte[]) cell(column);
  }

  @Override
  public int getType(int column) {
    return FieldValues.typeOf(cell(column));
  }

  @Override
  public boolean isNull(int column) {
    return cell(column) == null;
  }

  /** Fills one row, from left to right or by column name. */
  public class RowBuilder {
    private final @Nullable Object[] row;
    private int nextColumn;

    RowBuilder(@Nullable Object[] row) {
      this.row = row;
    }

    public RowBuilder add(@Nullable Object value) {
      if (nextColumn == row.length) {
        throw new CursorIndexOutOfBoundsException("No more columns left.");
      }
      row[nextColumn++] = value;
      return this;
    }

    /** Sets every column of that exact name; there may be none. */
    public RowBuilder add(String columnName, @Nullable Object value) {
      for (int column = 0; column < row.length; column++) {
        if (columnName.equals(names[column])) {
          row[column] = value;
        }
      }
      return this;
    }
  }
}
