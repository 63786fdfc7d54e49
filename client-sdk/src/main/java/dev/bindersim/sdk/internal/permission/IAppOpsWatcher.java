package dev.bindersim.sdk.internal.permission;

import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;
import org.jspecify.annotations.Nullable;

/** How the app-ops service tells a process of changes that it watches. */
@Oneway
public interface IAppOpsWatcher {
  void modeChanged(int op, int uid, @Nullable String packageName) throws RemoteException;

  void activeChanged(int op, int uid, String packageName, boolean active) throws RemoteException;
}
