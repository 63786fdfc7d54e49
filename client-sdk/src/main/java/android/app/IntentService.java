package android.app;

import android.content.Intent;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.Looper;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A service that handles its starts one by one on a worker thread, and stops after the last. */
public abstract class IntentService extends Service {
  private final HandlerThread worker;
  private volatile boolean redeliver;

  public IntentService(@Nullable String name) {
    worker = new HandlerThread("IntentService[" + name + "]");
  }

  protected abstract void onHandleIntent(@Nullable Intent intent);

  /** Whether a start that was cut short by the process's death is delivered again. */
  public void setIntentRedelivery(boolean enabled) {
    redeliver = enabled;
  }

  @Override
  public void onCreate() {
    worker.start();
  }

  @Override
  public void onStart(@Nullable Intent intent, int startId) {
    Looper looper =
        Objects.requireNonNull(worker.getLooper(), "IntentService.onCreate was not called");
    new Handler(looper)
        .post(
            () -> {
              onHandleIntent(intent);
              stopSelf(startId);
            });
  }

  @Override
  public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
    onStart(intent, startId);
    return redeliver ? START_REDELIVER_INTENT : START_NOT_STICKY;
  }

  @Override
  public @Nullable IBinder onBind(Intent intent) {
    return null;
  }

  @Override
  public void onDestroy() {
    worker.quit();
  }
}
