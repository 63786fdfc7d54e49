package dev.bindersim.sdk.internal.component;

import android.content.ComponentName;
import android.content.Intent;
import android.os.IBinder;
import android.os.RemoteException;
import org.jspecify.annotations.Nullable;

/** The part of the activity manager that runs apps' services. */
public interface IAppServices {
  String SERVICE_NAME = "activity_services";

  /** The caller's way of naming a service. */
  record Request(String callingPackage, Intent intent, @Nullable String resolvedType, int userId) {}

  /**
   * How a call ended. The client words the exception, since it prints its own copy of the intent.
   */
  enum Verdict {
    DONE,
    NOTHING_DONE,
    REFUSED,
    IN_BACKGROUND,
    FOREGROUND_NOT_ALLOWED
  }

  /** The verdict, with the service if one was started, or with the end of the error's text. */
  record Reply(Verdict verdict, @Nullable ComponentName component, @Nullable String detail) {}

  Reply startService(Request request, boolean foreground) throws RemoteException;

  Reply stopService(Request request) throws RemoteException;

  Reply bindService(Request request, int connection, int flags, @Nullable String instanceName)
      throws RemoteException;

  void unbindService(int connection) throws RemoteException;

  /** Stops the service if {@code startId} is its latest start, or negative. */
  boolean stopSelf(int service, int startId) throws RemoteException;

  /** Returns null, or why the service may not enter the foreground from where its app is. */
  @Nullable String setForeground(int service, boolean foreground, int types) throws RemoteException;

  /** Reports what {@code onStartCommand} returned. */
  void serviceStarted(int service, int startId, int mode) throws RemoteException;

  void serviceBound(int service, int binding, @Nullable IBinder binder) throws RemoteException;

  void serviceUnbound(int service, int binding, boolean wantsRebind) throws RemoteException;

  /** Reports the end of a callback that has no result. */
  void serviceDone(int service) throws RemoteException;
}
