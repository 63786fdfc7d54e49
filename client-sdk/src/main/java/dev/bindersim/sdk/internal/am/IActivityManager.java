package dev.bindersim.sdk.internal.am;

import android.net.Uri;
import android.os.IBinder;
import android.os.RemoteCallback;
import android.os.RemoteException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What processes ask of the activity manager. The caller is always identified by the pid and uid
 * that Binder supplies. A connection id means something only to the process that was given it.
 */
public interface IActivityManager {
  String NAME = "activity";

  /**
   * An app process's first call, answered with {@link IApplicationThread#bindApplication} (P16).
   *
   * @param applicationThread the process's {@link IApplicationThread}
   * @param componentHost where it takes activities, services and broadcasts
   */
  void attachApplication(IBinder applicationThread, IBinder componentHost) throws RemoteException;

  /**
   * Acquires one reference (P9-P15, D6), or returns null if the caller can find no such provider. A
   * holder that is not local and has no binder is still launching: wait for {@link
   * IApplicationThread#notifyContentProviderPublishStatus}, which may overtake this reply.
   *
   * @param authority without a user prefix
   */
  @Nullable ProviderHolder getContentProvider(
      String callingPackage, String authority, int userId, boolean stable) throws RemoteException;

  /** Hands over the binders of the providers that this process has built (P18). */
  void publishContentProviders(List<PublishedProvider> providers) throws RemoteException;

  /** Changes a connection's counts; false if the connection is dead (D7). */
  boolean refContentProvider(long connection, int stableDelta, int unstableDelta)
      throws RemoteException;

  /** Gives up one reference; the last one goes 5 s later (D8). */
  void removeContentProvider(long connection, boolean stable) throws RemoteException;

  /** Reports a provider that the client found dead (D17, D18). */
  void unstableProviderDied(long connection) throws RemoteException;

  /** Asks for an ANR of the connection's host (D31). */
  void appNotRespondingViaProvider(long connection) throws RemoteException;

  /** For a process that the activity manager does not manage; waits for the launch (P43). */
  @Nullable ProviderHolder getContentProviderExternal(
      String authority, int userId, @Nullable IBinder token, String tag) throws RemoteException;

  /** Ends one external reference (P44). */
  void removeContentProviderExternal(String authority, @Nullable IBinder token, int userId)
      throws RemoteException;

  /**
   * getType's side door (P42). The callback gets the provider's own answer to getTypeAsync, or an
   * empty bundle if there is no provider.
   */
  void getProviderMimeTypeAsync(Uri uri, int userId, RemoteCallback callback)
      throws RemoteException;

  /** Reports an uncaught exception. The process kills itself once this returns (D32). */
  void handleApplicationCrash(String exceptionClass, @Nullable String message)
      throws RemoteException;

  /** Newest first. A null package means the caller's uid; 0 means any pid, or no limit. */
  List<ExitRecord> getHistoricalProcessExitReasons(
      @Nullable String packageName, int pid, int maxCount, int userId) throws RemoteException;

  /** Keeps up to 128 bytes for the calling process's exit record. */
  void setProcessStateSummary(byte @Nullable [] state) throws RemoteException;

  /** The processes that the caller may know of. */
  List<RunningProcess> getRunningAppProcesses() throws RemoteException;

  /** The calling process. */
  RunningProcess getMyProcess() throws RemoteException;

  void killBackgroundProcesses(String packageName, int userId) throws RemoteException;

  void forceStopPackage(String packageName, int userId) throws RemoteException;
}
