package dev.bindersim.testkit.internal.api;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.Exit;
import dev.bindersim.testkit.ExitReason;
import dev.bindersim.testkit.internal.device.LogEntry;
import dev.bindersim.testkit.internal.scenario.Palette;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the crashes that a test asked for from those that it did not. Thread-safe. */
public final class Crashes {
  private static final String CRASH_TAG = "AndroidRuntime";

  /**
   * An exception that was made by a fault in the crashed process itself, or by {@code am crash}.
   */
  private static final Pattern INJECTED =
      Pattern.compile(
          "^\tat dev\\.bindersim\\.sdk\\.internal\\.process\\.Faults\\."
              + "|^android\\.app\\.RemoteServiceException\\$CrashedByAdbException",
          Pattern.MULTILINE);

  private final TestDevice device;

  @GuardedBy("this")
  private final Map<Exit, String> traces = new HashMap<>();

  @GuardedBy("this")
  private final List<Exit> unchecked = new ArrayList<>();

  @GuardedBy("this")
  private final Set<ProcessAddress> expected = new LinkedHashSet<>();

  Crashes(TestDevice device) {
    this.device = device;
  }

  public synchronized void expect(ProcessAddress process) {
    expected.add(process);
  }

  /** Fails for the crashes and expectations since the last call, and forgets them. */
  public void verify() {
    notice();
    List<String> problems = takeProblems();
    if (!problems.isEmpty()) {
      throw new AssertionError(String.join("\n", problems));
    }
  }

  /** Keeps the traces of new crashes, which a cleared or flooded log would lose. */
  synchronized void notice() {
    for (Exit exit : device.exits()) {
      boolean crash = exit.reason() == ExitReason.CRASH || exit.reason() == ExitReason.CRASH_NATIVE;
      if (crash && !traces.containsKey(exit)) {
        traces.put(exit, loggedBy(exit.pid()));
        unchecked.add(exit);
      }
    }
  }

  /** What the process logged as it crashed, after a line end; empty for any other death. */
  synchronized String traceOf(Exit exit) {
    return traces.getOrDefault(exit, "");
  }

  private synchronized List<String> takeProblems() {
    List<String> problems = new ArrayList<>();
    for (Exit crash : unchecked) {
      if (expected.stream().noneMatch(process -> process.diedIn(crash))
          && !INJECTED.matcher(traceOf(crash)).find()) {
        problems.add(
            crash.processName()
                + " crashed on "
                + device.running().serial()
                + ". If the test means it to, call expectCrash() on its App."
                + traceOf(crash));
      }
    }
    for (ProcessAddress process : expected) {
      if (unchecked.stream().noneMatch(process::diedIn)) {
        problems.add(process.listedName() + " was expected to crash, but did not.");
      }
    }
    unchecked.clear();
    expected.clear();
    return problems;
  }

  private String loggedBy(int pid) {
    return device.running().log().all().stream()
        .filter(entry -> entry.pid() == pid && entry.tag().equals(CRASH_TAG))
        .map(LogEntry::message)
        .map(message -> "\n" + Palette.visible(message.stripTrailing()))
        .collect(Collectors.joining());
  }
}
