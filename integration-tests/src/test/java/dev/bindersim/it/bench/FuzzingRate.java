package dev.bindersim.it.bench;

import dev.bindersim.testkit.internal.fuzz.store.OutputFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Steps a second of {@code bindersim fuzz} on generated apps and one device, starts included. */
final class FuzzingRate {
  private static final int SEEDS = 3;
  private static final String SECONDS = "30";
  private static final double WANTED_STEPS_PER_SECOND = 1_000;

  private FuzzingRate() {}

  static List<Figure> measure(Workbench bench) throws Exception {
    Figure calm = Figure.atLeast(1, "Fuzzing without deaths, to 1,000 steps a second", "steps/s");
    Figure mixed = Figure.withoutTarget("Fuzzing with the default mix, to that", "steps/s");
    for (int seed = 1; seed <= SEEDS; seed++) {
      double withoutDeaths = rate(bench, seed, "--without", "deaths,reboots");
      calm.add(withoutDeaths, WANTED_STEPS_PER_SECOND);
      mixed.add(rate(bench, seed), withoutDeaths);
    }
    return List.of(calm, mixed);
  }

  private static double rate(Workbench bench, int seed, String... options) throws Exception {
    Path out = bench.folder.resolve("fuzz-out");
    List<String> arguments = new ArrayList<>(List.of("fuzz", "--out", out.toString()));
    arguments.addAll(List.of("--seed", Integer.toString(seed), "--time", SECONDS));
    arguments.addAll(List.of(options));
    bench.bindersim(arguments.toArray(String[]::new));
    return OutputFolder.merge(List.of(out)).stepsPerSecond();
  }
}
