package dev.bindersim.testkit;

import dev.bindersim.testkit.internal.device.RunningDevice;

/** Lets our own tests look behind the public API. */
public final class Internals {
  private Internals() {}

  public static RunningDevice of(Device device) {
    return device.internal().running();
  }
}
