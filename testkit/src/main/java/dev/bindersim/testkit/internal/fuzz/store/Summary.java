package dev.bindersim.testkit.internal.fuzz.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one campaign, or several, did and found. It is stored as JSON.
 *
 * @param seconds summed over campaigns
 * @param sequence a checksum of the lines that were run, which a seed fixes on one device
 * @param probesHit the coverage probes that were reached in the apps' code
 * @param probesByClass how many probes each class has that the apps loaded
 * @param situations those that should be reached, and whether each was
 * @param notes what limited the checks
 */
public record Summary(
    int format,
    List<Long> seeds,
    double seconds,
    long runs,
    long steps,
    long deaths,
    String sequence,
    Set<String> probesHit,
    Map<String, Integer> probesByClass,
    Map<String, Boolean> situations,
    List<Entry> findings,
    List<String> notes) {

  /** The version of all that the fuzzer stores. */
  public static final int FORMAT = 1;

  /**
   * One finding.
   *
   * @param file its reproducer, relative to the summary's folder
   * @param steps those after the setup
   */
  public record Entry(
      String kind, String identity, String detail, String file, int steps, String reliability) {
    /** Refuses a stored entry with a part missing. */
    public Entry {
      Stream.of(kind, identity, detail, file, reliability).forEach(Objects::requireNonNull);
    }
  }

  /** Copies the collections, which also refuses a stored summary with a part missing. */
  public Summary {
    seeds = List.copyOf(seeds);
    requireNonNull(sequence);
    probesHit = Collections.unmodifiableSet(new TreeSet<>(probesHit));
    probesByClass = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(probesByClass)));
    situations = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(situations)));
    findings = List.copyOf(findings);
    notes = List.copyOf(notes);
  }

  /** The same, with each reproducer named by its path. */
  public Summary locatedIn(Path folder) {
    List<Entry> located =
        findings.stream()
            .map(
                it ->
                    new Entry(
                        it.kind(),
                        it.identity(),
                        it.detail(),
                        folder + "/" + it.file(),
                        it.steps(),
                        it.reliability()))
            .toList();
    return new Summary(
        format,
        seeds,
        seconds,
        runs,
        steps,
        deaths,
        sequence,
        probesHit,
        probesByClass,
        situations,
        located,
        notes);
  }

  /** Both together. Of two reproducers for one bug, the shorter stays. */
  public Summary plus(Summary other) {
    Map<String, Entry> shortest = new LinkedHashMap<>();
    for (Entry entry : union(findings, other.findings)) {
      shortest.merge(entry.identity(), entry, (old, now) -> now.steps() < old.steps() ? now : old);
    }
    Map<String, Integer> classes = new TreeMap<>(probesByClass);
    classes.putAll(other.probesByClass);
    Map<String, Boolean> reached = new TreeMap<>(situations);
    other.situations.forEach((label, was) -> reached.merge(label, was, Boolean::logicalOr));
    return new Summary(
        format,
        union(seeds, other.seeds),
        seconds + other.seconds,
        runs + other.runs,
        steps + other.steps,
        deaths + other.deaths,
        "",
        new TreeSet<>(union(probesHit, other.probesHit)),
        classes,
        reached,
        List.copyOf(shortest.values()),
        union(notes, other.notes));
  }

  public List<String> neverReached() {
    return situations.keySet().stream()
        .filter(label -> !situations.getOrDefault(label, false))
        .toList();
  }

  public double stepsPerSecond() {
    return seconds > 0 ? steps / seconds : 0;
  }

  /** One line, for a live display. */
  public String status() {
    int probes = probesByClass.values().stream().mapToInt(Integer::intValue).sum();
    String coverage =
        probes > 0
            ? "%d/%d probes".formatted(probesHit.size(), probes)
            : "%d/%d situations"
                .formatted(situations.size() - neverReached().size(), situations.size());
    return String.format(
        Locale.ROOT,
        "%.0f s: %d steps (%.0f/s), %d deaths, coverage %s, %s",
        seconds,
        steps,
        stepsPerSecond(),
        deaths,
        coverage,
        count(findings.size(), "finding"));
  }

  /** The closing report. */
  public List<String> report() {
    List<String> lines = new ArrayList<>();
    for (Entry finding : findings) {
      lines.add(finding.kind() + " " + finding.detail());
      lines.add(
          "  %s: %s, %s"
              .formatted(finding.file(), count(finding.steps(), "step"), finding.reliability()));
    }
    notes.forEach(note -> lines.add("Note: " + note));
    if (steps == 0) {
      lines.add("No step was run, so nothing was checked.");
    }
    if (!neverReached().isEmpty()) {
      lines.add("Never reached:");
      neverReached().forEach(label -> lines.add("  " + label));
    }
    String seedList = seeds.stream().map(String::valueOf).collect(Collectors.joining(", "));
    lines.add("Seed %s, %s, %s".formatted(seedList, count(runs, "run"), status()));
    return lines;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static <T> List<T> union(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
