package android.database.sqlite;

import android.database.DatabaseUtils;
import android.os.CancellationSignal;
import dev.bindersim.sdk.internal.database.sqlite.Attachments;
import dev.bindersim.sdk.internal.database.sqlite.Connection;
import dev.bindersim.sdk.internal.database.sqlite.Session;
import dev.bindersim.sdk.internal.database.sqlite.SqlText;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A statement that has compiled, with values for its parameters. Not thread-safe. */
public abstract class SQLiteProgram extends SQLiteClosable {
  final SQLiteDatabase database;
  final String sql;
  final String[] columns;
  final @Nullable Object[] arguments;
  private final int type;

  SQLiteProgram(
      SQLiteDatabase database,
      String sql,
      @Nullable Object @Nullable [] given,
      @Nullable CancellationSignal signal) {
    String text = sql.trim();
    this.database = database;
    this.sql = text;
    type = SqlText.typeOf(text);
    Connection.Shape shape =
        SqlText.controlsTransaction(type)
            ? new Connection.Shape(0, new String[0])
            : database
                .session()
                .withConnection(
                    type == DatabaseUtils.STATEMENT_SELECT,
                    signal,
                    connection -> connection.describe(text));
    columns = shape.columns();
    if (given != null && given.length > shape.parameters()) {
      throw new IllegalArgumentException(
          "Too many bind arguments.  "
              + given.length
              + " arguments were provided but the statement needs "
              + shape.parameters()
              + " arguments.");
    }
    arguments = new Object[shape.parameters()];
    if (given != null) {
      System.arraycopy(given, 0, arguments, 0, given.length);
    }
  }

  /** Runs the action on a suitable connection. BEGIN, COMMIT and ROLLBACK give {@code neutral}. */
  final <T> T run(T neutral, @Nullable CancellationSignal signal, Function<Connection, T> action) {
    acquireReference();
    try {
      Session session = database.session();
      if (SqlText.controlsTransaction(type)) {
        session.control(type);
        return neutral;
      }
      return session.withConnection(
          type == DatabaseUtils.STATEMENT_SELECT,
          signal,
          connection -> {
            T result = action.apply(connection);
            if (type == DatabaseUtils.STATEMENT_DDL) {
              session.noteSchemaChange();
            } else if (type == DatabaseUtils.STATEMENT_ATTACH) {
              Attachments.checkNewest(connection);
            }
            return result;
          });
    } catch (SQLiteDatabaseCorruptException e) {
      database.reportCorruption();
      throw e;
    } finally {
      releaseReference();
    }
  }

  public final int getUniqueId() {
    return -1;
  }

  public void bindNull(int index) {
    set(index, null);
  }

  public void bindLong(int index, long value) {
    set(index, value);
  }

  public void bindDouble(int index, double value) {
    set(index, value);
  }

  public void bindString(int index, String value) {
    set(index, present(index, value));
  }

  public void bindBlob(int index, byte[] value) {
    set(index, present(index, value));
  }

  public void clearBindings() {
    Arrays.fill(arguments, null);
  }

  /** Binds the last first, so that a surplus is reported by the highest index, as on Android. */
  public void bindAllArgsAsStrings(String @Nullable [] values) {
    if (values == null) {
      return;
    }
    for (int position = values.length - 1; position >= 0; position--) {
      bindString(position + 1, values[position]);
    }
  }

  @Override
  protected void onAllReferencesReleased() {
    clearBindings();
  }

  private static Object present(int index, @Nullable Object value) {
    if (value == null) {
      throw new IllegalArgumentException("the bind value at index " + index + " is null");
    }
    return value;
  }

  private void set(int index, @Nullable Object value) {
    if (index < 1 || index > arguments.length) {
      throw new IllegalArgumentException(
          "Cannot bind argument at index "
              + index
              + " because the index is out of range.  The statement has "
              + arguments.length
              + " parameters.");
    }
    arguments[index - 1] = value;
  }
}
