package dev.bindersim.cli.internal.cluster;

import dev.bindersim.testkit.internal.scenario.Palette;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The cluster's log, which is its process's standard error. */
final class ClusterLog {
  /** Any local user can cause lines by knocking at an adb port, and must not fill the disk. */
  private static final int MAX_LINES = 10_000;

  private static final AtomicInteger LINES = new AtomicInteger();

  private ClusterLog() {}

  static void write(String message) {
    int written = LINES.getAndUpdate(count -> Math.min(count + 1, MAX_LINES + 1));
    if (written <= MAX_LINES) {
      String text = written < MAX_LINES ? Palette.visible(message) : "the log is full";
      System.err.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + text);
    }
  }
}
