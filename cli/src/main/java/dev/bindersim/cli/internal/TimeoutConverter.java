package dev.bindersim.cli.internal;

import dev.bindersim.testkit.internal.shell.Durations;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's SECONDS, which may have a fraction and must be more than none. */
public final class TimeoutConverter implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    try {
      Duration duration = Durations.parse(text);
      if (duration.isZero()) {
        throw new TypeConversionException("the time must be more than 0");
      }
      return duration;
    } catch (UsageException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
