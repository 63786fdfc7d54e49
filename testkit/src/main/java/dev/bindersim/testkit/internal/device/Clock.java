package dev.bindersim.testkit.internal.device;

/** A device's time, which every one of its processes reads. */
final class Clock {
  /** About what a phone shows once it has booted. Never 0, which a Handler takes as "first". */
  private static final long BOOT_MILLIS = 30_000;

  final boolean virtual;
  final long bootNanos = System.nanoTime() - BOOT_MILLIS * 1_000_000;
  final long bootEpochMillis = System.currentTimeMillis() - BOOT_MILLIS;
  private volatile long virtualMillis = BOOT_MILLIS;

  Clock(boolean virtual) {
    this.virtual = virtual;
  }

  long uptimeMillis() {
    return virtual ? virtualMillis : (System.nanoTime() - bootNanos) / 1_000_000;
  }

  long wallMillis() {
    return virtual ? bootEpochMillis + virtualMillis : System.currentTimeMillis();
  }

  /** What to stamp on a message; 0 on the real clock. */
  long stamp() {
    return virtual ? virtualMillis : 0;
  }

  void advanceTo(long millis) {
    virtualMillis = Math.max(virtualMillis, millis);
  }
}
