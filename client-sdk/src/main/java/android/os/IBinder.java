package android.os;

import java.io.FileDescriptor;
import org.jspecify.annotations.Nullable;

/** An object that can be called from any process that has been handed it. */
public interface IBinder {
  int FIRST_CALL_TRANSACTION = 1;
  int LAST_CALL_TRANSACTION = 0x00ffffff;
  int PING_TRANSACTION = 0x5f504e47;
  int DUMP_TRANSACTION = 0x5f444d50;
  int INTERFACE_TRANSACTION = 0x5f4e5446;
  int TWEET_TRANSACTION = 1599362900;
  int LIKE_TRANSACTION = 1598835019;
  int FLAG_ONEWAY = 1;
  int FLAG_CLEAR_BUF = 0x20;

  static int getSuggestedMaxIpcSizeBytes() {
    return 64 << 10;
  }

  @Nullable String getInterfaceDescriptor() throws RemoteException;

  boolean pingBinder();

  boolean isBinderAlive();

  @Nullable IInterface queryLocalInterface(String descriptor);

  void dump(FileDescriptor fd, String @Nullable [] args) throws RemoteException;

  void dumpAsync(FileDescriptor fd, String @Nullable [] args) throws RemoteException;

  boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException;

  void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException;

  boolean unlinkToDeath(DeathRecipient recipient, int flags);

  /** Hears that the process behind a binder has ended. */
  interface DeathRecipient {
    void binderDied();

    default void binderDied(IBinder who) {
      binderDied();
    }
  }
}
