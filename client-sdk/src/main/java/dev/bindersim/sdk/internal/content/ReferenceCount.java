package dev.bindersim.sdk.internal.content;

/**
 * One process's references to one remote provider, and what the activity manager must hear of each
 * change (D1, D2). Pure: the caller holds the lock, sends the deltas and runs the timer.
 */
final class ReferenceCount {
  /** High enough never to reach zero by honest releases (D5). */
  private static final int PINNED = 1000;

  /** What to do with the timer of the delayed release (D3). */
  enum Removal {
    UNCHANGED,
    SCHEDULE,
    CANCEL
  }

  /** The consequences of one acquire or release. Deltas of zero are not sent. */
  record Change(int stableDelta, int unstableDelta, Removal removal) {
    static final Change NONE = new Change(0, 0, Removal.UNCHANGED);
  }

  private int stableCount;
  private int unstableCount;

  private ReferenceCount(int stableCount, int unstableCount) {
    this.stableCount = stableCount;
    this.unstableCount = unstableCount;
  }

  static ReferenceCount first(boolean stable) {
    return stable ? new ReferenceCount(1, 0) : new ReferenceCount(0, 1);
  }

  static ReferenceCount pinned() {
    return new ReferenceCount(PINNED, PINNED);
  }

  /** While idle, the activity manager still counts one unstable reference on our behalf. */
  boolean idle() {
    return stableCount == 0 && unstableCount == 0;
  }

  boolean holds(boolean stable) {
    return (stable ? stableCount : unstableCount) > 0;
  }

  Change acquire(boolean stable) {
    return adjust(stable, 1);
  }

  Change release(boolean stable) {
    return holds(stable) ? adjust(stable, -1) : Change.NONE;
  }

  private Change adjust(boolean stable, int by) {
    int stableBefore = reportedStable();
    int unstableBefore = reportedUnstable();
    boolean wasIdle = idle();
    if (stable) {
      stableCount += by;
    } else {
      unstableCount += by;
    }
    Removal removal = idle() ? Removal.SCHEDULE : wasIdle ? Removal.CANCEL : Removal.UNCHANGED;
    return new Change(
        reportedStable() - stableBefore, reportedUnstable() - unstableBefore, removal);
  }

  private int reportedStable() {
    return stableCount > 0 ? 1 : 0;
  }

  private int reportedUnstable() {
    return unstableCount > 0 || idle() ? 1 : 0;
  }
}
