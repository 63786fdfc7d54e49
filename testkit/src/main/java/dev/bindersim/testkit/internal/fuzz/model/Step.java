package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import dev.bindersim.testkit.internal.device.ExitEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A line that has run: what was seen to happen, and what the model has to say about it. */
final class Step {
  final Line line;
  final String output;
  final long nowMillis;

  /** The pids of the live processes, by name. */
  final Map<String, Integer> before;

  final Map<String, Integer> after;
  final List<ExitEntry> exits;

  /** The faults that fired, each with how often. */
  final List<ArmedFault> fired;

  /** Processes that may have had a stable reference for the length of a call. */
  final Set<String> dependants = new HashSet<>();

  final List<Violation> violations = new ArrayList<>();

  private final Set<Situation> reached;
  private Predicate<String> mortal = process -> false;

  Step(Line line, String output, Snapshot start, Snapshot end, Set<Situation> reached) {
    this.line = line;
    this.output = output.strip();
    this.nowMillis = end.uptimeMillis();
    this.before = start.processes();
    this.after = end.processes();
    this.exits = end.exitsSince(start);
    this.fired = line.words().at(0).equals("fault") ? List.of() : end.firedSince(start);
    this.reached = reached;
  }

  /** Whether the command could not be used as typed, and so did nothing. */
  boolean wasMisused() {
    return output.startsWith(line.words().at(0) + ": ") || output.startsWith("usage: ");
  }

  /** Whether nothing died and no fault fired. */
  boolean wasQuiet() {
    return exits.isEmpty() && fired.isEmpty();
  }

  long deathsOf(String process) {
    return exits.stream().filter(exit -> exit.listedName().equals(process)).count();
  }

  /** Says that the command itself may end these processes. */
  void mayKill(Predicate<String> processes) {
    mortal = mortal.or(processes);
  }

  boolean mayHaveKilled(String process) {
    return mortal.test(process);
  }

  /** Says that the command must end these processes. */
  void mustKill(Predicate<String> processes) {
    mayKill(processes);
    new TreeMap<>(before)
        .forEach(
            (process, pid) -> {
              if (processes.test(process) && after.containsValue(pid)) {
                fail("process-survived", process + " should have been killed");
              }
            });
  }

  void fail(String key, String problem) {
    violations.add(new Violation(key, key + ": " + problem + ", at `" + line.text() + "`"));
  }

  void reach(Situation situation) {
    reached.add(situation);
  }

  void reachIf(boolean condition, Situation situation) {
    if (condition) {
      reach(situation);
    }
  }
}
