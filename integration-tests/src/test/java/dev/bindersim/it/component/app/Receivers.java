package dev.bindersim.it.component.app;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.Handler;
import android.os.Looper;

/** Receivers of an ordered broadcast, each of which signs the result. */
public final class Receivers {
  private Receivers() {}

  /** Answers five seconds later. It aborts or never answers if the extra "first" says so. */
  public static final class First extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
      PendingResult pending = goAsync();
      String order = intent.getStringExtra("first");
      if ("hang".equals(order)) {
        return;
      }
      new Handler(Looper.getMainLooper())
          .postDelayed(
              () -> {
                pending.setResultData(pending.getResultData() + " first");
                if ("abort".equals(order)) {
                  pending.abortBroadcast();
                }
                pending.finish();
              },
              5_000);
    }
  }

  /** Answers at once. */
  public static final class Second extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
      setResult(7, getResultData() + " second", null);
    }
  }

  /** Hears the system's broadcasts. */
  public static final class Lifecycle extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
      Journal.write(context.getPackageName() + " " + intent.getAction());
    }
  }
}
