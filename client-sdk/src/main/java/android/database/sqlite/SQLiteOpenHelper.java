package android.database.sqlite;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.database.DatabaseErrorHandler;
import android.database.SQLException;
import android.database.sqlite.SQLiteDatabase.CursorFactory;
import android.database.sqlite.SQLiteDatabase.OpenParams;
import android.util.Log;
import dev.bindersim.sdk.internal.process.TrackedLock;
import java.io.File;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a database on first use, creating it or moving it to the wanted version. Thread-safe. */
public abstract class SQLiteOpenHelper implements AutoCloseable {
  private static final String TAG = "SQLiteOpenHelper";

  private final @Nullable Context context;
  private final @Nullable String name;
  private final int version;

  /** Guards the fields below. Tracked, since the app's callbacks may wait for another process. */
  private final TrackedLock lock = new TrackedLock();

  private OpenParams.Builder params;
  private @Nullable SQLiteDatabase database;
  private boolean opening;

  public SQLiteOpenHelper(
      @Nullable Context context,
      @Nullable String name,
      @Nullable CursorFactory factory,
      int version) {
    this(context, name, factory, version, null);
  }

  public SQLiteOpenHelper(
      @Nullable Context context,
      @Nullable String name,
      @Nullable CursorFactory factory,
      int version,
      @Nullable DatabaseErrorHandler errorHandler) {
    this(
        context,
        name,
        version,
        new OpenParams.Builder().setCursorFactory(factory).setErrorHandler(errorHandler).build());
  }

  public SQLiteOpenHelper(
      @Nullable Context context, @Nullable String name, int version, OpenParams openParams) {
    if (version < 1) {
      throw new IllegalArgumentException("Version must be >= 1, was " + version);
    }
    this.context = context;
    this.name = name;
    this.version = version;
    params = new OpenParams.Builder(openParams);
  }

  public @Nullable String getDatabaseName() {
    return name;
  }

  /** Only a change of this setting reaches a database that is already open. */
  public void setWriteAheadLoggingEnabled(boolean enabled) {
    int flag = SQLiteDatabase.ENABLE_WRITE_AHEAD_LOGGING;
    locked(
        () -> {
          SQLiteDatabase open = current();
          boolean changed = enabled != ((params.build().getOpenFlags() & flag) != 0);
          if (changed && open != null && enabled) {
            open.enableWriteAheadLogging();
          } else if (changed && open != null) {
            open.disableWriteAheadLogging();
          }
          return enabled ? params.addOpenFlags(flag) : params.removeOpenFlags(flag);
        });
  }

  public void setLookasideConfig(int slotSize, int slotCount) {
    configure(
        "Lookaside memory config cannot be changed",
        () -> params.setLookasideConfig(slotSize, slotCount));
  }

  public void setOpenParams(OpenParams openParams) {
    configure("OpenParams cannot be set", () -> new OpenParams.Builder(openParams));
  }

  public void setIdleConnectionTimeout(long millis) {
    configure(
        "Connection timeout setting cannot be changed",
        () -> params.setIdleConnectionTimeout(millis));
  }

  private void configure(String refusal, Supplier<OpenParams.Builder> change) {
    locked(
        () -> {
          if (current() != null) {
            throw new IllegalStateException(refusal + " after opening the database");
          }
          params = change.get();
          return params;
        });
  }

  public SQLiteDatabase getWritableDatabase() {
    return locked(() -> obtain(true));
  }

  /** Returns a writable database too, unless the file cannot be opened for writing. */
  public SQLiteDatabase getReadableDatabase() {
    return locked(() -> obtain(false));
  }

  private SQLiteDatabase obtain(boolean writable) {
    SQLiteDatabase existing = current();
    if (existing != null && !(writable && existing.isReadOnly())) {
      return existing;
    }
    if (opening) {
      throw new IllegalStateException("getDatabase called recursively");
    }
    opening = true;
    try {
      if (existing != null) {
        existing.reopenReadWrite();
        prepare(existing);
        return existing;
      }
      try (SQLiteDatabase fresh = open(writable)) {
        prepare(fresh);
        // The reference that outlives this block, taken only on success.
        fresh.acquireReference();
        database = fresh;
        return fresh;
      }
    } finally {
      opening = false;
    }
  }

  private SQLiteDatabase open(boolean writable) {
    OpenParams creating = params.addOpenFlags(SQLiteDatabase.CREATE_IF_NECESSARY).build();
    if (name == null) {
      return SQLiteDatabase.createInMemory(creating);
    }
    File file = requireNonNull(context, "A named database needs a Context").getDatabasePath(name);
    try {
      return SQLiteDatabase.openDatabase(file, creating);
    } catch (SQLException e) {
      if (writable) {
        throw e;
      }
      Log.e(TAG, "Couldn't open " + name + " for writing (will try read-only):", e);
      return SQLiteDatabase.openDatabase(
          file,
          new OpenParams.Builder(creating).addOpenFlags(SQLiteDatabase.OPEN_READONLY).build());
    }
  }

  private void prepare(SQLiteDatabase opened) {
    onConfigure(opened);
    int found = opened.getVersion();
    if (found != version) {
      migrate(opened, found);
    }
    onOpen(opened);
    if (opened.isReadOnly()) {
      Log.w(TAG, "Opened " + name + " in read-only mode");
    }
  }

  private void migrate(SQLiteDatabase opened, int found) {
    if (opened.isReadOnly()) {
      throw new SQLiteException(
          "Can't upgrade read-only database from version "
              + found
              + " to "
              + version
              + ": "
              + name);
    }
    opened.beginTransaction();
    try {
      if (found == 0) {
        onCreate(opened);
      } else if (found < version) {
        onUpgrade(opened, found, version);
      } else {
        onDowngrade(opened, found, version);
      }
      opened.setVersion(version);
      opened.setTransactionSuccessful();
    } finally {
      opened.endTransaction();
    }
  }

  @Override
  public void close() {
    lock.lock("the helper of database " + name);
    try {
      if (opening) {
        throw new IllegalStateException("Closed during initialization");
      }
      SQLiteDatabase open = current();
      database = null;
      if (open != null) {
        open.close();
      }
    } finally {
      lock.unlock();
    }
  }

  /** The app may have closed the database itself. */
  private @Nullable SQLiteDatabase current() {
    return database != null && database.isOpen() ? database : null;
  }

  private <T> T locked(Supplier<T> action) {
    lock.lock("the helper of database " + name);
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }

  public void onConfigure(SQLiteDatabase database) {}

  public abstract void onCreate(SQLiteDatabase database);

  public abstract void onUpgrade(SQLiteDatabase database, int oldVersion, int newVersion);

  public void onDowngrade(SQLiteDatabase database, int oldVersion, int newVersion) {
    throw new SQLiteException(
        "Can't downgrade database from version " + oldVersion + " to " + newVersion);
  }

  public void onOpen(SQLiteDatabase database) {}
}
