package android.app;

/** There are no fragments. Libraries build their callbacks at start-up all the same. */
public abstract class FragmentManager {
  public FragmentManager() {}

  /** Never called. */
  public abstract static class FragmentLifecycleCallbacks {
    public FragmentLifecycleCallbacks() {}
  }
}
