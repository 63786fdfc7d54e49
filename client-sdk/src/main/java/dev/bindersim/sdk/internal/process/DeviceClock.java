package dev.bindersim.sdk.internal.process;

import dev.bindersim.proto.internal.Specialize;

/** The device's time: the host's, or a virtual one that only the launcher moves. */
public final class DeviceClock {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private static volatile boolean virtual;
  private static volatile long virtualMillis;
  private static volatile long bootNanos = System.nanoTime() - NANOS_PER_MILLI;
  private static volatile long bootEpochMillis = System.currentTimeMillis();

  private DeviceClock() {}

  static void adopt(Specialize device) {
    virtual = device.getVirtualClock();
    bootNanos = device.getBootNanos();
    bootEpochMillis = device.getBootEpochMillis();
  }

  public static boolean isVirtual() {
    return virtual;
  }

  public static long uptimeMillis() {
    return virtual ? virtualMillis : uptimeNanos() / NANOS_PER_MILLI;
  }

  public static long uptimeNanos() {
    return virtual ? virtualMillis * NANOS_PER_MILLI : System.nanoTime() - bootNanos;
  }

  public static long currentTimeMillis() {
    return virtual ? bootEpochMillis + virtualMillis : System.currentTimeMillis();
  }

  /** The virtual time to stamp on a frame; 0 on the real clock. */
  public static long stamp() {
    return virtualMillis;
  }

  /** Catches up with a stamp, waking what is then due. */
  public static void advanceTo(long stamp) {
    if (stamp > virtualMillis) {
      synchronized (Progress.LOCK) {
        virtualMillis = Math.max(virtualMillis, stamp);
        Progress.wakeDue(virtualMillis);
      }
    }
  }
}
