package dev.bindersim.server.internal.component;

import android.app.ApplicationExitInfo;
import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessRecord;

/** Makes one-way calls to the components of app processes. */
public final class AppMessenger {
  /** One call. */
  public interface Call {
    void make(IComponentHost host) throws RemoteException;
  }

  private final SystemServices services;

  public AppMessenger(SystemServices services) {
    this.services = services;
  }

  /** Either the call is on its way, or the process's death will be reported. */
  public void tell(ProcessRecord process, Call call) {
    if (!process.isAttached()) {
      return;
    }
    try {
      call.make(Aidl.proxy(IComponentHost.class, process.componentHost()));
    } catch (RemoteException e) {
      // A live process that missed a call is out of step for good.
      if (process.componentHost().isBinderAlive()) {
        Log.w("ActivityManager", "Failed to deliver to " + process + ": " + e);
        services
            .handler()
            .post(
                () ->
                    services
                        .activityManager()
                        .kill(
                            process,
                            ApplicationExitInfo.REASON_OTHER,
                            "can't deliver: " + e.getMessage()));
      }
    }
  }
}
