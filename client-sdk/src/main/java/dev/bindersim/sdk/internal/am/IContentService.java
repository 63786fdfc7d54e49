package dev.bindersim.sdk.internal.am;

import android.net.Uri;
import android.os.IBinder;
import android.os.RemoteException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry of content observers (P52-P58). Observers are {@code IContentObserver} binders. */
public interface IContentService {
  String NAME = "content";

  /** The URI has no user prefix: {@code userId} says whose provider is meant. */
  void registerContentObserver(
      Uri uri, boolean descendants, IBinder observer, int userId, int targetSdk)
      throws RemoteException;

  void unregisterContentObserver(IBinder observer) throws RemoteException;

  /** {@code observer} is the one that made the change, if any (P56). */
  void notifyChange(
      List<Uri> uris,
      @Nullable IBinder observer,
      boolean observerWantsSelfNotifications,
      int flags,
      int userId,
      int targetSdk)
      throws RemoteException;
}
