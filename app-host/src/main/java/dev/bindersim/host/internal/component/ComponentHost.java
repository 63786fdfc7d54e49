package dev.bindersim.host.internal.component;

import android.os.IBinder;

/** Contract; the body follows. */
public final class ComponentHost {
  private ComponentHost() {}

  /**
   * The binder to hand over in attachApplication. {@code afterBinding} runs tasks on the main
   * thread.
   */
  public static IBinder create() {
    throw new UnsupportedOperationException("ComponentHost");
  }
}
