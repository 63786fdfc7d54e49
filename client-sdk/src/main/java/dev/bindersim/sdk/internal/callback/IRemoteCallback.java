package dev.bindersim.sdk.internal.callback;

import android.os.Bundle;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;
import org.jspecify.annotations.Nullable;

/** The binder behind a {@code RemoteCallback}. */
@Oneway
public interface IRemoteCallback {
  void sendResult(@Nullable Bundle result) throws RemoteException;
}
