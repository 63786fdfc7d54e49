package android.system;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A time in seconds and nanoseconds. */
public final class StructTimespec implements Comparable<StructTimespec> {
  private static final Comparator<StructTimespec> ORDER =
      Comparator.<StructTimespec>comparingLong(time -> time.tv_sec)
          .thenComparingLong(time -> time.tv_nsec);

  public final long tv_sec;
  public final long tv_nsec;

  public StructTimespec(long seconds, long nanos) {
    if (nanos < 0 || nanos >= 1_000_000_000) {
      throw new IllegalArgumentException("tv_nsec value " + nanos + " is not in [0, 999999999]");
    }
    tv_sec = seconds;
    tv_nsec = nanos;
  }

  @Override
  public int compareTo(StructTimespec other) {
    return ORDER.compare(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StructTimespec time && compareTo(time) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(tv_sec) + Long.hashCode(tv_nsec);
  }

  @Override
  public String toString() {
    return "StructTimespec[tv_nsec=" + tv_nsec + ",tv_sec=" + tv_sec + "]";
  }
}
