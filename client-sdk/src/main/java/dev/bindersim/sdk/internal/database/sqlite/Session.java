package dev.bindersim.sdk.internal.database.sqlite;

import static java.util.Objects.requireNonNull;

import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteTransactionListener;
import android.os.CancellationSignal;
import android.os.SystemClock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One thread's use of a database: its nested transactions, and the connection that they hold. */
public final class Session {
  private final ConnectionPool pool;

  /** The innermost first. Only the outermost is a transaction of SQLite's. */
  private final Deque<Level> levels = new ArrayDeque<>();

  private ConnectionPool.@Nullable Slot slot;
  private int uses;
  private boolean schemaChanged;

  private static final class Level {
    final boolean exclusive;
    final @Nullable SQLiteTransactionListener listener;
    boolean marked;
    boolean innerFailed;

    Level(boolean exclusive, @Nullable SQLiteTransactionListener listener) {
      this.exclusive = exclusive;
      this.listener = listener;
    }
  }

  public Session(ConnectionPool pool) {
    this.pool = pool;
  }

  public boolean inTransaction() {
    return !levels.isEmpty();
  }

  public boolean holdsConnection() {
    return slot != null;
  }

  /** Lends the thread's connection, or one from the pool that can write if it must. */
  public <T> T withConnection(
      boolean readOnly, @Nullable CancellationSignal signal, Function<Connection, T> action) {
    if (signal != null) {
      signal.throwIfCanceled();
    }
    Connection connection = hold(readOnly, signal);
    try {
      return action.apply(connection);
    } finally {
      letGo();
    }
  }

  /** Readers are told when the connection is given back, by which time the change is committed. */
  public void noteSchemaChange() {
    schemaChanged = true;
  }

  /** Carries out BEGIN, COMMIT or ROLLBACK given as SQL, so that it nests like the methods. */
  public void control(int statementType) {
    if (statementType == DatabaseUtils.STATEMENT_BEGIN) {
      begin(true, null);
      return;
    }
    if (statementType == DatabaseUtils.STATEMENT_COMMIT) {
      markSuccessful();
    }
    end();
  }

  public void begin(boolean exclusive, @Nullable SQLiteTransactionListener listener) {
    Level outer = levels.peek();
    if (outer != null) {
      requireUnmarked(outer);
    }
    Connection connection = hold(false, null);
    boolean started = false;
    boolean entered = false;
    try {
      if (outer == null) {
        connection.run(exclusive ? "BEGIN EXCLUSIVE;" : "BEGIN IMMEDIATE;");
        started = true;
      }
      if (listener != null) {
        listener.onBegin();
      }
      levels.push(new Level(exclusive, listener));
      entered = true;
    } finally {
      if (!entered) {
        finish(started ? "ROLLBACK;" : null);
      }
    }
  }

  public void markSuccessful() {
    requireUnmarked(innermost()).marked = true;
  }

  public void end() {
    Level level = innermost();
    boolean commit = false;
    try {
      boolean wanted = level.marked && !level.innerFailed;
      if (level.listener != null && wanted) {
        level.listener.onCommit();
      } else if (level.listener != null) {
        level.listener.onRollback();
      }
      commit = wanted;
    } finally {
      levels.pop();
      Level outer = levels.peek();
      if (outer == null) {
        finish(commit ? "COMMIT;" : "ROLLBACK;");
      } else {
        outer.innerFailed |= !commit;
        finish(null);
      }
    }
  }

  /**
   * Commits and begins again if another thread is waiting.
   *
   * @param strict whether a state in which that is unsafe is an error, or just a refusal
   */
  public boolean yieldIfContended(boolean strict, long sleepMillis) {
    if (strict) {
      requireUnmarked(innermost());
      if (levels.size() > 1) {
        throw misuse("a nested transaction is in progress.");
      }
    }
    Level level = levels.peek();
    if (level == null
        || levels.size() > 1
        || level.marked
        || level.innerFailed
        || !pool.isContended()) {
      return false;
    }
    level.marked = true;
    end();
    if (sleepMillis > 0) {
      SystemClock.sleep(sleepMillis);
    }
    begin(level.exclusive, level.listener);
    return true;
  }

  private void finish(@Nullable String sql) {
    try {
      if (sql != null) {
        requireNonNull(slot).connection().run(sql);
      }
    } finally {
      letGo();
    }
  }

  private Connection hold(boolean readOnly, @Nullable CancellationSignal signal) {
    if (slot == null) {
      slot = pool.acquire(readOnly, signal);
    }
    uses++;
    return slot.connection();
  }

  private void letGo() {
    if (--uses > 0) {
      return;
    }
    if (schemaChanged) {
      schemaChanged = false;
      pool.dropReaders();
    }
    pool.release(requireNonNull(slot));
    slot = null;
  }

  private Level innermost() {
    Level level = levels.peek();
    if (level == null) {
      throw misuse("there is no current transaction.");
    }
    return level;
  }

  private static Level requireUnmarked(Level level) {
    if (level.marked) {
      throw misuse(
          "the transaction has already been marked successful.  The only thing you can do now is call endTransaction().");
    }
    return level;
  }

  private static IllegalStateException misuse(String reason) {
    return new IllegalStateException("Cannot perform this operation because " + reason);
  }
}
