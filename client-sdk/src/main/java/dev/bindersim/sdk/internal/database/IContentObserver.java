package dev.bindersim.sdk.internal.database;

import android.net.Uri;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;

/** The Binder face of a ContentObserver; see {@link ObserverTransport}. */
@Oneway
public interface IContentObserver {
  /** Reports a change. A cursor's relay sends a single null URI (P59). */
  void onChange(boolean selfChange, Uri[] uris, int flags, int userId) throws RemoteException;
}
