package dev.bindersim.testkit.internal.fuzz.store;

import dev.bindersim.testkit.internal.shell.UsageException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What lets a campaign go on from an earlier one: the sequences that reached something new, and how
 * far each seed has been used. Each shard writes a file of its own, and reads all. Thread-safe.
 */
public final class Corpus {
  private final Path file;
  private final Set<List<String>> sequences = new LinkedHashSet<>();
  private final Map<Long, Long> earlierRounds = new HashMap<>();
  private final Map<Long, Long> rounds = new TreeMap<>();

  record Stored(int format, Map<Long, Long> rounds, List<List<String>> sequences) {
    /** Copies the collections, which also refuses a stored corpus with a part missing. */
    Stored {
      rounds = new TreeMap<>(Map.copyOf(rounds));
      sequences = sequences.stream().map(List::copyOf).toList();
    }
  }

  private Corpus(Path folder, int shard) {
    StoredFiles.createFolder(folder);
    file = folder.resolve("corpus-" + shard + ".json");
  }

  /** A corpus that ignores what the folder has, so that a seed gives the same sequence again. */
  public static Corpus startAnew(Path folder, int shard) {
    return new Corpus(folder, shard);
  }

  /** Throws {@link UsageException} if the folder, or a corpus file in it, cannot be used. */
  public static Corpus open(Path folder, int shard) {
    Corpus corpus = new Corpus(folder, shard);
    for (Path file : StoredFiles.list(folder, "corpus-\\d+\\.json")) {
      Stored stored = StoredFiles.read(file, Stored.class);
      corpus.sequences.addAll(stored.sequences());
      if (file.equals(corpus.file)) {
        corpus.earlierRounds.putAll(stored.rounds());
        corpus.rounds.putAll(stored.rounds());
      }
    }
    return corpus;
  }

  public synchronized List<List<String>> sequences() {
    return List.copyOf(sequences);
  }

  public synchronized void add(List<List<String>> more) {
    sequences.addAll(more);
  }

  /** The first round of runs that earlier campaigns with this seed did not begin. */
  public synchronized long nextRound(long seed) {
    return earlierRounds.getOrDefault(seed, 0L);
  }

  public synchronized void reached(long seed, long round) {
    rounds.merge(seed, round, Math::max);
  }

  public synchronized void save() {
    StoredFiles.writeJson(file, new Stored(Summary.FORMAT, rounds, List.copyOf(sequences)));
  }
}
