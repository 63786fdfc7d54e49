package dev.bindersim.testkit;

import dev.bindersim.testkit.internal.fuzz.store.Summary;
import java.nio.file.Path;
import java.util.List;

/** What a {@link Fuzzer} did and found. Its {@link #toString} is the closing report. */
public final class FuzzResult {
  private final Summary summary;

  /**
   * One bug.
   *
   * @param kind such as {@code crash} or {@code lost-write}
   * @param detail what went wrong, in one line
   * @param reproducer a scenario that fails until the bug is mended
   * @param steps how many the reproducer has after the setup
   */
  public record Finding(String kind, String detail, Path reproducer, int steps) {}

  FuzzResult(Summary summary, Path folder) {
    this.summary = summary.locatedIn(folder.toAbsolutePath());
  }

  /**
   * Lists the bugs.
   *
   * @return each once, in the order found
   */
  public List<Finding> findings() {
    return summary.findings().stream()
        .map(it -> new Finding(it.kind(), it.detail(), Path.of(it.file()), it.steps()))
        .toList();
  }

  /**
   * Names the situations about which the campaign says nothing.
   *
   * @return those that no step reached, sorted
   */
  public List<String> neverReached() {
    return summary.neverReached();
  }

  /**
   * Counts the steps of the search.
   *
   * @return their number, without those of shrinking and replays
   */
  public long steps() {
    return summary.steps();
  }

  /**
   * Fails the test unless steps were run and nothing was found.
   *
   * @throws AssertionError with the closing report
   */
  public void assertNoFindings() {
    if (!summary.findings().isEmpty() || summary.steps() == 0) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public String toString() {
    return String.join("\n", summary.report());
  }
}
