package dev.bindersim.testkit.internal.trace;

import java.util.Set;

/** Tells the calls that an app means to make from those that the framework makes along the way. */
final class Housekeeping {
  private static final Set<String> MEANT_OF_THE_SYSTEM =
      Set.of(
          "IActivityManager.getContentProvider",
          "IActivityManager.getContentProviderExternal",
          "IActivityManager.getProviderMimeTypeAsync",
          "IActivityManager.publishContentProviders",
          "IActivityManager.unstableProviderDied",
          "IActivityManager.handleApplicationCrash",
          "IActivityManager.forceStopPackage",
          "IActivityManager.killBackgroundProcesses",
          "IApplicationThread.unstableProviderDied",
          "IActivityTaskManager.startActivity",
          "IActivityTaskManager.startActivities",
          "IActivityTaskManager.finishActivity",
          "IAppServices.startService",
          "IAppServices.stopService",
          "IAppServices.bindService",
          "IAppServices.unbindService",
          "IBroadcasts.send",
          "IComponentHost.launchActivity",
          "IComponentHost.startService",
          "IComponentHost.serviceConnected",
          "IComponentHost.receive",
          "IComponentHost.receiveRegistered",
          "IContentService.registerContentObserver",
          "IContentService.notifyChange",
          "IContentObserver.onChange",
          "IPermissionManager.requestPermissions",
          "IUriGrantsManager.grant",
          "IUriGrantsManager.revoke",
          "IUriGrantsManager.takePersistable",
          "IUriGrantsManager.releasePersistable");

  private static final Set<String> PLUMBING_BETWEEN_APPS =
      Set.of("IBinder", "IBulkCursor", "ICancellationSignal", "ICloseListener", "IRemoteCallback");

  private Housekeeping() {}

  /** A call's label is {@code Interface.method}, and then perhaps what it is about. */
  static boolean includes(String label, boolean withSystemServer) {
    String method = label.split(" ", 2)[0];
    String type = method.split("\\.", 2)[0];
    if (type.equals("IContentProvider")) {
      return method.endsWith(".createCancellationSignal");
    }
    return withSystemServer
        ? !MEANT_OF_THE_SYSTEM.contains(method)
        : PLUMBING_BETWEEN_APPS.contains(type);
  }
}
