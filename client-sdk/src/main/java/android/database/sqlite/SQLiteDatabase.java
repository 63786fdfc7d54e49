package android.database.sqlite;

import static java.util.Objects.requireNonNull;

import android.content.ContentValues;
import android.database.Cursor;
import android.database.DatabaseErrorHandler;
import android.database.DatabaseUtils;
import android.database.DefaultDatabaseErrorHandler;
import android.database.SQLException;
import android.os.CancellationSignal;
import android.util.Log;
import android.util.Pair;
import dev.bindersim.sdk.internal.database.sqlite.Connection;
import dev.bindersim.sdk.internal.database.sqlite.ConnectionPool;
import dev.bindersim.sdk.internal.database.sqlite.DatabaseSettings;
import dev.bindersim.sdk.internal.database.sqlite.Session;
import dev.bindersim.sdk.internal.database.sqlite.SqlText;
import dev.bindersim.sdk.internal.files.DevicePaths;
import dev.bindersim.sdk.internal.files.PrivateData;
import dev.bindersim.sdk.internal.watch.OpenResources;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A SQLite database. Thread-safe; each thread has transactions of its own. */
public final class SQLiteDatabase extends SQLiteClosable {
  public static final int CONFLICT_NONE = 0;
  public static final int CONFLICT_ROLLBACK = 1;
  public static final int CONFLICT_ABORT = 2;
  public static final int CONFLICT_FAIL = 3;
  public static final int CONFLICT_IGNORE = 4;
  public static final int CONFLICT_REPLACE = 5;

  public static final int OPEN_READWRITE = 0;
  public static final int OPEN_READONLY = 1;
  public static final int NO_LOCALIZED_COLLATORS = 0x10;
  public static final int CREATE_IF_NECESSARY = 0x10000000;
  public static final int ENABLE_WRITE_AHEAD_LOGGING = 0x20000000;

  public static final int MAX_SQL_CACHE_SIZE = 100;
  public static final int SQLITE_MAX_LIKE_PATTERN_LENGTH = 50000;

  public static final String JOURNAL_MODE_DELETE = "DELETE";
  public static final String JOURNAL_MODE_MEMORY = "MEMORY";
  public static final String JOURNAL_MODE_OFF = "OFF";
  public static final String JOURNAL_MODE_PERSIST = "PERSIST";
  public static final String JOURNAL_MODE_TRUNCATE = "TRUNCATE";
  public static final String JOURNAL_MODE_WAL = "WAL";
  public static final String SYNC_MODE_EXTRA = "EXTRA";
  public static final String SYNC_MODE_FULL = "FULL";
  public static final String SYNC_MODE_NORMAL = "NORMAL";
  public static final String SYNC_MODE_OFF = "OFF";

  private static final String TAG = "SQLiteDatabase";

  private final DatabaseSettings initialSettings;
  private final @Nullable CursorFactory cursorFactory;
  private final DatabaseErrorHandler errorHandler;

  // A session belongs to one thread and one database, so this cannot be static.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Session> sessions =
      ThreadLocal.withInitial(() -> new Session(openPool()));

  /** Null until the file has been opened; an error handler can see that state. */
  private volatile @Nullable ConnectionPool pool;

  private volatile boolean hasAttachments;

  private SQLiteDatabase(String path, OpenParams params) {
    initialSettings = DatabaseSettings.of(path, params.flags, params.journalMode, params.syncMode);
    cursorFactory = params.cursorFactory;
    errorHandler =
        params.errorHandler != null ? params.errorHandler : new DefaultDatabaseErrorHandler();
  }

  /** Makes the cursors of queries, in place of {@link SQLiteCursor}. */
  public interface CursorFactory {
    Cursor newCursor(
        SQLiteDatabase database,
        SQLiteCursorDriver driver,
        @Nullable String editTable,
        SQLiteQuery query);
  }

  public static SQLiteDatabase openDatabase(
      String path, @Nullable CursorFactory factory, int flags) {
    return openDatabase(path, factory, flags, null);
  }

  public static SQLiteDatabase openDatabase(
      String path,
      @Nullable CursorFactory factory,
      int flags,
      @Nullable DatabaseErrorHandler errorHandler) {
    return open(
        path,
        new OpenParams.Builder()
            .setOpenFlags(flags)
            .setCursorFactory(factory)
            .setErrorHandler(errorHandler)
            .build());
  }

  public static SQLiteDatabase openDatabase(File path, OpenParams params) {
    return open(path.getPath(), params);
  }

  public static SQLiteDatabase openOrCreateDatabase(File file, @Nullable CursorFactory factory) {
    return openOrCreateDatabase(file.getPath(), factory);
  }

  public static SQLiteDatabase openOrCreateDatabase(String path, @Nullable CursorFactory factory) {
    return openOrCreateDatabase(path, factory, null);
  }

  public static SQLiteDatabase openOrCreateDatabase(
      String path, @Nullable CursorFactory factory, @Nullable DatabaseErrorHandler errorHandler) {
    return openDatabase(path, factory, CREATE_IF_NECESSARY, errorHandler);
  }

  public static SQLiteDatabase create(@Nullable CursorFactory factory) {
    return openOrCreateDatabase(DatabaseSettings.IN_MEMORY, factory);
  }

  public static SQLiteDatabase createInMemory(OpenParams params) {
    return open(
        DatabaseSettings.IN_MEMORY,
        new OpenParams.Builder(params).addOpenFlags(CREATE_IF_NECESSARY).build());
  }

  private static SQLiteDatabase open(@Nullable String path, OpenParams params) {
    if (path == null) {
      throw new IllegalArgumentException("path must not be null.");
    }
    SQLiteDatabase database = new SQLiteDatabase(path, params);
    try {
      database.pool = database.connect();
      if (Watch.on()) {
        OpenResources.opened("database", database, opened -> opened.pool != null);
      }
      return database;
    } catch (SQLiteException e) {
      Log.e(TAG, "Failed to open database '" + path + "'.", e);
      throw e;
    }
  }

  /** A corrupt file gets a second try, once the error handler has dealt with it. */
  private ConnectionPool connect() {
    try {
      return new ConnectionPool(initialSettings);
    } catch (SQLiteDatabaseCorruptException e) {
      Log.e(TAG, "Database corruption detected in open()", e);
      reportCorruption();
      return new ConnectionPool(initialSettings);
    }
  }

  /** Deletes the file and its journals; true if any of them existed. */
  public static boolean deleteDatabase(@Nullable File file) {
    if (file == null) {
      throw new IllegalArgumentException("file must not be null");
    }
    File target = DevicePaths.toHost(file.getPath()).getAbsoluteFile();
    File[] siblings =
        PrivateData.permits(target) && target.getParentFile() != null
            ? target.getParentFile().listFiles()
            : null;
    boolean deletedAny = false;
    for (File sibling : siblings == null ? new File[0] : siblings) {
      String name = sibling.getName();
      if (name.startsWith(target.getName())
          && name.substring(target.getName().length()).matches("|-journal|-shm|-wal|-mj.*")) {
        deletedAny |= sibling.delete();
      }
    }
    return deletedAny;
  }

  /** Returns the bytes freed, which is none: this SQLite is built without memory management. */
  public static int releaseMemory() {
    return 0;
  }

  @Override
  protected void onAllReferencesReleased() {
    ConnectionPool current = pool;
    if (current != null) {
      current.close();
    }
  }

  public boolean isOpen() {
    ConnectionPool current = pool;
    return current != null && current.isOpen();
  }

  private ConnectionPool openPool() {
    if (!isOpen()) {
      throw new IllegalStateException("The database '" + getPath() + "' is not open.");
    }
    return requireNonNull(pool);
  }

  private DatabaseSettings settings() {
    ConnectionPool current = pool;
    return current == null ? initialSettings : current.settings();
  }

  Session session() {
    return sessions.get();
  }

  void reportCorruption() {
    errorHandler.onCorruption(this);
  }

  /** Keeps the database open for the length of the action, or throws if it is closed. */
  private <T> T whileOpen(Supplier<T> action) {
    acquireReference();
    try {
      return action.get();
    } finally {
      releaseReference();
    }
  }

  private void inSession(Consumer<Session> action) {
    acquireReference();
    try {
      action.accept(session());
    } finally {
      releaseReference();
    }
  }

  public void beginTransaction() {
    beginTransactionWithListener(null);
  }

  public void beginTransactionNonExclusive() {
    beginTransactionWithListenerNonExclusive(null);
  }

  public void beginTransactionWithListener(@Nullable SQLiteTransactionListener listener) {
    inSession(session -> session.begin(true, listener));
  }

  public void beginTransactionWithListenerNonExclusive(
      @Nullable SQLiteTransactionListener listener) {
    inSession(session -> session.begin(false, listener));
  }

  public void setTransactionSuccessful() {
    inSession(Session::markSuccessful);
  }

  public void endTransaction() {
    inSession(Session::end);
  }

  public boolean inTransaction() {
    return whileOpen(() -> session().inTransaction());
  }

  public boolean isDbLockedByCurrentThread() {
    return whileOpen(() -> session().holdsConnection());
  }

  public boolean yieldIfContended() {
    return whileOpen(() -> session().yieldIfContended(false, 0));
  }

  public boolean yieldIfContendedSafely() {
    return yieldIfContendedSafely(0);
  }

  public boolean yieldIfContendedSafely(long sleepAfterYieldMillis) {
    return whileOpen(() -> session().yieldIfContended(true, sleepAfterYieldMillis));
  }

  // The next five do nothing on Android either.

  public boolean isDbLockedByOtherThreads() {
    return false;
  }

  public void setLockingEnabled(boolean enabled) {}

  public Map<String, String> getSyncedTables() {
    return new HashMap<>();
  }

  public void markTableSyncable(String table, String deletedTable) {}

  public void markTableSyncable(String table, String foreignKey, String updateTable) {}

  public int getVersion() {
    return (int) pragma("user_version;");
  }

  public void setVersion(int version) {
    execSQL("PRAGMA user_version = " + version);
  }

  public boolean needUpgrade(int newVersion) {
    return getVersion() < newVersion;
  }

  public long getPageSize() {
    return pragma("page_size;");
  }

  public void setPageSize(long bytes) {
    execSQL("PRAGMA page_size = " + bytes);
  }

  public long getMaximumSize() {
    return pragma("max_page_count;") * getPageSize();
  }

  /** Rounds up to whole pages, and returns the limit now in force. */
  public long setMaximumSize(long bytes) {
    long page = getPageSize();
    return page * pragma("max_page_count = " + -Math.floorDiv(-bytes, page));
  }

  private long pragma(String text) {
    return DatabaseUtils.longForQuery(this, "PRAGMA " + text, null);
  }

  /** Returns the first table of a FROM clause. */
  public static String findEditTable(@Nullable String tables) {
    if (tables == null || tables.isEmpty()) {
      throw new IllegalStateException("Invalid tables");
    }
    int end = 0;
    while (end < tables.length() && tables.charAt(end) != ' ' && tables.charAt(end) != ',') {
      end++;
    }
    return end == 0 ? tables : tables.substring(0, end);
  }

  public SQLiteStatement compileStatement(String sql) {
    return whileOpen(() -> new SQLiteStatement(this, sql, null));
  }

  public void validateSql(String sql, @Nullable CancellationSignal signal) {
    session().withConnection(true, signal, connection -> connection.describe(sql));
  }

  public Cursor query(
      String table,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy) {
    return query(table, columns, selection, selectionArgs, groupBy, having, orderBy, null);
  }

  public Cursor query(
      String table,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy,
      @Nullable String limit) {
    return query(false, table, columns, selection, selectionArgs, groupBy, having, orderBy, limit);
  }

  public Cursor query(
      boolean distinct,
      String table,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy,
      @Nullable String limit) {
    return query(
        distinct, table, columns, selection, selectionArgs, groupBy, having, orderBy, limit, null);
  }

  public Cursor query(
      boolean distinct,
      String table,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy,
      @Nullable String limit,
      @Nullable CancellationSignal signal) {
    return queryWithFactory(
        null,
        distinct,
        table,
        columns,
        selection,
        selectionArgs,
        groupBy,
        having,
        orderBy,
        limit,
        signal);
  }

  public Cursor queryWithFactory(
      @Nullable CursorFactory factory,
      boolean distinct,
      String table,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy,
      @Nullable String limit) {
    return queryWithFactory(
        factory,
        distinct,
        table,
        columns,
        selection,
        selectionArgs,
        groupBy,
        having,
        orderBy,
        limit,
        null);
  }

  public Cursor queryWithFactory(
      @Nullable CursorFactory factory,
      boolean distinct,
      String table,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy,
      @Nullable String limit,
      @Nullable CancellationSignal signal) {
    String sql =
        SQLiteQueryBuilder.buildQueryString(
            distinct, table, columns, selection, groupBy, having, orderBy, limit);
    return rawQueryWithFactory(factory, sql, selectionArgs, findEditTable(table), signal);
  }

  public Cursor rawQuery(String sql, String @Nullable [] selectionArgs) {
    return rawQuery(sql, selectionArgs, null);
  }

  public Cursor rawQuery(
      String sql, String @Nullable [] selectionArgs, @Nullable CancellationSignal signal) {
    return rawQueryWithFactory(null, sql, selectionArgs, null, signal);
  }

  public Cursor rawQueryWithFactory(
      @Nullable CursorFactory factory,
      String sql,
      String @Nullable [] selectionArgs,
      @Nullable String editTable) {
    return rawQueryWithFactory(factory, sql, selectionArgs, editTable, null);
  }

  public Cursor rawQueryWithFactory(
      @Nullable CursorFactory factory,
      String sql,
      String @Nullable [] selectionArgs,
      @Nullable String editTable,
      @Nullable CancellationSignal signal) {
    CursorFactory chosen = factory != null ? factory : cursorFactory;
    return whileOpen(
        () ->
            new SQLiteDirectCursorDriver(this, sql, editTable, signal)
                .query(chosen, selectionArgs));
  }

  public long insert(
      String table, @Nullable String nullColumnHack, @Nullable ContentValues values) {
    return insertOrLog(table, nullColumnHack, values, CONFLICT_NONE);
  }

  public long replace(
      String table, @Nullable String nullColumnHack, @Nullable ContentValues values) {
    return insertOrLog(table, nullColumnHack, values, CONFLICT_REPLACE);
  }

  private long insertOrLog(
      String table, @Nullable String nullColumnHack, @Nullable ContentValues values, int conflict) {
    try {
      return insertWithOnConflict(table, nullColumnHack, values, conflict);
    } catch (SQLException e) {
      Log.e(TAG, "Error inserting " + values, e);
      return -1;
    }
  }

  public long insertOrThrow(
      String table, @Nullable String nullColumnHack, @Nullable ContentValues values) {
    return insertWithOnConflict(table, nullColumnHack, values, CONFLICT_NONE);
  }

  public long replaceOrThrow(
      String table, @Nullable String nullColumnHack, @Nullable ContentValues values) {
    return insertWithOnConflict(table, nullColumnHack, values, CONFLICT_REPLACE);
  }

  public long insertWithOnConflict(
      String table, @Nullable String nullColumnHack, @Nullable ContentValues values, int conflict) {
    String into = "INSERT" + SqlText.onConflict(conflict) + " INTO " + table;
    if (values == null || values.size() == 0) {
      return whileOpen(
          () ->
              new SQLiteStatement(this, into + "(" + nullColumnHack + ") VALUES (NULL)", null)
                  .executeInsert());
    }
    return whileOpen(
        () ->
            new SQLiteStatement(
                    this, into + SqlText.insertion(values), SqlText.arguments(values, null))
                .executeInsert());
  }

  public int update(
      String table, ContentValues values, @Nullable String where, String @Nullable [] whereArgs) {
    return updateWithOnConflict(table, values, where, whereArgs, CONFLICT_NONE);
  }

  public int updateWithOnConflict(
      String table,
      ContentValues values,
      @Nullable String where,
      String @Nullable [] whereArgs,
      int conflict) {
    String sql =
        "UPDATE "
            + SqlText.onConflict(conflict)
            + table
            + SqlText.assignments(SqlText.requireValues(values))
            + SqlText.clause(" WHERE ", where);
    return change(sql, SqlText.arguments(values, whereArgs));
  }

  public int delete(String table, @Nullable String where, String @Nullable [] whereArgs) {
    return change("DELETE FROM " + table + SqlText.clause(" WHERE ", where), whereArgs);
  }

  /** Runs the first statement of the text, and ignores the rest. */
  public void execSQL(String sql) {
    execSQL(sql, new Object[0]);
  }

  public void execSQL(String sql, @Nullable Object @Nullable [] bindArgs) {
    if (bindArgs == null) {
      throw new IllegalArgumentException("Empty bindArgs");
    }
    if (!hasAttachments && SqlText.typeOf(sql) == DatabaseUtils.STATEMENT_ATTACH) {
      // An attachment exists on one connection only, so there must be no others.
      hasAttachments = true;
      disableWriteAheadLogging();
    }
    change(sql, bindArgs);
  }

  private int change(String sql, @Nullable Object @Nullable [] arguments) {
    return whileOpen(() -> new SQLiteStatement(this, sql, arguments).executeUpdateDelete());
  }

  public void execPerConnectionSQL(String sql, @Nullable Object @Nullable [] bindArgs) {
    int type = SqlText.typeOf(sql);
    if (type != DatabaseUtils.STATEMENT_SELECT && type != DatabaseUtils.STATEMENT_PRAGMA) {
      throw new IllegalArgumentException("Unsupported configuration statement: " + sql);
    }
    @Nullable Object[] frozen = new Object[bindArgs == null ? 0 : bindArgs.length];
    for (int i = 0; bindArgs != null && i < frozen.length; i++) {
      frozen[i] = bindArgs[i] instanceof byte[] blob ? blob.clone() : bindArgs[i];
    }
    extend(connection -> connection.run(sql, frozen));
  }

  public void setCustomScalarFunction(String name, UnaryOperator<String> function) {
    requireNonNull(name);
    requireNonNull(function);
    extend(connection -> connection.addScalarFunction(name, function));
  }

  public void setCustomAggregateFunction(String name, BinaryOperator<String> function) {
    requireNonNull(name);
    requireNonNull(function);
    extend(connection -> connection.addAggregateFunction(name, function));
  }

  private void extend(Consumer<Connection> extension) {
    openPool().reconfigure(settings -> settings.withExtension(extension));
  }

  public boolean isReadOnly() {
    return settings().readOnly();
  }

  public void reopenReadWrite() {
    openPool().reconfigure(settings -> settings.withFlag(OPEN_READONLY, false));
  }

  public boolean isInMemoryDatabase() {
    return initialSettings.inMemory();
  }

  public String getPath() {
    return initialSettings.path();
  }

  public void setLocale(@Nullable Locale locale) {
    if (locale == null) {
      throw new IllegalArgumentException("locale must not be null.");
    }
    openPool().reconfigure(settings -> settings.withLocale(locale));
  }

  public void setMaxSqlCacheSize(int statements) {
    if (statements < 0 || statements > MAX_SQL_CACHE_SIZE) {
      throw new IllegalStateException("expected value between 0 and " + MAX_SQL_CACHE_SIZE);
    }
    openPool().reconfigure(settings -> settings.withCacheSize(statements));
  }

  public void setForeignKeyConstraintsEnabled(boolean enabled) {
    openPool().reconfigure(settings -> settings.withForeignKeys(enabled));
  }

  /** Returns false for a database that is read-only, in memory, or has others attached. */
  public boolean enableWriteAheadLogging() {
    if (!isWriteAheadLoggingEnabled()
        && !hasAttachments
        && !isReadOnly()
        && !isInMemoryDatabase()) {
      openPool().reconfigure(settings -> settings.withFlag(ENABLE_WRITE_AHEAD_LOGGING, true));
    }
    return isWriteAheadLoggingEnabled();
  }

  public void disableWriteAheadLogging() {
    if (isWriteAheadLoggingEnabled()) {
      openPool().reconfigure(settings -> settings.withFlag(ENABLE_WRITE_AHEAD_LOGGING, false));
    }
  }

  public boolean isWriteAheadLoggingEnabled() {
    return openPool().settings().writeAhead();
  }

  /** Returns the name and path of each database, this one first, or null once closed. */
  public @Nullable List<Pair<String, String>> getAttachedDbs() {
    if (!isOpen()) {
      return null;
    }
    List<Pair<String, String>> all = new ArrayList<>();
    if (!hasAttachments) {
      all.add(new Pair<>("main", getPath()));
      return all;
    }
    try (Cursor rows = rawQuery("PRAGMA database_list", null)) {
      while (rows.moveToNext()) {
        all.add(new Pair<>(requireNonNull(rows.getString(1)), requireNonNull(rows.getString(2))));
      }
    }
    return all;
  }

  public boolean isDatabaseIntegrityOk() {
    // Without a schema's name, this examines every attached database.
    String verdict = DatabaseUtils.stringForQuery(this, "PRAGMA integrity_check(1)", null);
    boolean ok = "ok".equalsIgnoreCase(verdict);
    if (!ok) {
      Log.e(TAG, "PRAGMA integrity_check on " + getPath() + " returned: " + verdict);
    }
    return ok;
  }

  @Override
  public String toString() {
    return "SQLiteDatabase: " + getPath();
  }

  /**
   * How to open a database. The lookaside and idle settings are tuning hints, kept but not used.
   */
  public static final class OpenParams {
    private final int flags;
    private final @Nullable CursorFactory cursorFactory;
    private final @Nullable DatabaseErrorHandler errorHandler;
    private final int slotSize;
    private final int slotCount;
    private final long idleTimeoutMillis;
    private final @Nullable String journalMode;
    private final @Nullable String syncMode;

    private OpenParams(Builder builder) {
      flags = builder.flags;
      cursorFactory = builder.cursorFactory;
      errorHandler = builder.errorHandler;
      slotSize = builder.slotSize;
      slotCount = builder.slotCount;
      idleTimeoutMillis = builder.idleTimeoutMillis;
      journalMode = builder.journalMode;
      syncMode = builder.syncMode;
    }

    public int getOpenFlags() {
      return flags;
    }

    public @Nullable CursorFactory getCursorFactory() {
      return cursorFactory;
    }

    public @Nullable DatabaseErrorHandler getErrorHandler() {
      return errorHandler;
    }

    public int getLookasideSlotSize() {
      return slotSize;
    }

    public int getLookasideSlotCount() {
      return slotCount;
    }

    public long getIdleConnectionTimeout() {
      return idleTimeoutMillis;
    }

    public @Nullable String getJournalMode() {
      return journalMode;
    }

    public @Nullable String getSynchronousMode() {
      return syncMode;
    }

    /** Starts from the defaults, or from other parameters. */
    public static final class Builder {
      private int flags;
      private @Nullable CursorFactory cursorFactory;
      private @Nullable DatabaseErrorHandler errorHandler;
      private int slotSize = -1;
      private int slotCount = -1;
      private long idleTimeoutMillis = -1;
      private @Nullable String journalMode;
      private @Nullable String syncMode;

      public Builder() {}

      /** Copies all but the idle timeout, as Android does. */
      public Builder(OpenParams params) {
        flags = params.flags;
        cursorFactory = params.cursorFactory;
        errorHandler = params.errorHandler;
        slotSize = params.slotSize;
        slotCount = params.slotCount;
        journalMode = params.journalMode;
        syncMode = params.syncMode;
      }

      public Builder setLookasideConfig(int size, int count) {
        if (size < 0 || count < 0 || (size == 0) != (count == 0)) {
          throw new IllegalArgumentException("Invalid configuration: " + size + ", " + count);
        }
        slotSize = size;
        slotCount = count;
        return this;
      }

      public Builder setOpenFlags(int openFlags) {
        flags = openFlags;
        return this;
      }

      public Builder addOpenFlags(int openFlags) {
        return setOpenFlags(flags | openFlags);
      }

      public Builder removeOpenFlags(int openFlags) {
        return setOpenFlags(flags & ~openFlags);
      }

      public Builder setCursorFactory(@Nullable CursorFactory factory) {
        cursorFactory = factory;
        return this;
      }

      public Builder setErrorHandler(@Nullable DatabaseErrorHandler handler) {
        errorHandler = handler;
        return this;
      }

      public Builder setIdleConnectionTimeout(long millis) {
        if (millis < 0) {
          throw new IllegalArgumentException("idle connection timeout cannot be negative");
        }
        idleTimeoutMillis = millis;
        return this;
      }

      public Builder setJournalMode(String mode) {
        journalMode = requireNonNull(mode);
        return this;
      }

      public Builder setSynchronousMode(String mode) {
        syncMode = requireNonNull(mode);
        return this;
      }

      public OpenParams build() {
        return new OpenParams(this);
      }
    }
  }
}
