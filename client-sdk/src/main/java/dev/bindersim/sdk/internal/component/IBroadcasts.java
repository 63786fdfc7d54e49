package dev.bindersim.sdk.internal.component;

import android.content.Intent;
import android.content.IntentFilter;
import android.os.RemoteException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the activity manager that delivers broadcasts. */
public interface IBroadcasts {
  String SERVICE_NAME = "activity_broadcasts";
  int NO_RECEIVER = 0;

  /** How a broadcast travels. */
  enum Kind {
    PLAIN,
    ORDERED,
    STICKY
  }

  /** A broadcast; {@code resultReceiver} is the sender's own receiver, which is called last. */
  record Send(
      Intent intent,
      @Nullable String resolvedType,
      List<String> receiverPermissions,
      Kind kind,
      BroadcastResult initial,
      int resultReceiver,
      int userId) {}

  void send(Send send) throws RemoteException;

  void removeSticky(Intent intent, int userId) throws RemoteException;

  /** Adds a filter to a receiver, or to none, and returns the first sticky broadcast it matches. */
  @Nullable Intent register(
      String callingPackage,
      int receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      int flags,
      int userId)
      throws RemoteException;

  void unregister(int receiver) throws RemoteException;

  void finish(int ticket, BroadcastResult result, boolean abort) throws RemoteException;
}
