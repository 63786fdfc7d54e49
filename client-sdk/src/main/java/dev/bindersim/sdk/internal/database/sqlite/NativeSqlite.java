package dev.bindersim.sdk.internal.database.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.database.Cursor;
import android.database.CursorWindow;
import android.os.CancellationSignal;
import android.util.Log;
import dev.bindersim.sdk.internal.database.FieldValues;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sqlite.Collation;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteLimits;
import org.sqlite.core.NativeDB;

/**
 * One handle of SQLite's C API, as sqlite-jdbc binds it. JDBC itself is passed by: it manages
 * transactions on its own, parses file names as URLs, rewrites error messages and is slow to load.
 * Some of the bindings are not public, so all reflection on that library is kept in this class.
 *
 * <p>Used by one thread at a time. Every failure is thrown as Android's exception.
 */
final class NativeSqlite {
  static final int OPEN_READONLY = 1;
  static final int OPEN_READWRITE = 2;
  static final int OPEN_CREATE = 4;

  private static final int ROW = 100;
  private static final int TYPE_INTEGER = 1;
  private static final int TYPE_FLOAT = 2;
  private static final int TYPE_TEXT = 3;
  private static final int TYPE_BLOB = 4;
  private static final int BUSY_TIMEOUT_MILLIS = 2500;
  private static final int STEPS_BETWEEN_CANCEL_CHECKS = 1000;

  /** SQLite's defaults, which Android keeps and sqlite-jdbc's build raises. */
  private static final Map<SQLiteLimits, Integer> LIMITS =
      Map.of(
          SQLiteLimits.SQLITE_LIMIT_VARIABLE_NUMBER, 32_766,
          SQLiteLimits.SQLITE_LIMIT_COLUMN, 2000,
          SQLiteLimits.SQLITE_LIMIT_ATTACHED, 10,
          SQLiteLimits.SQLITE_LIMIT_LENGTH, 1_000_000_000);

  private static final Method OPEN = hidden("_open_utf8", byte[].class, int.class);
  private static final Method CLOSE = hidden("_close");
  private static final Method PREPARE = hidden("prepare_utf8", byte[].class);
  private static final Method FINALIZE = hidden("finalize", long.class);
  private static final Method ERROR_MESSAGE = hidden("errmsg");
  private static final Method PARAMETER_COUNT = hidden("bind_parameter_count", long.class);
  private static final Method BIND_LONG = hidden("bind_long", long.class, int.class, long.class);
  private static final Method BIND_DOUBLE =
      hidden("bind_double", long.class, int.class, double.class);
  private static final Method BIND_TEXT = hidden("bind_text", long.class, int.class, String.class);
  private static final Method BIND_BLOB = hidden("bind_blob", long.class, int.class, byte[].class);

  private final NativeDB db;

  NativeSqlite(String path, int flags) {
    try {
      NativeDB.load();
      db = new NativeDB(path, path, null);
    } catch (Exception e) {
      throw new IllegalStateException(
          "SQLite's native library could not be loaded: " + e.getMessage(), e);
    }
    try {
      invoke(OPEN, path.getBytes(UTF_8), flags);
    } catch (java.sql.SQLException e) {
      throw SqliteErrors.of(codeOf(e), "unknown error", "Could not open database");
    }
    db.busy_timeout(BUSY_TIMEOUT_MILLIS);
    LIMITS.forEach((limit, most) -> checked(() -> db.limit(limit.getId(), most)));
  }

  void close() {
    call(CLOSE);
  }

  /** Compiles the first statement of the text. Returns 0 if it holds none. */
  long prepare(String sql) {
    try {
      return (Long) invoke(PREPARE, (Object) sql.getBytes(UTF_8));
    } catch (java.sql.SQLException e) {
      throw failure(codeOf(e), ", while compiling: " + sql);
    }
  }

  void discard(long statement) {
    if (statement != 0) {
      call(FINALIZE, statement);
    }
  }

  /** Rewinds the statement and sets all its parameters to null. */
  void reset(long statement) {
    if (statement != 0) {
      db.reset(statement);
      db.clear_bindings(statement);
    }
  }

  int parameterCount(long statement) {
    return statement == 0 ? 0 : (Integer) call(PARAMETER_COUNT, statement);
  }

  int columnCount(long statement) {
    return statement == 0 ? 0 : db.column_count(statement);
  }

  String columnName(long statement, int column) {
    return db.column_name(statement, column);
  }

  void bind(long statement, int index, Object value) {
    Object result =
        switch (FieldValues.typeOf(value)) {
          case Cursor.FIELD_TYPE_INTEGER ->
              call(BIND_LONG, statement, index, ((Number) value).longValue());
          case Cursor.FIELD_TYPE_FLOAT ->
              call(BIND_DOUBLE, statement, index, ((Number) value).doubleValue());
          case Cursor.FIELD_TYPE_BLOB -> call(BIND_BLOB, statement, index, value);
          default ->
              value instanceof Boolean flag
                  ? call(BIND_LONG, statement, index, flag ? 1L : 0L)
                  : call(BIND_TEXT, statement, index, value.toString());
        };
    if ((Integer) result != 0) {
      throw failure((Integer) result, null);
    }
  }

  /** Returns true on a row and false at the end. */
  boolean step(long statement) {
    if (statement == 0) {
      throw SqliteErrors.of(0, "not an error", null);
    }
    int code = db.step(statement);
    if (code != ROW && code != SqliteErrors.DONE) {
      throw failure(code, null);
    }
    return code == ROW;
  }

  long changes() {
    return db.changes();
  }

  long columnLong(long statement) {
    return db.column_long(statement, 0);
  }

  @Nullable String columnText(long statement, int column) {
    return db.column_text(statement, column);
  }

  byte @Nullable [] columnBlob(long statement) {
    return db.column_blob(statement, 0);
  }

  /** Copies a value of the current row into a new row of a window; false if it does not fit. */
  boolean copyColumn(long statement, int column, CursorWindow window, int row) {
    return switch (db.column_type(statement, column)) {
      case TYPE_INTEGER -> window.putLong(db.column_long(statement, column), row, column);
      case TYPE_FLOAT -> window.putDouble(db.column_double(statement, column), row, column);
      case TYPE_TEXT -> window.putString(db.column_text(statement, column), row, column);
      case TYPE_BLOB -> window.putBlob(db.column_blob(statement, column), row, column);
      default -> true;
    };
  }

  /** Makes statements fail once the signal is cancelled, until {@link #stopWatching}. */
  void watch(CancellationSignal signal) {
    ProgressHandler handler =
        new ProgressHandler() {
          @Override
          protected int progress() {
            return signal.isCanceled() ? 1 : 0;
          }
        };
    checked(() -> db.register_progress_handler(STEPS_BETWEEN_CANCEL_CHECKS, handler));
  }

  void stopWatching() {
    checked(db::clear_progress_handler);
  }

  void addCollation(String name, Comparator<String> order) {
    Collation collation =
        new Collation() {
          @Override
          protected int xCompare(String left, String right) {
            return order.compare(left, right);
          }
        };
    checked(() -> db.create_collation(name, collation));
  }

  /** Adds a function from texts to a text, an Integer or null. */
  void addFunction(String name, int arity, Function<@Nullable String[], @Nullable Object> body) {
    org.sqlite.Function function =
        new org.sqlite.Function() {
          @Override
          protected void xFunc() {
            @Nullable String[] arguments = new String[arity];
            Arrays.setAll(arguments, index -> db.value_text(this, index));
            try {
              answer(this, body.apply(arguments));
            } catch (RuntimeException e) {
              fail(this, "scalar", e);
            }
          }
        };
    checked(() -> db.create_function(name, function, arity, 0));
  }

  void addAggregate(String name, BinaryOperator<String> fold) {
    checked(() -> db.create_function(name, new Fold(fold), 1, 0));
  }

  /** The library clones this for each group of rows. */
  private final class Fold extends org.sqlite.Function.Aggregate {
    private final BinaryOperator<String> fold;
    private @Nullable String total;

    Fold(BinaryOperator<String> fold) {
      this.fold = fold;
    }

    @Override
    protected void xStep() {
      String next = db.value_text(this, 0);
      try {
        total = total == null ? next : fold.apply(total, next);
      } catch (RuntimeException e) {
        fail(this, "aggregate", e);
      }
    }

    @Override
    protected void xFinal() {
      answer(this, total);
    }
  }

  private void answer(org.sqlite.Function function, @Nullable Object result) {
    long context = contextOf(function);
    if (result instanceof Integer number) {
      db.result_int(context, number);
    } else if (result != null) {
      db.result_text(context, result.toString());
    } else {
      db.result_null(context);
    }
  }

  private void fail(org.sqlite.Function function, String kind, RuntimeException cause) {
    String message = "Exception thrown by custom " + kind + " function";
    Log.e("SQLiteConnection", message, cause);
    db.result_error(contextOf(function), message);
  }

  private static long contextOf(org.sqlite.Function function) {
    try {
      Field context = org.sqlite.Function.class.getDeclaredField("context");
      context.setAccessible(true);
      return context.getLong(function);
    } catch (ReflectiveOperationException e) {
      throw unsupportedLibrary(e);
    }
  }

  private RuntimeException failure(int code, @Nullable String detail) {
    return SqliteErrors.of(code, (String) call(ERROR_MESSAGE), detail);
  }

  private interface LibraryCall {
    void run() throws java.sql.SQLException;
  }

  private void checked(LibraryCall call) {
    try {
      call.run();
    } catch (java.sql.SQLException e) {
      throw SqliteErrors.of(codeOf(e), String.valueOf(e.getMessage()), null);
    }
  }

  private Object call(Method method, Object... arguments) {
    try {
      return invoke(method, arguments);
    } catch (java.sql.SQLException e) {
      throw SqliteErrors.of(codeOf(e), String.valueOf(e.getMessage()), null);
    }
  }

  private Object invoke(Method method, Object... arguments) throws java.sql.SQLException {
    try {
      return method.invoke(db, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof java.sql.SQLException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw unsupportedLibrary(e);
    }
  }

  private static int codeOf(java.sql.SQLException e) {
    return e instanceof org.sqlite.SQLiteException coded
        ? coded.getResultCode().code
        : SqliteErrors.ERROR;
  }

  private static Method hidden(String name, Class<?>... parameters) {
    try {
      Method method = NativeDB.class.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw unsupportedLibrary(e);
    }
  }

  private static LinkageError unsupportedLibrary(ReflectiveOperationException cause) {
    return new LinkageError("This version of sqlite-jdbc is not supported", cause);
  }
}
