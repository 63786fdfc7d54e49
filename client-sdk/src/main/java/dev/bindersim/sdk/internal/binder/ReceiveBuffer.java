package dev.bindersim.sdk.internal.binder;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.Payload;

/** The room that a process has for all the transactions on their way to it (B41, B42). */
final class ReceiveBuffer {
  static final int BYTES = (1 << 20) - 2 * 4096;

  @GuardedBy("this")
  private int used;

  @GuardedBy("this")
  private int usedByOneway;

  static int costOf(Payload payload) {
    return Math.max(8, ((payload.getData().size() + 7) & ~7) + 8 * payload.getAttachmentsCount());
  }

  synchronized boolean fits(int bytes, boolean oneway) {
    return used + bytes <= BYTES && (!oneway || usedByOneway + bytes <= BYTES / 2);
  }

  /** Takes room; gives it back if the amount is negative. */
  synchronized void take(int bytes, boolean oneway) {
    used += bytes;
    usedByOneway += oneway ? bytes : 0;
  }
}
