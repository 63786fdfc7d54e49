package dev.bindersim.sdk.internal.callback;

import android.os.Bundle;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;
import org.jspecify.annotations.Nullable;

/** The binder behind a {@code ResultReceiver}. */
@Oneway
public interface IResultReceiver {
  void send(int resultCode, @Nullable Bundle resultData) throws RemoteException;
}
