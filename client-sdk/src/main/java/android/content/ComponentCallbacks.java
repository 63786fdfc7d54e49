package android.content;

import android.content.res.Configuration;

/** Notices that all components get. A simulated device never turns, or runs short of memory. */
public interface ComponentCallbacks {
  void onConfigurationChanged(Configuration newConfig);

  void onLowMemory();
}
