package android.content;

import android.os.IBinder;

/** Follows the state of a bound service. */
public interface ServiceConnection {
  void onServiceConnected(ComponentName name, IBinder service);

  /** The service's process is gone. The binding stays, and connects again after a restart. */
  void onServiceDisconnected(ComponentName name);

  /** The binding will never connect again; unbind and bind anew. */
  default void onBindingDied(ComponentName name) {}

  /** The service's {@code onBind} returned null. */
  default void onNullBinding(ComponentName name) {}
}
