package dev.bindersim.cli.internal.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** One of {@code count} parts of a list of files; {@code index} counts from 1. */
public record Shard(int index, int count) {
  public static final Shard ALL = new Shard(1, 1);

  /** Every {@code count}th item, so that neighbours, which cost about the same, are spread out. */
  <T> List<T> of(List<T> items) {
    return IntStream.range(0, items.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(items::get)
        .toList();
  }

  /** Reads {@code I/N}. */
  public static final class Converter implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      Matcher match = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(text);
      if (match.matches()) {
        Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
        if (shard.index() <= shard.count()) {
          return shard;
        }
      }
      throw new TypeConversionException("'" + text + "' is not I/N with I from 1 to N, as in 2/4");
    }
  }
}
