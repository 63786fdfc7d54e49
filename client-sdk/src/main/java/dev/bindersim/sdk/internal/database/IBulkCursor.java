package dev.bindersim.sdk.internal.database;

import android.database.CursorWindow;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.DatabaseExceptions;
import org.jspecify.annotations.Nullable;

/** A provider's cursor, as its client calls it. No call checks a permission (B48). */
@DatabaseExceptions
public interface IBulkCursor {
  /** Returns a window around the row, or null if there is no such row. */
  @Nullable CursorWindow getWindow(int position) throws RemoteException;

  void onMove(int position) throws RemoteException;

  void deactivate() throws RemoteException;

  void close() throws RemoteException;

  /** Returns the new row count, or -1 if the cursor refused. */
  int requery(IBinder observer) throws RemoteException;

  Bundle getExtras() throws RemoteException;

  Bundle respond(Bundle extras) throws RemoteException;
}
