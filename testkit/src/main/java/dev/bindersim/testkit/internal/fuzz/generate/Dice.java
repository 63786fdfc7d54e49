package dev.bindersim.testkit.internal.fuzz.generate;

import java.util.List;
import java.util.Random;

/** The one source of chance in a run. */
final class Dice {
  private static final String TOKEN_PREFIX = "zq";

  private final Random random;

  Dice(Random random) {
    this.random = random;
  }

  /** Whether the text holds a {@link #token}, and so did not come from the app. */
  static boolean isOwn(String text) {
    return text.contains(TOKEN_PREFIX);
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double fraction() {
    return random.nextDouble();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A word that is easy to find again in an answer. */
  String token() {
    return TOKEN_PREFIX + Integer.toString(46_656 + random.nextInt(1_600_000), 36);
  }
}
