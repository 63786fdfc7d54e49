package dev.bindersim.sdk.internal.permission;

import android.os.IBinder;
import android.os.RemoteException;
import org.jspecify.annotations.Nullable;

/** The app-ops service's Binder interface. Methods that return an int return a mode. */
public interface IAppOpsService {
  String SERVICE = "appops";

  /** O13. Only a raw check can return the mode foreground (O10). */
  int checkOperation(int op, int uid, @Nullable String packageName, boolean raw)
      throws RemoteException;

  /** O13. */
  int noteOperation(int op, Attribution accessor) throws RemoteException;

  /** O15. */
  int noteProxyOperation(int op, Attribution proxy, Attribution proxied, boolean skipProxy)
      throws RemoteException;

  /** Begins a lasting access, which also ends when the owner of {@code client} dies. */
  int startOperation(IBinder client, int op, Attribution accessor, boolean startIfModeDefault)
      throws RemoteException;

  int startProxyOperation(IBinder client, int op, Attribution proxy, Attribution proxied)
      throws RemoteException;

  void finishOperation(IBinder client, int op, Attribution accessor) throws RemoteException;

  void finishProxyOperation(IBinder client, int op, Attribution proxy, Attribution proxied)
      throws RemoteException;

  boolean isOperationActive(int op, int uid, String packageName) throws RemoteException;

  /** O11. */
  int checkPackage(int uid, String packageName) throws RemoteException;

  /** O6, O7. */
  void setMode(int op, int uid, String packageName, int mode) throws RemoteException;

  void setUidMode(int op, int uid, int mode) throws RemoteException;

  /** O44. */
  void resetAllModes(int userId, @Nullable String packageName) throws RemoteException;

  /** O5. The restriction lasts until it is lifted or the owner of {@code token} dies. */
  void setUserRestriction(int op, boolean restricted, IBinder token, int userId)
      throws RemoteException;

  /** {@code watcher} is an {@link IAppOpsWatcher}. */
  void startWatchingMode(int op, @Nullable String packageName, int flags, IBinder watcher)
      throws RemoteException;

  void startWatchingActive(int[] ops, IBinder watcher) throws RemoteException;

  /** Ends every watch of either kind that {@code watcher} has. */
  void stopWatching(IBinder watcher) throws RemoteException;
}
