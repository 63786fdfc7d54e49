package dev.bindersim.sdk.internal.am;

import android.os.IBinder;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;

/** What the activity manager tells an app process. Calls arrive in order, on a Binder thread. */
@Oneway
public interface IApplicationThread {
  /** Build the Application, then the providers; publish them; run Application.onCreate (P16). */
  void bindApplication(AppBinding binding) throws RemoteException;

  /** Build and publish one more provider, on the main thread (P14). */
  void scheduleInstallProvider(ProviderSpec provider) throws RemoteException;

  /**
   * Ends the wait for a launching provider (P15, D22, D25).
   *
   * @param authorities all of the provider's, separated by {@code ;}
   * @param userId the user that the client asked for
   */
  void notifyContentProviderPublishStatus(
      ProviderHolder holder, String authorities, int userId, boolean published)
      throws RemoteException;

  /** The provider is dead and the connection to it is gone: forget the binder (D16). */
  void unstableProviderDied(IBinder provider) throws RemoteException;

  /** Throw RemoteServiceException$CrashedByAdbException on the main thread: {@code am crash}. */
  void scheduleCrash(String message) throws RemoteException;
}
