package dev.bindersim.sdk.internal.database;

import android.database.ContentObserver;
import android.database.CrossProcessCursor;
import android.database.CrossProcessCursorWrapper;
import android.database.Cursor;
import android.database.CursorWindow;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.process.TrackedLock;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The provider's end of a remote cursor. Calls arrive on any Binder thread and take turns. */
final class ServedCursor implements IBulkCursor, IBinder.DeathRecipient {
  static final AtomicInteger OPEN = new AtomicInteger();

  private final String providerName;

  /** Guards the fields below. Tracked, since the app's cursor may wait for another process. */
  private final TrackedLock lock = new TrackedLock();

  private @Nullable CrossProcessCursor cursor;
  private @Nullable Relay relay;

  /** Reused for the refills of a cursor that keeps no window of its own. */
  private @Nullable CursorWindow scratch;

  ServedCursor(Cursor source, String providerName) {
    this.providerName = providerName;
    cursor =
        source instanceof CrossProcessCursor windowed
            ? windowed
            : new CrossProcessCursorWrapper(source);
    OPEN.incrementAndGet();
  }

  CursorDescriptor start(IBinder observer) {
    try {
      return whileOpen(
          open -> {
            boolean clientAlive = startRelay(open, observer);
            List<String> names = Arrays.asList(open.getColumnNames());
            boolean wantsMoves = open.getWantsAllOnMoveCalls();
            int count = open.getCount();
            CursorDescriptor descriptor =
                new CursorDescriptor(
                    Aidl.stub(IBulkCursor.class, this),
                    names,
                    count,
                    wantsMoves,
                    forReply(open.getWindow()));
            if (!clientAlive) {
              dispose();
            }
            return descriptor;
          });
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public @Nullable CursorWindow getWindow(int position) {
    acquire();
    try {
      CrossProcessCursor open = open();
      if (!open.moveToPosition(position)) {
        return null;
      }
      CursorWindow window = open.getWindow();
      if (window == null) {
        if (scratch == null) {
          scratch = new CursorWindow(providerName);
        }
        window = scratch;
        if (!WindowFiller.holds(window, position)) {
          window.clear();
        }
        open.fillWindow(position, window);
      }
      return forReply(window);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void onMove(int position) {
    whileOpen(open -> open.onMove(open.getPosition(), position));
  }

  @Override
  public int requery(IBinder observer) {
    return whileOpen(
        open -> {
          scratch = null;
          if (!runAgain(open)) {
            return -1;
          }
          stopRelay(open);
          boolean clientAlive = startRelay(open, observer);
          int count = open.getCount();
          if (!clientAlive) {
            dispose();
          }
          return count;
        });
  }

  private boolean runAgain(Cursor open) {
    try {
      return open.requery();
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          providerName + " Requery misuse db, mCursor isClosed:" + open.isClosed(), e);
    }
  }

  @Override
  public Bundle getExtras() {
    return whileOpen(Cursor::getExtras);
  }

  @Override
  public Bundle respond(Bundle extras) {
    return whileOpen(open -> open.respond(extras));
  }

  @Override
  public void deactivate() {
    acquire();
    try {
      scratch = null;
      CrossProcessCursor open = cursor;
      if (open != null) {
        stopRelay(open);
        open.deactivate();
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    acquire();
    try {
      dispose();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void binderDied() {
    close();
  }

  private void dispose() {
    CrossProcessCursor open = cursor;
    if (open == null) {
      return;
    }
    cursor = null;
    scratch = null;
    OPEN.decrementAndGet();
    try {
      stopRelay(open);
    } finally {
      open.close();
    }
  }

  /** Returns false if the client has already died, so that no death notice will come. */
  private boolean startRelay(Cursor open, IBinder observer) {
    try {
      observer.linkToDeath(this, 0);
    } catch (RemoteException dead) {
      return false;
    }
    Relay started = new Relay(observer);
    relay = started;
    open.registerContentObserver(started);
    return true;
  }

  private void stopRelay(Cursor open) {
    Relay running = relay;
    if (running != null) {
      relay = null;
      running.client.unlinkToDeath(this, 0);
      open.unregisterContentObserver(running);
    }
  }

  private <T> T whileOpen(Function<CrossProcessCursor, T> action) {
    acquire();
    try {
      return action.apply(open());
    } finally {
      lock.unlock();
    }
  }

  private void acquire() {
    lock.lock("another call on the same cursor");
  }

  private CrossProcessCursor open() {
    if (cursor == null) {
      throw RemoteCursor.closedError();
    }
    return cursor;
  }

  /** Writing the reply releases a reference, which must not be the owner's. */
  private static @Nullable CursorWindow forReply(@Nullable CursorWindow window) {
    if (window != null) {
      window.acquireReference();
    }
    return window;
  }

  /** Passes the cursor's changes on to the client (P59). */
  private static final class Relay extends ContentObserver {
    final IBinder client;

    Relay(IBinder client) {
      super(null);
      this.client = client;
    }

    @Override
    public void onChange(boolean selfChange, Collection<Uri> uris, int flags, int userId) {
      try {
        Aidl.proxy(IContentObserver.class, client)
            .onChange(selfChange, uris.toArray(new Uri[0]), flags, userId);
      } catch (RemoteException dead) {
        // The death notice closes the cursor.
      }
    }
  }
}
