package dev.bindersim.sdk.internal.database;

import android.database.AbstractWindowedCursor;
import android.database.StaleDataException;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.Aidl;
import org.jspecify.annotations.Nullable;

/** The client's end of a remote cursor. Reads inside the current window make no call (B48). */
public final class RemoteCursor extends AbstractWindowedCursor {
  private static final String TAG = "BulkCursor";

  private final IBinder observer = new ObserverTransport(new SelfContentObserver(this)).binder();
  private @Nullable IBulkCursor provider;
  private String[] names = new String[0];
  private int count;
  private boolean reportsEveryMove;

  RemoteCursor() {}

  /** What the provider sends changes to, and watches for this process's death. */
  public IBinder observer() {
    return observer;
  }

  /** Connects this cursor to the provider's answer, and returns it. */
  public RemoteCursor attach(CursorDescriptor descriptor) {
    provider = Aidl.proxy(IBulkCursor.class, descriptor.cursor());
    names = descriptor.columnNames().toArray(new String[0]);
    count = descriptor.count();
    reportsEveryMove = descriptor.wantsAllOnMoveCalls();
    setWindow(descriptor.window());
    return this;
  }

  static StaleDataException closedError() {
    return new StaleDataException("Attempted to access a cursor after it has been closed.");
  }

  private IBulkCursor provider() {
    if (provider == null) {
      throw closedError();
    }
    return provider;
  }

  @Override
  public int getCount() {
    provider();
    return count;
  }

  @Override
  public String[] getColumnNames() {
    provider();
    return names;
  }

  @Override
  public boolean onMove(int oldPosition, int newPosition) {
    IBulkCursor remote = provider();
    try {
      if (!WindowFiller.holds(mWindow, newPosition)) {
        setWindow(remote.getWindow(newPosition));
      } else if (reportsEveryMove) {
        remote.onMove(newPosition);
      }
      return hasWindow();
    } catch (RemoteException e) {
      Log.e(TAG, "Unable to get window because the remote process is dead");
      return false;
    }
  }

  @Override
  public boolean requery() {
    IBulkCursor remote = provider();
    try {
      count = remote.requery(observer);
      if (count != -1) {
        mPos = -1;
        closeWindow();
        return super.requery();
      }
    } catch (RemoteException | RuntimeException e) {
      Log.e(TAG, "Unable to requery because the remote process exception " + e.getMessage());
    }
    deactivate();
    return false;
  }

  @Override
  public void deactivate() {
    super.deactivate();
    IBulkCursor remote = provider;
    if (remote == null) {
      return;
    }
    try {
      remote.deactivate();
    } catch (RemoteException e) {
      Log.w(TAG, "Remote process exception when deactivating");
    }
  }

  @Override
  public void close() {
    super.close();
    IBulkCursor remote = provider;
    provider = null;
    if (remote == null) {
      return;
    }
    try {
      remote.close();
    } catch (RemoteException e) {
      Log.w(TAG, "Remote process exception when closing");
    }
  }

  @Override
  public Bundle getExtras() {
    try {
      return provider().getExtras();
    } catch (RemoteException e) {
      throw new RuntimeException(e);
    }
  }

  @Override
  public Bundle respond(Bundle extras) {
    try {
      return provider().respond(extras);
    } catch (RemoteException e) {
      Log.w(TAG, "respond() threw RemoteException, returning an empty bundle.", e);
      return Bundle.EMPTY;
    }
  }
}
