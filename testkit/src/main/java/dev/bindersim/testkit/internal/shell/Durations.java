package dev.bindersim.testkit.internal.shell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time as {@code sleep} does: seconds, or a number with s, m, h or d. */
public final class Durations {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,12}\\.?\\d{0,12}|\\.\\d{1,12})([smhd]?)");
  private static final Duration MAX = Duration.ofDays(3650);

  private Durations() {}

  /** The time that {@code text} names, to the millisecond. */
  public static Duration parse(String text) {
    Matcher match = FORM.matcher(text);
    if (!match.matches()) {
      throw new UsageException("'" + text + "' is not a number of seconds, such as 20 or 0.5");
    }
    long unitMillis =
        switch (match.group(2)) {
          case "m" -> 60_000;
          case "h" -> 3_600_000;
          case "d" -> 86_400_000;
          default -> 1000;
        };
    BigDecimal millis = new BigDecimal(match.group(1)).multiply(BigDecimal.valueOf(unitMillis));
    if (millis.compareTo(BigDecimal.valueOf(MAX.toMillis())) > 0) {
      throw new UsageException("'" + text + "' is more than " + MAX.toDays() + " days");
    }
    return Duration.ofMillis(millis.setScale(0, RoundingMode.HALF_UP).longValueExact());
  }
}
