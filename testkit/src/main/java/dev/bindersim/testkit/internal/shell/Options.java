package dev.bindersim.testkit.internal.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A command's arguments, split as {@code getopt_long} would. Mistakes are usage errors. */
public final class Options {
  private final List<String> flags;
  private final List<String> valued;
  private final Map<String, List<String>> given = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  private Options(String flags, String valued) {
    this.flags = List.of(flags.split(" "));
    this.valued = List.of(valued.split(" "));
  }

  /**
   * Splits {@code arguments}.
   *
   * @param flags the options without a value, separated by spaces: {@code "-a -l --clear"}
   * @param valued the options that take one
   */
  public static Options parse(List<String> arguments, String flags, String valued) {
    Options options = new Options(flags, valued);
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        options.operands.addAll(rest);
        break;
      } else if (word.startsWith("--")) {
        options.readLong(word, rest);
      } else if (word.startsWith("-") && word.length() > 1) {
        options.readShort(word, rest);
      } else {
        options.operands.add(word);
      }
    }
    return options;
  }

  /** Reads a whole number in a range; {@code what} names it in the error. */
  public static int number(String what, String text, int min, int max) {
    try {
      int value = Integer.parseInt(text);
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Reported below, together with a number out of range.
    }
    String range = max == Integer.MAX_VALUE ? min + " or more" : min + " to " + max;
    throw new UsageException(what + " must be a whole number, " + range + ", not '" + text + "'");
  }

  /** Whether any of these spellings was given. */
  public boolean has(String... spellings) {
    return !values(spellings).isEmpty();
  }

  /** The last value given. */
  public Optional<String> value(String... spellings) {
    List<String> values = values(spellings);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  /** Every value given, by spelling and then in order. */
  public List<String> values(String... spellings) {
    List<String> values = new ArrayList<>();
    for (String spelling : spellings) {
      values.addAll(given.getOrDefault(spelling, List.of()));
    }
    return values;
  }

  /** The arguments that are not options. */
  public List<String> operands() {
    return List.copyOf(operands);
  }

  /** The operands, of which there must be exactly one for each of {@code names}. */
  public List<String> requireOperands(String... names) {
    if (operands.size() < names.length) {
      throw new UsageException(names[operands.size()] + " is missing");
    }
    if (operands.size() > names.length) {
      throw new UsageException("unexpected argument '" + operands.get(names.length) + "'");
    }
    return operands();
  }

  /** The operands, of which there must be at least one. */
  public List<String> requireSome(String name) {
    if (operands.isEmpty()) {
      throw new UsageException(name + " is missing");
    }
    return operands();
  }

  private void readLong(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    if (valued.contains(name)) {
      add(name, equals < 0 ? valueOf(name, rest) : word.substring(equals + 1));
    } else if (flags.contains(word)) {
      add(word, "");
    } else {
      throw unknown(word);
    }
  }

  private void readShort(String word, Deque<String> rest) {
    for (int i = 1; i < word.length(); i++) {
      String name = "-" + word.charAt(i);
      if (valued.contains(name)) {
        add(name, i + 1 < word.length() ? word.substring(i + 1) : valueOf(name, rest));
        return;
      }
      if (!flags.contains(name)) {
        throw unknown(name);
      }
      add(name, "");
    }
  }

  private void add(String name, String value) {
    given.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  private static String valueOf(String name, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new UsageException(name + " needs a value");
    }
    return rest.remove();
  }

  private static UsageException unknown(String option) {
    return new UsageException("unknown option '" + option + "'");
  }
}
