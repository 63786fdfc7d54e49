package dev.bindersim.it.android;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One seeded experiment on {@code android.*}. It writes down its inputs and all that it observes,
 * so that two implementations can be compared line by line.
 */
abstract class Probe implements LongFunction<List<String>> {
  private final List<String> lines = new ArrayList<>();
  private Random random = new Random(0);

  abstract void run() throws Exception;

  @Override
  public final List<String> apply(long seed) {
    lines.clear();
    // Neighbouring seeds give Random nearly the same first numbers, so spread them out.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    try {
      run();
    } catch (Exception e) {
      throw new AssertionError("Seed " + seed + " failed after " + lines, e);
    }
    return List.copyOf(lines);
  }

  final <T> T given(T input) {
    lines.add("given " + show(input));
    return input;
  }

  /** Records the result or the exception, and returns the result or null. */
  final <T> T see(String what, Callable<T> call) {
    try {
      T result = call.call();
      lines.add(what + " = " + show(result));
      return result;
    } catch (NullPointerException | IndexOutOfBoundsException e) {
      // The JVM words these itself, after variable names and the exact operation.
      lines.add(
          what
              + " throws "
              + (e instanceof NullPointerException ? "null pointer" : "out of bounds"));
    } catch (Exception e) {
      lines.add(what + " throws " + e);
    }
    return null;
  }

  final void act(String what, Runnable action) {
    see(
        what,
        () -> {
          action.run();
          return "done";
        });
  }

  static String show(Object value) {
    return Arrays.deepToString(new Object[] {value});
  }

  final int below(int bound) {
    return random.nextInt(bound);
  }

  final boolean oneIn(int n) {
    return below(n) == 0;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[below(choices.length)];
  }

  /** Up to {@code max} of the pieces, joined. */
  final String text(int max, String... pieces) {
    return IntStream.range(0, below(max + 1))
        .mapToObj(unused -> pick(pieces))
        .collect(Collectors.joining());
  }

  final void upTo(int max, Runnable action) {
    for (int left = below(max + 1); left > 0; left--) {
      action.run();
    }
  }
}
