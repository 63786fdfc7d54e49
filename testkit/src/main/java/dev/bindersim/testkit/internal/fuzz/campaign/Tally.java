package dev.bindersim.testkit.internal.fuzz.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.device.Observed;
import dev.bindersim.testkit.internal.fuzz.store.Summary;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** A campaign's counts, and what it has and has not reached. Thread-safe. */
final class Tally {
  private final Set<String> probesHit = new HashSet<>();
  private final Map<String, Integer> probesByClass = new HashMap<>();
  private final Map<String, Boolean> situations = new TreeMap<>();
  private final CRC32 sequence = new CRC32();
  private long steps;
  private long deaths;
  private long runs;

  synchronized void count(Step step) {
    steps++;
    deaths += step.deaths();
    sequence.update(step.command().line().getBytes(UTF_8));
    cover(step);
  }

  synchronized void cover(Step step) {
    for (Observed fact : step.facts()) {
      if (fact.kind().equals("class")) {
        probesByClass.put(fact.fields().get(0), Integer.valueOf(fact.fields().get(1)));
      } else if (fact.kind().equals("call") && !fact.fields().get(1).isEmpty()) {
        probesHit.addAll(List.of(fact.fields().get(1).split(" ")));
      }
    }
  }

  synchronized void countRun() {
    runs++;
  }

  /** Notes a situation that a campaign should reach, and whether it just has. */
  synchronized void situation(String label, boolean reached) {
    situations.merge(label, reached, Boolean::logicalOr);
  }

  synchronized Summary summary(
      long seed, Duration elapsed, List<Summary.Entry> findings, List<String> notes) {
    return new Summary(
        Summary.FORMAT,
        List.of(seed),
        elapsed.toMillis() / 1000.0,
        runs,
        steps,
        deaths,
        Long.toHexString(sequence.getValue()),
        new TreeSet<>(probesHit),
        new TreeMap<>(probesByClass),
        new TreeMap<>(situations),
        findings,
        notes);
  }
}
