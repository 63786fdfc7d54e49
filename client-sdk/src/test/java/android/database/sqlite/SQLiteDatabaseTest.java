package android.database.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.content.ContentValues;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.os.CancellationSignal;
import android.os.OperationCanceledException;
import android.os.ParcelFileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SQLiteDatabaseTest {
  @TempDir Path folder;
  private SQLiteDatabase db;

  @BeforeEach
  void open() {
    db = SQLiteDatabase.openOrCreateDatabase(folder.resolve("a?b#.db").toFile(), null);
    db.execSQL("CREATE TABLE t (_id INTEGER PRIMARY KEY, v UNIQUE)");
  }

  @AfterEach
  void close() {
    db.close();
  }

  private long add(Object value) {
    SQLiteStatement insert = db.compileStatement("INSERT INTO t (v) VALUES (?)");
    DatabaseUtils.bindObjectToProgram(insert, 1, value);
    return insert.executeInsert();
  }

  private List<String> column(String sql) {
    List<String> values = new ArrayList<>();
    try (Cursor cursor = db.rawQuery(sql, null)) {
      while (cursor.moveToNext()) {
        values.add(cursor.getString(0));
      }
    }
    return values;
  }

  private List<String> values() {
    return column("SELECT v FROM t ORDER BY _id");
  }

  @Test
  void deletedRowLeavesNoTraceInTheFile() throws IOException {
    add("a secret to forget");
    add("another row");
    db.delete("t", "_id = 1", null);
    assertThat(Files.readString(Path.of(db.getPath()), StandardCharsets.ISO_8859_1))
        .contains("another row")
        .doesNotContain("to forget");
  }

  @Test
  void limitsAreThoseOfAndroidsBuild() {
    assertThat(column("SELECT 1" + ",1".repeat(1999))).containsExactly("1");
    assertThatThrownBy(() -> column("SELECT 1" + ",1".repeat(2000)))
        .hasMessageStartingWith("too many columns in result set");
    for (int i = 0; i < 10; i++) {
      db.execSQL("ATTACH ':memory:' AS m" + i);
    }
    assertThatThrownBy(() -> db.execSQL("ATTACH ':memory:' AS last"))
        .hasMessageStartingWith("too many attached databases - max 10");
  }

  @Test
  void everyTypeComesBackAsItWentIn() {
    try (Cursor row =
        db.rawQuery(
            "SELECT 1, 2.5, ?, x'0102', NULL, '', x''", new String[] {"\u00e9\ud83d\ude00"})) {
      row.moveToFirst();
      assertThat(Stream.of(0, 1, 2, 3, 4, 5, 6).map(row::getType))
          .containsExactly(1, 2, 3, 4, 0, 3, 4);
      assertThat(row.getString(2)).isEqualTo("\u00e9\ud83d\ude00");
      assertThat(row.getBlob(3)).containsExactly(1, 2);
      assertThat(row.getBlob(6)).isEmpty();
    }
    add(new byte[0]);
    add(true);
    add("");
    assertThat(column("SELECT typeof(v) FROM t ORDER BY _id"))
        .containsExactly("blob", "integer", "text");
  }

  @Test
  void insertUpdateAndDeleteReportTheirEffect() {
    ContentValues values = new ContentValues();
    values.put("v", "a");
    assertThat(db.insert("t", null, values)).isEqualTo(1);
    assertThat(db.insert("t", null, values)).isEqualTo(-1);
    assertThat(db.insertWithOnConflict("t", null, values, SQLiteDatabase.CONFLICT_IGNORE))
        .isEqualTo(-1);
    assertThat(db.replace("t", null, values)).isEqualTo(2);
    assertThat(db.insert("t", "v", null)).isEqualTo(3);
    values.put("v", "b");
    assertThat(db.update("t", values, "v = ?", new String[] {"a"})).isEqualTo(1);
    assertThat(db.delete("t", null, null)).isEqualTo(2);
  }

  @Test
  void errorsHaveAndroidsTypesAndWords() {
    add("a");
    assertThatThrownBy(() -> add("a"))
        .isInstanceOf(SQLiteConstraintException.class)
        .hasMessage("UNIQUE constraint failed: t.v (code 2067 SQLITE_CONSTRAINT_UNIQUE)");
    assertThatThrownBy(() -> db.rawQuery("SELECT * FROM x", null))
        .isExactlyInstanceOf(SQLiteException.class)
        .hasMessage("no such table: x (code 1 SQLITE_ERROR): , while compiling: SELECT * FROM x");
    assertThatThrownBy(() -> db.execSQL("SELECT 1"))
        .hasMessageEndingWith("query or rawQuery methods only.");
    assertThatThrownBy(() -> DatabaseUtils.longForQuery(db, "SELECT 1 WHERE 0", null))
        .isInstanceOf(SQLiteDoneException.class);
    assertThatThrownBy(() -> db.execSQL("INSERT INTO t (_id) VALUES ('x')"))
        .isInstanceOf(SQLiteDatatypeMismatchException.class);
    assertThatThrownBy(() -> db.rawQuery("SELECT 1", new String[] {"a"}))
        .hasMessage(
            "Cannot bind argument at index 1 because the index is out of range.  The statement has 0 parameters.");
    assertThatThrownBy(() -> db.execSQL(" -- nothing")).isInstanceOf(SQLiteException.class);
    assertThatThrownBy(() -> column("SELECT load_extension('x')"))
        .isInstanceOf(SQLiteException.class);
    db.setMaximumSize(1);
    assertThatThrownBy(() -> add(new byte[100_000])).isInstanceOf(SQLiteFullException.class);
  }

  @Test
  void onlyTheFirstStatementRuns() {
    db.execSQL("INSERT INTO t (v) VALUES (\"a\"); DROP TABLE t");
    assertThat(values()).containsExactly("a");
  }

  @Test
  void failedInnerTransactionRollsBackTheOuter() {
    List<String> heard = new ArrayList<>();
    db.beginTransactionWithListener(
        new SQLiteTransactionListener() {
          @Override
          public void onBegin() {
            heard.add("begin");
          }

          @Override
          public void onCommit() {
            heard.add("commit");
          }

          @Override
          public void onRollback() {
            heard.add("rollback");
          }
        });
    add("a");
    db.execSQL("BEGIN");
    db.execSQL("ROLLBACK");
    db.setTransactionSuccessful();
    assertThatThrownBy(db::beginTransaction).hasMessageContaining("already been marked successful");
    db.endTransaction();
    assertThat(values()).isEmpty();
    assertThat(heard).containsExactly("begin", "rollback");
    assertThatThrownBy(db::endTransaction).hasMessageEndingWith("there is no current transaction.");
  }

  @Test
  void writeAheadLetsAnotherThreadReadTheLastCommit() {
    assertThat(db.enableWriteAheadLogging()).isTrue();
    assertThat(column("PRAGMA journal_mode")).containsExactly("wal");
    add("old");
    db.beginTransaction();
    add("new");
    assertThat(CompletableFuture.supplyAsync(this::values).join()).containsExactly("old");
    assertThatThrownBy(db::disableWriteAheadLogging)
        .hasMessageStartingWith("Write Ahead Logging (WAL) mode cannot");
    db.endTransaction();
    db.execSQL("ALTER TABLE t ADD w");
    assertThat(db.rawQuery("SELECT * FROM t", null).getColumnNames())
        .containsExactly("_id", "v", "w");
    db.disableWriteAheadLogging();
    assertThat(column("PRAGMA journal_mode")).containsExactly("truncate");
  }

  @Test
  void switchingWriteAheadLoggingForgetsPragmasButNotSettings() {
    db.setForeignKeyConstraintsEnabled(true);
    db.execSQL("PRAGMA recursive_triggers=ON");
    db.execSQL("CREATE TEMP TABLE scratch (v)");
    db.disableWriteAheadLogging();
    assertThat(column("PRAGMA recursive_triggers")).containsExactly("1");

    db.enableWriteAheadLogging();
    assertThat(column("PRAGMA foreign_keys")).containsExactly("1");
    assertThat(column("PRAGMA recursive_triggers")).containsExactly("0");
    assertThatThrownBy(() -> db.delete("scratch", null, null))
        .hasMessageStartingWith("no such table");
  }

  @Test
  void databaseInMemoryRefusesWriteAheadLoggingAndKeepsItsRows() {
    try (SQLiteDatabase memory = SQLiteDatabase.create(null)) {
      memory.setVersion(7);
      assertThat(memory.enableWriteAheadLogging()).isFalse();
      assertThat(memory.getVersion()).isEqualTo(7);
    }
  }

  @Test
  void readerWaitsForTheWriterWhoCanYield() {
    db.beginTransaction();
    add("a");
    CompletableFuture<List<String>> reader = CompletableFuture.supplyAsync(this::values);
    await().pollInSameThread().until(db::yieldIfContendedSafely);
    add("b");
    db.endTransaction();
    assertThat(reader.join()).containsExactly("a");
  }

  @Test
  void cancellationStopsARunningQuery() {
    CancellationSignal signal = new CancellationSignal();
    db.setCustomScalarFunction(
        "cancel",
        text -> {
          signal.cancel();
          return text;
        });
    Cursor endless =
        db.rawQuery(
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i+1 FROM n) SELECT cancel(i) FROM n",
            null,
            signal);
    assertThatThrownBy(endless::getCount).isInstanceOf(OperationCanceledException.class);
    assertThat(values()).isEmpty();
  }

  @Test
  @DisplayName("B49 B50 a refill starts a third of a window early, and a huge row is refused")
  void windows() {
    SQLiteCursor rows =
        (SQLiteCursor)
            db.rawQuery(
                "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i+1 FROM n LIMIT 100) SELECT i, zeroblob(200000) FROM n",
                null);
    assertThat(rows.getCount()).isEqualTo(100);
    assertThat(rows.getWindow().getNumRows()).isEqualTo(10);
    rows.moveToPosition(50);
    assertThat(rows.getWindow().getStartPosition()).isEqualTo(47);
    assertThat(rows.getInt(0)).isEqualTo(50);
    assertThatThrownBy(() -> db.rawQuery("SELECT zeroblob(3000000)", null).getCount())
        .isInstanceOf(SQLiteBlobTooBigException.class)
        .hasMessage("Row too big to fit into CursorWindow requiredPos=0, totalRows=1");
  }

  @Test
  void collationsFunctionsAndMetadata() {
    db.setLocale(Locale.US);
    Stream.of("b", "\u00c9", "ab", "a z", "a-z", "Z", "d").forEach(this::add);
    assertThat(column("SELECT v FROM t ORDER BY v COLLATE LOCALIZED"))
        .containsExactly("a z", "a-z", "ab", "b", "d", "\u00c9", "Z");
    assertThat(
            column(
                "SELECT 'e' = '\u00c9' COLLATE LOCALIZED UNION ALL SELECT 'e' = 'E' COLLATE UNICODE"))
        .containsExactly("1", "0");
    assertThat(column("SELECT locale FROM android_metadata")).containsExactly("en_US");
    assertThat(column("SELECT v FROM t WHERE v REGEXP 'a.'")).containsExactly("ab");
    db.setCustomAggregateFunction("glue", String::concat);
    assertThat(column("SELECT glue(v) FROM t WHERE v IN ('b', 'd', 'ab') GROUP BY length(v)"))
        .containsExactly("bd", "ab");
    db.setCustomScalarFunction(
        "fail",
        text -> {
          throw new IllegalStateException();
        });
    assertThatThrownBy(() -> column("SELECT fail(1)"))
        .hasMessageStartingWith("Exception thrown by custom scalar function");
  }

  @Test
  void foreignKeysAreOffUntilEnabled() {
    db.execSQL("CREATE TABLE c (p REFERENCES t)");
    db.execSQL("INSERT INTO c VALUES (9)");
    db.setForeignKeyConstraintsEnabled(true);
    assertThatThrownBy(() -> db.execSQL("INSERT INTO c VALUES (9)"))
        .hasMessage("FOREIGN KEY constraint failed (code 787 SQLITE_CONSTRAINT_FOREIGNKEY)");
  }

  @Test
  void attachingEndsWriteAheadLogging() {
    db.enableWriteAheadLogging();
    db.execSQL("ATTACH ? AS other", new Object[] {folder.resolve("other.db")});
    assertThat(db.enableWriteAheadLogging()).isFalse();
    assertThat(db.getAttachedDbs())
        .extracting(entry -> entry.first)
        .containsExactly("main", "other");
    assertThat(db.isDatabaseIntegrityOk()).isTrue();
  }

  @Test
  void corruptFileIsReplacedAndMissingOneExplained() throws IOException {
    Path junk = Files.writeString(folder.resolve("junk.db"), "not a database".repeat(100));
    try (SQLiteDatabase fresh = SQLiteDatabase.openOrCreateDatabase(junk.toFile(), null)) {
      assertThat(fresh.getVersion()).isZero();
    }
    assertThat(SQLiteDatabase.deleteDatabase(junk.toFile())).isTrue();
    assertThat(folder).isDirectoryNotContaining("glob:**/junk*");
    assertThatThrownBy(() -> SQLiteDatabase.openDatabase(junk.toString(), null, 0))
        .isInstanceOf(SQLiteCantOpenDatabaseException.class)
        .hasMessageEndingWith("with flags 0x0: File " + junk + " doesn't exist");
  }

  @Test
  void readOnlyAndClosedDatabasesRefuse() {
    SQLiteDatabase reader =
        SQLiteDatabase.openDatabase(db.getPath(), null, SQLiteDatabase.OPEN_READONLY);
    assertThatThrownBy(() -> reader.execSQL("DELETE FROM t"))
        .isInstanceOf(SQLiteReadOnlyDatabaseException.class);
    Cursor unread = reader.rawQuery("SELECT * FROM t", null);
    reader.close();
    assertThatThrownBy(unread::getCount)
        .hasMessageEndingWith("the connection pool has been closed.");
    assertThatThrownBy(reader::getVersion)
        .hasMessageStartingWith("attempt to re-open an already-closed object: SQLiteDatabase: ");
  }

  @Test
  void insertHelperFillsDefaultsAndBlobComesAsDescriptor() throws IOException {
    db.execSQL("CREATE TABLE d (a, b DEFAULT 'x')");
    ContentValues values = new ContentValues();
    values.put("a", 1);
    assertThat(new DatabaseUtils.InsertHelper(db, "d").insert(values)).isEqualTo(1);
    try (InputStream in =
        new ParcelFileDescriptor.AutoCloseInputStream(
            DatabaseUtils.blobFileDescriptorForQuery(db, "SELECT a || b FROM d", null))) {
      assertThat(in).hasContent("1x");
    }
  }
}
