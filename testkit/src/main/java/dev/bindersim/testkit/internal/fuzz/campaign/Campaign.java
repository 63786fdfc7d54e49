package dev.bindersim.testkit.internal.fuzz.campaign;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.fuzz.check.Finding;
import dev.bindersim.testkit.internal.fuzz.check.Kind;
import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.store.Corpus;
import dev.bindersim.testkit.internal.fuzz.store.OutputFolder;
import dev.bindersim.testkit.internal.fuzz.store.Summary;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Fuzzes on one or more devices until its time is up. Other threads may watch it and stop it. */
public final class Campaign {
  /** Beyond this many of one kind, further findings are likely to be echoes. */
  private static final int MAX_PER_KIND = 8;

  /** How often a bug that did not reproduce is looked into again. */
  private static final int MAX_ATTEMPTS = 3;

  private static final Duration MAX_GRACE = Duration.ofSeconds(15);

  final Zygote zygote;
  final Settings settings;
  final Lore lore = new Lore();
  final Tally tally = new Tally();
  final Corpus corpus;

  private final OutputFolder out;
  private final long startNanos = System.nanoTime();
  private volatile boolean stopped;

  @GuardedBy("this")
  private final Map<String, Integer> attempts = new HashMap<>();

  @GuardedBy("this")
  private final Set<String> underInvestigation = new HashSet<>();

  @GuardedBy("this")
  private final Map<String, Saved> saved = new LinkedHashMap<>();

  private record Saved(Finding finding, Summary.Entry entry) {}

  /**
   * Prepares the output folder and reads the corpus.
   *
   * @throws UsageException if either cannot be used
   */
  public Campaign(Zygote zygote, Settings settings) {
    this.zygote = zygote;
    this.settings = settings;
    this.out = OutputFolder.create(settings.out(), settings.shard(), settings.shards());
    Path kept = settings.corpus();
    this.corpus =
        kept == null
            ? Corpus.startAnew(settings.out().resolve("corpus"), settings.shard())
            : Corpus.open(kept, settings.shard());
  }

  /**
   * Runs the campaign, and writes its summary and corpus however it ends.
   *
   * @throws ScenarioException if the setup cannot be used
   */
  public Summary run() throws InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(settings.devices());
    try {
      List<Callable<Boolean>> explorers = new ArrayList<>();
      for (int index = 0; index < settings.devices(); index++) {
        Explorer explorer = new Explorer(this, index);
        explorers.add(Executors.callable(() -> explore(explorer), true));
      }
      for (Future<Boolean> explorer : threads.invokeAll(explorers)) {
        explorer.get();
      }
      return finish();
    } catch (ExecutionException e) {
      finish();
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      stopped = true;
      threads.shutdownNow();
    }
  }

  private void explore(Explorer explorer) {
    try {
      explorer.run();
    } catch (RuntimeException e) {
      if (!isStopped()) {
        stopped = true;
        throw e;
      }
    }
  }

  /** Ends the campaign early. What the devices show from now on is not believed. */
  public void stop() {
    stopped = true;
  }

  /** The campaign so far. */
  public Summary summary() {
    return tally.summary(settings.seed(), elapsed(), entries(), lore.notes());
  }

  @CanIgnoreReturnValue
  private Summary finish() {
    retractServed();
    corpus.save();
    Summary summary = summary();
    out.write(summary);
    return summary;
  }

  /** A URI that serves the table may have come to light after the finding. */
  private synchronized void retractServed() {
    for (Saved one : List.copyOf(saved.values())) {
      if (one.finding().kind() == Kind.INJECTION && lore.serves(one.finding().subject())) {
        withdraw(one.finding());
      }
    }
  }

  boolean isStopped() {
    return stopped || zygote.isClosed();
  }

  synchronized boolean goesOn() {
    return !isStopped()
        && elapsed().compareTo(settings.time()) < 0
        && saved.size() < settings.findings();
  }

  /** How long a finding may still be worked on. One met at the very end gets a little extra. */
  Duration timeLeft() {
    Duration grace = settings.time().compareTo(MAX_GRACE) < 0 ? settings.time() : MAX_GRACE;
    Duration left = settings.time().minus(elapsed());
    return left.compareTo(grace) < 0 ? grace : left;
  }

  /** Whether the finding is new, and now the caller's to look into and then {@link #release}. */
  synchronized boolean claim(Finding finding) {
    String identity = finding.identity();
    long ofKind =
        saved.values().stream().filter(it -> it.finding().kind() == finding.kind()).count();
    return !isStopped()
        && !saved.containsKey(identity)
        && ofKind < MAX_PER_KIND
        && !underInvestigation.contains(identity)
        && attempts.merge(identity, 1, Integer::sum) <= MAX_ATTEMPTS
        && underInvestigation.add(identity);
  }

  synchronized void release(Finding finding) {
    underInvestigation.remove(finding.identity());
  }

  /** Saves a reproducer, in place of an earlier one for the same bug. */
  synchronized void save(Finding finding, Reproducer reproducer) {
    Path file = out.save(finding.kind().label(), finding.identity(), reproducer.text());
    saved.put(
        finding.identity(),
        new Saved(
            finding,
            new Summary.Entry(
                finding.kind().label(),
                finding.identity(),
                finding.detail(),
                String.valueOf(file.getFileName()),
                reproducer.stepCount(),
                reproducer.reliability())));
  }

  synchronized void withdraw(Finding finding) {
    Saved one = saved.remove(finding.identity());
    if (one != null) {
      out.delete(one.entry().file());
    }
  }

  private synchronized List<Summary.Entry> entries() {
    return saved.values().stream().map(Saved::entry).toList();
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
