package dev.bindersim.it.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Steps a second of {@code bindersim fuzz} on generated apps, with a device for each core. */
final class FuzzingRate {
  private static final int SEEDS = 3;
  private static final int SECONDS = 60;

  /** Until then the JVMs are starting and compiling. */
  private static final int WARM_UP_SECONDS = 30;

  private static final double WANTED_STEPS_PER_SECOND = 1_000;
  private static final Pattern PROGRESS = Pattern.compile("(\\d+) s: (\\d+) steps");

  private FuzzingRate() {}

  static List<Figure> measure(Workbench bench) throws Exception {
    Figure calm = Figure.atLeast(1, "Warm fuzzing without deaths, to its goal", "steps/s");
    Figure mixed = Figure.withoutTarget("Fuzzing with the default mix, to that", "steps/s");
    for (int seed = 1; seed <= SEEDS; seed++) {
      double withoutDeaths = rate(bench, seed, "--without", "deaths,reboots");
      calm.add(withoutDeaths, WANTED_STEPS_PER_SECOND);
      mixed.add(rate(bench, seed), withoutDeaths);
    }
    return List.of(calm, mixed);
  }

  private static double rate(Workbench bench, int seed, String... options) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("fuzz", "--out", "fuzz-out"));
    arguments.addAll(List.of("--seed", "" + seed, "--time", "" + SECONDS));
    arguments.addAll(List.of("--devices", "" + Runtime.getRuntime().availableProcessors()));
    arguments.addAll(List.of(options));
    List<MatchResult> warm =
        PROGRESS
            .matcher(bench.bindersim(arguments.toArray(String[]::new)))
            .results()
            .filter(line -> number(line, 1) >= WARM_UP_SECONDS)
            .toList();
    MatchResult first = warm.get(0);
    MatchResult last = warm.get(warm.size() - 1);
    return (number(last, 2) - number(first, 2)) / (number(last, 1) - number(first, 1));
  }

  private static double number(MatchResult line, int group) {
    return Double.parseDouble(line.group(group));
  }
}
