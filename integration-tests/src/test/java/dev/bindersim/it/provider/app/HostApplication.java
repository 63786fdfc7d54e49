package dev.bindersim.it.provider.app;

import android.app.Application;
import android.content.Context;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Records the order in which its process starts. */
public class HostApplication extends Application {
  static final List<String> STARTUP = new CopyOnWriteArrayList<>();

  @Override
  protected void attachBaseContext(Context base) {
    super.attachBaseContext(base);
    STARTUP.add("attachBaseContext");
  }

  @Override
  public void onCreate() {
    STARTUP.add("Application.onCreate");
  }
}
