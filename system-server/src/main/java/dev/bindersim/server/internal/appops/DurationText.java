package dev.bindersim.server.internal.appops;

import java.util.List;

/** Android's way of printing a span of time (O43). */
public final class DurationText {
  private static final long[] UNIT_MILLIS = {86_400_000, 3_600_000, 60_000, 1000, 1};
  private static final List<String> UNIT_NAMES = List.of("d", "h", "m", "s", "ms");

  private DurationText() {}

  /** Such as {@code +1h0m3s45ms}: signed, and without leading units that are zero. */
  public static String format(long millis) {
    if (millis == 0) {
      return "0";
    }
    StringBuilder text = new StringBuilder(millis > 0 ? "+" : "-");
    long left = Math.abs(millis);
    for (int unit = 0; unit < UNIT_MILLIS.length; unit++) {
      if (Math.abs(millis) >= UNIT_MILLIS[unit]) {
        text.append(left / UNIT_MILLIS[unit]).append(UNIT_NAMES.get(unit));
        left %= UNIT_MILLIS[unit];
      }
    }
    return text.toString();
  }
}
