package dev.bindersim.it.component.app;

import android.app.IntentService;
import android.app.Notification;
import android.app.Service;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;

/** Services that write down their callbacks. */
public final class Services {
  private Services() {}

  /** Guards each call with a permission that the bind itself does not need. */
  public static final class Vault extends Service {
    @Override
    public IBinder onBind(Intent intent) {
      Journal.write("Vault bind " + intent.getAction());
      if ("nothing".equals(intent.getAction())) {
        return null;
      }
      return new IVault.Stub() {
        @Override
        public String open(String key) {
          if (checkCallingPermission("android.permission.READ_CALENDAR")
              != PackageManager.PERMISSION_GRANTED) {
            throw new SecurityException(
                "uid " + Binder.getCallingUid() + " may not open the vault");
          }
          return key + " opened for " + Binder.getCallingUid();
        }
      };
    }

    @Override
    public boolean onUnbind(Intent intent) {
      Journal.write("Vault unbind");
      return true;
    }

    @Override
    public void onRebind(Intent intent) {
      Journal.write("Vault rebind");
    }

    @Override
    public void onDestroy() {
      Journal.write("Vault destroy");
    }
  }

  /** Keeps each start until the action "stop" ends them all. */
  public static final class Upload extends Service {
    @Override
    public int onStartCommand(Intent intent, int flags, int startId) {
      Journal.write("Upload start " + startId + " flags " + flags);
      if ("stop".equals(intent.getAction())) {
        stopSelf(startId);
      } else if ("foreground".equals(intent.getAction())) {
        startForeground(
            1, new Notification.Builder(this, "uploads").setContentTitle("Uploading").build());
      }
      return START_REDELIVER_INTENT;
    }

    @Override
    public IBinder onBind(Intent intent) {
      return null;
    }
  }

  /** Works off the main thread. */
  public static final class Worker extends IntentService {
    public Worker() {
      super("worker");
    }

    @Override
    protected void onHandleIntent(Intent intent) {
      Journal.write("Worker on " + Thread.currentThread().getName());
    }

    @Override
    public void onDestroy() {
      super.onDestroy();
      Journal.write("Worker destroy");
    }
  }

  /** Reports what an isolated process may do. */
  public static final class Sandbox extends Service {
    @Override
    public IBinder onBind(Intent intent) {
      try {
        sendBroadcast(new Intent("escape"));
      } catch (SecurityException e) {
        Journal.write("Sandbox isolated=" + Process.isIsolated() + " " + e.getMessage());
      }
      return new Binder();
    }
  }
}
