package dev.bindersim.sdk.internal.callback;

import android.os.Message;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;

/** The binder behind a {@code Messenger}. */
@Oneway
public interface IMessenger {
  void send(Message message) throws RemoteException;
}
