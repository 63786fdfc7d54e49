package android.content;

/** Notices that all components get. A simulated device never runs short of memory. */
public interface ComponentCallbacks {
  void onLowMemory();
}
