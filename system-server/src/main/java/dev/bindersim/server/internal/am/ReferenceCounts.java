package dev.bindersim.server.internal.am;

/** The stable and unstable references of one connection, with their totals so far (D6, D7, D45). */
final class ReferenceCounts {
  private int stable;
  private int unstable;
  private int stableEver;
  private int unstableEver;

  int stable() {
    return stable;
  }

  int unstable() {
    return unstable;
  }

  int total() {
    return stable + unstable;
  }

  void add(boolean isStable) {
    adjust(isStable ? 1 : 0, isStable ? 0 : 1);
  }

  /** Gives up one reference; a kind that is at 0 stays there. */
  void remove(boolean isStable) {
    if (isStable) {
      stable = Math.max(0, stable - 1);
    } else {
      unstable = Math.max(0, unstable - 1);
    }
  }

  /** Applies both changes or, throwing, neither. */
  void adjust(int stableDelta, int unstableDelta) {
    int newStable = stable + stableDelta;
    int newUnstable = unstable + unstableDelta;
    if (newStable < 0) {
      throw new IllegalStateException("stableCount < 0: " + newStable);
    }
    if (newUnstable < 0) {
      throw new IllegalStateException("unstableCount < 0: " + newUnstable);
    }
    if (newStable + newUnstable <= 0) {
      throw new IllegalStateException(
          "ref counts can't go to zero here: stable=" + newStable + " unstable=" + newUnstable);
    }
    stable = newStable;
    unstable = newUnstable;
    stableEver += Math.max(0, stableDelta);
    unstableEver += Math.max(0, unstableDelta);
  }

  @Override
  public String toString() {
    return "s" + stable + "/" + stableEver + " u" + unstable + "/" + unstableEver;
  }
}
