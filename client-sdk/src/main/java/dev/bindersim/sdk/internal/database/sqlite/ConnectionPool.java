package dev.bindersim.sdk.internal.database.sqlite;

import static java.util.Objects.requireNonNull;

import android.os.CancellationSignal;
import android.os.OperationCanceledException;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The connections of one database: one that writes and, with write-ahead logging, three more that
 * read beside it. Threads are served in the order in which they asked, and wait where the device's
 * settling can see them. Thread-safe.
 */
public final class ConnectionPool {
  private static final int READERS = 3;

  private final Slot writer = new Slot();
  private final List<Slot> readers = new ArrayList<>();

  @GuardedBy("this")
  private final List<Waiter> waiters = new ArrayList<>();

  private volatile DatabaseSettings settings;
  private volatile boolean open = true;

  /** Opens the writing connection at once, so that a bad file fails here. */
  public ConnectionPool(DatabaseSettings settings) {
    this.settings = settings;
    for (int i = 0; i < READERS; i++) {
      readers.add(new Slot());
    }
    writer.connect(settings);
  }

  public DatabaseSettings settings() {
    return settings;
  }

  public boolean isOpen() {
    return open;
  }

  /**
   * A place for a connection. Its holder owns the connection; an idle one belongs to the pool's
   * lock.
   */
  static final class Slot {
    private boolean held;
    private boolean outdated;
    private @Nullable Connection connection;
    private @Nullable DatabaseSettings applied;

    Connection connection() {
      return requireNonNull(connection);
    }

    // Settings are replaced whenever they change, so identity is the cheap and exact test.
    @SuppressWarnings("ReferenceEquality")
    private void connect(DatabaseSettings wanted) {
      if (applied != null && applied.writeAhead() != wanted.writeAhead()) {
        // The journal mode cannot change while another connection is open.
        disconnect();
      }
      // New flags mean a new connection, without the old one's pragmas and temporary tables.
      if (connection == null || applied == null || applied.flags() != wanted.flags()) {
        Connection fresh = ConnectionSetup.open(wanted);
        disconnect();
        connection = fresh;
      } else if (applied != wanted) {
        ConnectionSetup.change(connection, applied, wanted);
      }
      applied = wanted;
    }

    private void disconnect() {
      outdated = false;
      if (connection != null) {
        connection.close();
        connection = null;
      }
    }
  }

  private record Waiter(boolean readOnly, Rendezvous<Optional<Slot>> turn) {}

  Slot acquire(boolean readOnly, @Nullable CancellationSignal signal) {
    Slot slot;
    Waiter waiter = null;
    synchronized (this) {
      checkOpen();
      slot = take(readOnly);
      if (slot == null) {
        waiter = new Waiter(readOnly, new Rendezvous<>());
        waiters.add(waiter);
      }
    }
    if (slot == null) {
      slot = await(requireNonNull(waiter), signal);
    }
    try {
      slot.connect(settings);
      return slot;
    } catch (RuntimeException e) {
      release(slot);
      throw e;
    }
  }

  private Slot await(Waiter waiter, @Nullable CancellationSignal signal) {
    if (signal != null) {
      signal.setOnCancelListener(() -> dismiss(waiter));
    }
    Optional<Slot> slot =
        waiter.turn().await("a connection to " + new File(settings.path()).getName());
    if (signal != null) {
      signal.setOnCancelListener(null);
    }
    if (slot.isEmpty()) {
      checkOpen();
      throw new OperationCanceledException();
    }
    return slot.get();
  }

  private synchronized void dismiss(Waiter waiter) {
    if (waiters.remove(waiter)) {
      waiter.turn().complete(Optional.empty());
    }
  }

  @GuardedBy("this")
  private @Nullable Slot take(boolean readOnly) {
    Slot free = writer.held ? null : writer;
    if (readOnly && settings.writeAhead()) {
      for (Slot reader : readers) {
        if (!reader.held) {
          free = reader;
          break;
        }
      }
    }
    if (free != null) {
      free.held = true;
    }
    return free;
  }

  synchronized void release(Slot slot) {
    slot.held = false;
    if (!open || slot.outdated) {
      slot.disconnect();
    }
    for (Iterator<Waiter> queue = waiters.iterator(); queue.hasNext(); ) {
      Waiter waiter = queue.next();
      Slot free = take(waiter.readOnly());
      if (free != null) {
        queue.remove();
        waiter.turn().complete(Optional.of(free));
      }
    }
  }

  synchronized boolean isContended() {
    return !waiters.isEmpty();
  }

  /** Changes the settings. Connections in use follow when they are next acquired. */
  public void reconfigure(UnaryOperator<DatabaseSettings> change) {
    DatabaseSettings before;
    DatabaseSettings after;
    synchronized (this) {
      checkOpen();
      before = settings;
      after = change.apply(before);
      if (before.writeAhead() != after.writeAhead()) {
        requireIdle("Write Ahead Logging (WAL) mode");
        dropReaders();
      }
      if (before.foreignKeys() != after.foreignKeys()) {
        requireIdle("Foreign Key Constraints");
      }
      settings = after;
      if (take(false) == null) {
        return;
      }
    }
    try {
      writer.connect(after);
    } catch (RuntimeException e) {
      settings = before;
      throw e;
    } finally {
      release(writer);
    }
  }

  @GuardedBy("this")
  private void requireIdle(String feature) {
    if (writer.held || readers.stream().anyMatch(reader -> reader.held)) {
      throw new IllegalStateException(
          feature
              + " cannot be enabled or disabled while there are transactions in progress.  Finish all transactions and release all active database connections first.");
    }
  }

  /** Makes readers start afresh, as they must once the schema has changed. */
  public synchronized void dropReaders() {
    for (Slot reader : readers) {
      if (reader.held) {
        reader.outdated = true;
      } else {
        reader.disconnect();
      }
    }
  }

  /** Connections in use are closed when they are released. */
  public synchronized void close() {
    open = false;
    dropReaders();
    if (!writer.held) {
      writer.disconnect();
    }
    List.copyOf(waiters).forEach(this::dismiss);
  }

  private void checkOpen() {
    if (!open) {
      throw new IllegalStateException(
          "Cannot perform this operation because the connection pool has been closed.");
    }
  }
}
