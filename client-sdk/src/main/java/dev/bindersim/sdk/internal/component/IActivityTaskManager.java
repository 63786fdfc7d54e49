package dev.bindersim.sdk.internal.component;

import android.content.ComponentName;
import android.content.Intent;
import android.os.Bundle;
import android.os.RemoteException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The system server's activities and tasks. */
public interface IActivityTaskManager {
  String SERVICE_NAME = "activity_task";
  int NO_ACTIVITY = 0;
  int NO_REQUEST = -1;

  /** Who is behind a start. */
  enum Origin {
    /** The app's own code, which may not start activities from the background. */
    APP,
    /** A person or a test acting as the app, as instrumentation does. */
    DRIVER,
    /** The {@code am start} verb: a driver that always gets a new activity in a new task. */
    DRIVER_NEW_TASK
  }

  /** A request to start an activity, from the activity {@code source} if there is one. */
  record Start(
      String callingPackage,
      Intent intent,
      @Nullable String resolvedType,
      int source,
      int requestCode,
      int userId,
      Origin origin) {}

  /** What else ends when an activity finishes. */
  enum FinishScope {
    ACTIVITY,
    AFFINITY,
    TASK
  }

  /** What an activity may ask about itself. */
  record Facts(
      int taskId,
      boolean taskRoot,
      @Nullable ComponentName awaitedBy,
      @Nullable String launchedFromPackage) {}

  /** Returns false if no activity matches. A start that is dropped counts as made. */
  boolean startActivity(Start start) throws RemoteException;

  /** Starts each from the one before it, and stops at the first that nothing matches. */
  boolean startActivities(List<Start> starts) throws RemoteException;

  void finishActivity(int activity, int resultCode, @Nullable Intent data, FinishScope scope)
      throws RemoteException;

  /** Finishes what the activity started with that request code. */
  void finishStartedFor(int activity, int requestCode) throws RemoteException;

  boolean moveTaskToBack(int activity, boolean evenIfNotRoot) throws RemoteException;

  Facts facts(int activity) throws RemoteException;

  void activityResumed(int activity) throws RemoteException;

  void activityPaused(int activity) throws RemoteException;

  void activityStopped(int activity, @Nullable Bundle savedState) throws RemoteException;

  void activityDestroyed(int activity) throws RemoteException;
}
