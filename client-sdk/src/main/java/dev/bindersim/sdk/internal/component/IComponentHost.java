package dev.bindersim.sdk.internal.component;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ServiceInfo;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Oneway;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The system server's way into an app's activities, services and receivers. The server numbers
 * activities and services; the app numbers its connections and registered receivers.
 */
@Oneway
public interface IComponentHost {
  /** What an activity that finished has to tell the one that started it. */
  record ActivityResult(int requestCode, int resultCode, @Nullable Intent data) {}

  /** What reached an activity while it was not in front. */
  record Mail(List<ActivityResult> results, List<Intent> newIntents) {}

  /** Creates the activity and resumes it. */
  void launchActivity(
      int activity, Intent intent, ActivityInfo info, @Nullable Bundle savedState, Mail mail)
      throws RemoteException;

  /** Hands over the mail and resumes; an activity that is resumed already is paused around it. */
  void resumeActivity(int activity, Mail mail) throws RemoteException;

  void pauseActivity(int activity, boolean finishing) throws RemoteException;

  void stopActivity(int activity) throws RemoteException;

  void destroyActivity(int activity) throws RemoteException;

  void createService(int service, ServiceInfo info) throws RemoteException;

  void startService(int service, @Nullable Intent intent, int flags, int startId)
      throws RemoteException;

  /** Asks for the binder for one of the service's distinct intents, numbered by {@code binding}. */
  void bindService(int service, int binding, Intent intent, boolean rebind) throws RemoteException;

  void unbindService(int service, int binding, Intent intent) throws RemoteException;

  void destroyService(int service) throws RemoteException;

  /** Crashes the process, whose service was started for the foreground and never entered it. */
  void foregroundStartMissed(String serviceDescription) throws RemoteException;

  /** Tells a client of its service's binder; {@code dead} ends the binding for good. */
  void serviceConnected(int connection, ComponentName name, @Nullable IBinder binder, boolean dead)
      throws RemoteException;

  void receive(ActivityInfo receiver, BroadcastDelivery delivery) throws RemoteException;

  void receiveRegistered(int receiver, BroadcastDelivery delivery) throws RemoteException;
}
