package dev.bindersim.sdk.internal.files;

import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;

/**
 * The process that made a descriptor with an OnCloseListener, as the descriptor's holder calls it.
 */
@Oneway
public interface ICloseListener {
  void onClose(CloseStatus status) throws RemoteException;
}
