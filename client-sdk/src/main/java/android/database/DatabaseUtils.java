package android.database;

import static java.util.Objects.requireNonNull;

import android.content.ContentValues;
import android.content.Context;
import android.content.OperationApplicationException;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteException;
import android.database.sqlite.SQLiteProgram;
import android.database.sqlite.SQLiteStatement;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.CrossingExceptions;
import dev.bindersim.sdk.internal.database.FieldValues;
import dev.bindersim.sdk.internal.database.WindowFiller;
import dev.bindersim.sdk.internal.database.sqlite.Collations;
import dev.bindersim.sdk.internal.database.sqlite.SqlText;
import java.io.FileNotFoundException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Helpers for SQL text, cursors and single-value queries. */
public class DatabaseUtils {
  public static final int STATEMENT_SELECT = 1;
  public static final int STATEMENT_UPDATE = 2;
  public static final int STATEMENT_ATTACH = 3;
  public static final int STATEMENT_BEGIN = 4;
  public static final int STATEMENT_COMMIT = 5;
  public static final int STATEMENT_ABORT = 6;
  public static final int STATEMENT_PRAGMA = 7;
  public static final int STATEMENT_DDL = 8;
  public static final int STATEMENT_UNPREPARED = 9;
  public static final int STATEMENT_OTHER = 99;

  private static final String TAG = "DatabaseUtils";

  public DatabaseUtils() {}

  /** Writes the exception as a provider would (B35), or throws it on if it cannot cross. */
  public static final void writeExceptionToParcel(Parcel reply, Exception thrown) {
    CrossingExceptions.writeFromProvider(reply, thrown);
  }

  public static final void readExceptionFromParcel(Parcel reply) {
    rethrow(reply, RuntimeException.class);
  }

  public static void readExceptionWithFileNotFoundExceptionFromParcel(Parcel reply)
      throws FileNotFoundException {
    rethrow(reply, FileNotFoundException.class);
  }

  public static void readExceptionWithOperationApplicationExceptionFromParcel(Parcel reply)
      throws OperationApplicationException {
    rethrow(reply, OperationApplicationException.class);
  }

  private static <E extends Exception> void rethrow(Parcel reply, Class<E> declared) throws E {
    int code = reply.readExceptionCode();
    if (code == 0) {
      return;
    }
    Exception thrown = CrossingExceptions.readFromProvider(reply, code, List.of(declared));
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    throw declared.cast(thrown);
  }

  public static void bindObjectToProgram(SQLiteProgram program, int index, @Nullable Object value) {
    if (value instanceof Number number) {
      if (FieldValues.typeOf(number) == Cursor.FIELD_TYPE_FLOAT) {
        program.bindDouble(index, number.doubleValue());
      } else {
        program.bindLong(index, number.longValue());
      }
    } else if (value instanceof byte[] blob) {
      program.bindBlob(index, blob);
    } else if (value instanceof Boolean flag) {
      program.bindLong(index, flag ? 1 : 0);
    } else if (value != null) {
      program.bindString(index, value.toString());
    } else {
      program.bindNull(index);
    }
  }

  public static int getTypeOfObject(@Nullable Object value) {
    return FieldValues.typeOf(value);
  }

  public static void cursorFillWindow(Cursor cursor, int position, CursorWindow window) {
    WindowFiller.fill(cursor, position, window);
  }

  public static int getSqlStatementType(String sql) {
    return SqlText.typeOf(sql);
  }

  public static String sqlEscapeString(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  public static void appendEscapedSQLString(StringBuilder sql, String text) {
    sql.append(sqlEscapeString(text));
  }

  /** Numbers are quoted like text. */
  public static final void appendValueToSql(StringBuilder sql, @Nullable Object value) {
    if (value instanceof Boolean flag) {
      sql.append(flag ? 1 : 0);
    } else {
      sql.append(value == null ? "NULL" : sqlEscapeString(value.toString()));
    }
  }

  public static @Nullable String concatenateWhere(@Nullable String first, @Nullable String second) {
    if (SqlText.isEmpty(first)) {
      return second;
    }
    return SqlText.isEmpty(second) ? first : "(" + first + ") AND (" + second + ")";
  }

  public static String[] appendSelectionArgs(String @Nullable [] first, String[] second) {
    if (first == null || first.length == 0) {
      return second;
    }
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(String[]::new);
  }

  /** Keys sort as on Android, but their bytes are not ICU's. */
  public static String getCollationKey(String text) {
    return new String(Collations.key(text), StandardCharsets.ISO_8859_1);
  }

  public static String getHexCollationKey(String text) {
    return HexFormat.of().formatHex(Collations.key(text));
  }

  public static void dumpCursor(@Nullable Cursor cursor) {
    dumpCursor(cursor, System.out);
  }

  public static void dumpCursor(@Nullable Cursor cursor, PrintStream out) {
    out.print(dumpCursorToString(cursor));
  }

  public static void dumpCursor(@Nullable Cursor cursor, StringBuilder out) {
    out.append(dumpCursorToString(cursor));
  }

  public static String dumpCursorToString(@Nullable Cursor cursor) {
    StringBuilder text = new StringBuilder(">>>>> Dumping cursor " + cursor + "\n");
    if (cursor != null) {
      int resumeAt = cursor.getPosition();
      for (int row = 0; cursor.moveToPosition(row); row++) {
        text.append(dumpCurrentRowToString(cursor));
      }
      cursor.moveToPosition(resumeAt);
    }
    return text + "<<<<<\n";
  }

  public static void dumpCurrentRow(Cursor cursor) {
    dumpCurrentRow(cursor, System.out);
  }

  public static void dumpCurrentRow(Cursor cursor, PrintStream out) {
    out.print(dumpCurrentRowToString(cursor));
  }

  public static void dumpCurrentRow(Cursor cursor, StringBuilder out) {
    out.append(dumpCurrentRowToString(cursor));
  }

  public static String dumpCurrentRowToString(Cursor cursor) {
    StringJoiner lines = new StringJoiner("\n", "", "\n}\n").add(cursor.getPosition() + " {");
    int column = 0;
    for (String name : cursor.getColumnNames()) {
      lines.add("   " + name + "=" + printable(cursor, column++));
    }
    return lines.toString();
  }

  private static @Nullable String printable(Cursor cursor, int column) {
    try {
      return cursor.getString(column);
    } catch (SQLiteException blob) {
      return "<unprintable>";
    }
  }

  public static void cursorStringToContentValues(
      Cursor cursor, String field, ContentValues values) {
    cursorStringToContentValues(cursor, field, values, field);
  }

  public static void cursorStringToContentValues(
      Cursor cursor, String field, ContentValues values, String key) {
    values.put(key, text(cursor, field));
  }

  public static void cursorStringToInsertHelper(
      Cursor cursor, String field, InsertHelper inserter, int index) {
    inserter.bind(index, text(cursor, field));
  }

  private static @Nullable String text(Cursor cursor, String field) {
    return cursor.getString(cursor.getColumnIndexOrThrow(field));
  }

  public static void cursorIntToContentValues(Cursor cursor, String field, ContentValues values) {
    cursorIntToContentValues(cursor, field, values, field);
  }

  public static void cursorIntToContentValues(
      Cursor cursor, String field, ContentValues values, String key) {
    values.put(key, DatabaseUtils.<Integer>valueOrNull(cursor, field, cursor::getInt));
  }

  public static void cursorLongToContentValues(Cursor cursor, String field, ContentValues values) {
    cursorLongToContentValues(cursor, field, values, field);
  }

  public static void cursorLongToContentValues(
      Cursor cursor, String field, ContentValues values, String key) {
    values.put(key, DatabaseUtils.<Long>valueOrNull(cursor, field, cursor::getLong));
  }

  public static void cursorDoubleToCursorValues(Cursor cursor, String field, ContentValues values) {
    cursorDoubleToContentValues(cursor, field, values, field);
  }

  public static void cursorDoubleToContentValues(
      Cursor cursor, String field, ContentValues values, String key) {
    values.put(key, DatabaseUtils.<Double>valueOrNull(cursor, field, cursor::getDouble));
  }

  private static <T> @Nullable T valueOrNull(Cursor cursor, String field, IntFunction<T> reader) {
    int column = cursor.getColumnIndex(field);
    return cursor.isNull(column) ? null : reader.apply(column);
  }

  public static void cursorStringToContentValuesIfPresent(
      Cursor cursor, ContentValues values, String field) {
    ifPresent(cursor, field, column -> values.put(field, cursor.getString(column)));
  }

  public static void cursorShortToContentValuesIfPresent(
      Cursor cursor, ContentValues values, String field) {
    ifPresent(cursor, field, column -> values.put(field, cursor.getShort(column)));
  }

  public static void cursorIntToContentValuesIfPresent(
      Cursor cursor, ContentValues values, String field) {
    ifPresent(cursor, field, column -> values.put(field, cursor.getInt(column)));
  }

  public static void cursorLongToContentValuesIfPresent(
      Cursor cursor, ContentValues values, String field) {
    ifPresent(cursor, field, column -> values.put(field, cursor.getLong(column)));
  }

  public static void cursorFloatToContentValuesIfPresent(
      Cursor cursor, ContentValues values, String field) {
    ifPresent(cursor, field, column -> values.put(field, cursor.getFloat(column)));
  }

  public static void cursorDoubleToContentValuesIfPresent(
      Cursor cursor, ContentValues values, String field) {
    ifPresent(cursor, field, column -> values.put(field, cursor.getDouble(column)));
  }

  private static void ifPresent(Cursor cursor, String field, java.util.function.IntConsumer copy) {
    int column = cursor.getColumnIndex(field);
    if (column >= 0 && !cursor.isNull(column)) {
      copy.accept(column);
    }
  }

  /** Copies blobs as they are and everything else as text. */
  public static void cursorRowToContentValues(Cursor cursor, ContentValues values) {
    int column = 0;
    for (String name : cursor.getColumnNames()) {
      if (cursor.getType(column) != Cursor.FIELD_TYPE_BLOB) {
        values.put(name, cursor.getString(column));
      } else {
        values.put(name, cursor.getBlob(column));
      }
      column++;
    }
  }

  public static long queryNumEntries(SQLiteDatabase db, String table) {
    return queryNumEntries(db, table, null);
  }

  public static long queryNumEntries(SQLiteDatabase db, String table, @Nullable String selection) {
    return queryNumEntries(db, table, selection, null);
  }

  public static long queryNumEntries(
      SQLiteDatabase db,
      String table,
      @Nullable String selection,
      String @Nullable [] selectionArgs) {
    return longForQuery(
        db, "select count(*) from " + table + SqlText.clause(" where ", selection), selectionArgs);
  }

  public static long longForQuery(SQLiteDatabase db, String sql, String @Nullable [] arguments) {
    return longForQuery(db.compileStatement(sql), arguments);
  }

  public static long longForQuery(SQLiteStatement statement, String @Nullable [] arguments) {
    return bound(statement, arguments).simpleQueryForLong();
  }

  public static @Nullable String stringForQuery(
      SQLiteDatabase db, String sql, String @Nullable [] arguments) {
    return stringForQuery(db.compileStatement(sql), arguments);
  }

  public static @Nullable String stringForQuery(
      SQLiteStatement statement, String @Nullable [] arguments) {
    return bound(statement, arguments).simpleQueryForString();
  }

  public static @Nullable ParcelFileDescriptor blobFileDescriptorForQuery(
      SQLiteDatabase db, String sql, String @Nullable [] arguments) {
    return blobFileDescriptorForQuery(db.compileStatement(sql), arguments);
  }

  public static @Nullable ParcelFileDescriptor blobFileDescriptorForQuery(
      SQLiteStatement statement, String @Nullable [] arguments) {
    return bound(statement, arguments).simpleQueryForBlobFileDescriptor();
  }

  private static SQLiteStatement bound(SQLiteStatement statement, String @Nullable [] arguments) {
    statement.bindAllArgsAsStrings(arguments);
    return statement;
  }

  /** Runs statements that each end in a semicolon and a line break. */
  public static void createDbFromSqlStatements(
      Context context, String name, int version, String script) {
    try (SQLiteDatabase db = context.openOrCreateDatabase(name, 0, null)) {
      Arrays.stream(script.split(";\n")).filter(sql -> !sql.isEmpty()).forEach(db::execSQL);
      db.setVersion(version);
    }
  }

  /** Inserts rows into one table through a statement over all its columns. Not thread-safe. */
  public static class InsertHelper {
    private final SQLiteDatabase db;
    private final String table;
    private final List<String> columns = new ArrayList<>();
    private @Nullable String target;
    private @Nullable SQLiteStatement prepared;

    public InsertHelper(SQLiteDatabase db, String tableName) {
      this.db = db;
      this.table = tableName;
    }

    /** Returns the statement from INTO on. A column left null takes its default. */
    private String target() {
      if (target == null) {
        StringJoiner names = new StringJoiner(", ", " (", ")");
        StringJoiner values = new StringJoiner(", ", " VALUES (", ");");
        columns.clear();
        try (Cursor info = db.rawQuery("PRAGMA table_info(" + table + ")", null)) {
          while (info.moveToNext()) {
            String name = requireNonNull(text(info, "name"));
            String fallback = text(info, "dflt_value");
            columns.add(name);
            names.add(sqlEscapeString(name));
            values.add(fallback == null ? "?" : "COALESCE(?, " + fallback + ")");
          }
        }
        target = " INTO " + table + names + values;
      }
      return target;
    }

    public int getColumnIndex(String name) {
      target();
      int position = columns.indexOf(name);
      if (position < 0) {
        throw new IllegalArgumentException("column '" + name + "' is invalid");
      }
      return position + 1;
    }

    public void prepareForInsert() {
      prepared = db.compileStatement("INSERT" + target());
    }

    public void prepareForReplace() {
      prepared = db.compileStatement("INSERT OR REPLACE" + target());
    }

    public void bind(int index, double value) {
      set(index, value);
    }

    public void bind(int index, float value) {
      set(index, value);
    }

    public void bind(int index, long value) {
      set(index, value);
    }

    public void bind(int index, int value) {
      set(index, value);
    }

    public void bind(int index, boolean value) {
      set(index, value);
    }

    public void bind(int index, byte @Nullable [] value) {
      set(index, value);
    }

    public void bind(int index, @Nullable String value) {
      set(index, value);
    }

    public void bindNull(int index) {
      set(index, null);
    }

    private void set(int index, @Nullable Object value) {
      bindObjectToProgram(requireNonNull(prepared), index, value);
    }

    public long execute() {
      SQLiteStatement statement = prepared;
      prepared = null;
      if (statement == null) {
        throw new IllegalStateException("you must prepare this inserter before calling execute");
      }
      try {
        return statement.executeInsert();
      } catch (SQLException e) {
        Log.e(TAG, "Error executing InsertHelper with table " + table, e);
        return -1;
      }
    }

    public long insert(ContentValues values) {
      return write("INSERT", values);
    }

    public long replace(ContentValues values) {
      return write("INSERT OR REPLACE", values);
    }

    /** A failure also fails any enclosing transaction, as on Android. */
    private long write(String verb, ContentValues values) {
      db.beginTransactionNonExclusive();
      try (SQLiteStatement statement = db.compileStatement(verb + target())) {
        for (String column : values.keySet()) {
          bindObjectToProgram(statement, getColumnIndex(column), values.get(column));
        }
        long id = statement.executeInsert();
        db.setTransactionSuccessful();
        return id;
      } catch (SQLException e) {
        Log.e(TAG, "Error inserting " + values + " into table  " + table, e);
        return -1;
      } finally {
        db.endTransaction();
      }
    }

    public void close() {
      target = null;
      prepared = null;
    }
  }
}
