package dev.bindersim.sdk.internal.database.sqlite;

import android.database.CursorWindow;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteBlobTooBigException;
import android.database.sqlite.SQLiteDoneException;
import android.os.CancellationSignal;
import dev.bindersim.sdk.internal.watch.Watch;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One connection with its compiled statements. Used by one thread at a time. */
public final class Connection {
  private static final @Nullable Object[] NO_ARGUMENTS = {};

  private final NativeSqlite sqlite;

  /** Idle statements, the least recently used first. One in use is taken out. */
  private final LinkedHashMap<String, Long> cache = new LinkedHashMap<>();

  private int cacheSize;
  private @Nullable StatementWatch watch;

  Connection(NativeSqlite sqlite) {
    this.sqlite = sqlite;
  }

  /** What compiling a statement reveals. */
  public record Shape(int parameters, String[] columns) {}

  NativeSqlite sqlite() {
    return sqlite;
  }

  void setCacheSize(int statements) {
    cacheSize = statements;
    trimCache(statements);
  }

  void close() {
    trimCache(0);
    sqlite.close();
  }

  public Shape describe(String sql) {
    return compiled(
        sql,
        NO_ARGUMENTS,
        statement -> {
          String[] columns = new String[sqlite.columnCount(statement)];
          Arrays.setAll(columns, column -> sqlite.columnName(statement, column));
          return new Shape(sqlite.parameterCount(statement), columns);
        });
  }

  /** Runs a statement that returns no rows, and returns how many it changed. */
  public int update(String sql, @Nullable Object[] arguments) {
    return using(
        sql,
        arguments,
        statement -> {
          if (sqlite.step(statement)) {
            throw SqliteErrors.of(
                0,
                "unknown error",
                "Queries can be performed using SQLiteDatabase query or rawQuery methods only.");
          }
          return (int) sqlite.changes();
        });
  }

  /** Returns the new row's id, or -1 if the statement changed nothing. */
  public long insert(String sql, @Nullable Object[] arguments) {
    return update(sql, arguments) > 0 ? queryLong("SELECT last_insert_rowid()", NO_ARGUMENTS) : -1;
  }

  /** Runs a statement to its end, dropping any rows. */
  public void run(String sql, @Nullable Object... arguments) {
    using(
        sql,
        arguments,
        statement -> {
          int rows = 0;
          while (sqlite.step(statement)) {
            rows++;
          }
          return rows;
        });
  }

  public long queryLong(String sql, @Nullable Object[] arguments) {
    return using(sql, arguments, statement -> sqlite.columnLong(onFirstRow(statement)));
  }

  public Optional<String> queryText(String sql, @Nullable Object... arguments) {
    return using(
        sql,
        arguments,
        statement -> Optional.ofNullable(sqlite.columnText(onFirstRow(statement), 0)));
  }

  public Optional<byte[]> queryBlob(String sql, @Nullable Object[] arguments) {
    return using(
        sql, arguments, statement -> Optional.ofNullable(sqlite.columnBlob(onFirstRow(statement))));
  }

  private long onFirstRow(long statement) {
    if (!sqlite.step(statement)) {
      throw new SQLiteDoneException();
    }
    return statement;
  }

  /**
   * Which rows a window should get.
   *
   * @param start where to begin, unless the required row would then not fit
   * @param countAll whether to run on to the last row once the window is full
   */
  public record Fill(CursorWindow window, int start, int required, boolean countAll) {}

  /** Runs the query afresh to fill a window (B49, B50), and returns how many rows it saw. */
  public int fill(
      String sql, @Nullable Object[] arguments, Fill fill, @Nullable CancellationSignal signal) {
    if (signal == null) {
      return using(sql, arguments, statement -> copyRows(statement, fill));
    }
    signal.throwIfCanceled();
    sqlite.watch(signal);
    try {
      return using(sql, arguments, statement -> copyRows(statement, fill));
    } finally {
      sqlite.stopWatching();
    }
  }

  private int copyRows(long statement, Fill fill) {
    CursorWindow window = fill.window();
    window.clear();
    window.setStartPosition(fill.start());
    int seen = 0;
    int columns = 0;
    boolean full = false;
    while ((!full || fill.countAll()) && sqlite.step(statement)) {
      int row = seen++;
      if (full || row < fill.start()) {
        continue;
      }
      if (row == fill.start()) {
        // Only now is the width certain: the first step compiles again if the schema has changed.
        columns = sqlite.columnCount(statement);
        window.setNumColumns(columns);
      }
      full = !copyRow(statement, columns, window, row);
      if (full && row <= fill.required() && window.getNumRows() > 0) {
        window.clear();
        window.setStartPosition(row);
        window.setNumColumns(columns);
        full = !copyRow(statement, columns, window, row);
      }
    }
    if (seen > 0 && window.getNumRows() == 0) {
      throw new SQLiteBlobTooBigException(
          "Row too big to fit into CursorWindow requiredPos="
              + fill.required()
              + ", totalRows="
              + seen);
    }
    return seen;
  }

  private boolean copyRow(long statement, int columns, CursorWindow window, int row) {
    if (!window.allocRow()) {
      return false;
    }
    for (int column = 0; column < columns; column++) {
      if (!sqlite.copyColumn(statement, column, window, row)) {
        window.freeLastRow();
        return false;
      }
    }
    return true;
  }

  public void addScalarFunction(String name, UnaryOperator<String> function) {
    sqlite.addFunction(name, 1, arguments -> function.apply(arguments[0]));
  }

  public void addAggregateFunction(String name, BinaryOperator<String> function) {
    sqlite.addAggregate(name, function);
  }

  private <T> T using(String sql, @Nullable Object[] arguments, Function<Long, T> action) {
    if (!Watch.on()) {
      return compiled(sql, arguments, action);
    }
    if (watch == null) {
      watch = new StatementWatch(sqlite);
    }
    return watch.around(sql, arguments, () -> compiled(sql, arguments, action));
  }

  private <T> T compiled(String sql, @Nullable Object[] arguments, Function<Long, T> action) {
    Long cached = cache.remove(sql);
    long statement = cached != null ? cached : sqlite.prepare(sql);
    try {
      for (int i = 0; i < arguments.length; i++) {
        Object argument = arguments[i];
        if (argument != null) {
          sqlite.bind(statement, i + 1, argument);
        }
      }
      return action.apply(statement);
    } finally {
      retire(sql, statement);
    }
  }

  private void retire(String sql, long statement) {
    int type = SqlText.typeOf(sql);
    sqlite.reset(statement);
    boolean reusable =
        type == DatabaseUtils.STATEMENT_SELECT || type == DatabaseUtils.STATEMENT_UPDATE;
    if (!reusable || cache.putIfAbsent(sql, statement) != null) {
      sqlite.discard(statement);
    }
    // After a change of schema, a compiled statement would describe the old columns.
    trimCache(type == DatabaseUtils.STATEMENT_DDL ? 0 : cacheSize);
  }

  private void trimCache(int size) {
    Iterator<Long> oldest = cache.values().iterator();
    while (cache.size() > size) {
      sqlite.discard(oldest.next());
      oldest.remove();
    }
  }
}
