package dev.bindersim.testkit.internal.fuzz.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the lines of {@code refs} against what each process holds (D1-D10). */
final class CountRules {
  private static final Pattern LISTED =
      Pattern.compile("(\\S+) -> (\\S+) stable=(-?\\d{1,9}) unstable=(-?\\d{1,9})");

  private record Counts(int stable, int unstable) {
    static final Counts NONE = new Counts(0, 0);

    @Override
    public String toString() {
      return "stable=" + stable + " unstable=" + unstable;
    }
  }

  private final World world;

  CountRules(World world) {
    this.world = world;
  }

  void check(Step step, List<String> listing) {
    Map<String, Map<String, Counts>> listed = new TreeMap<>();
    step.after.keySet().forEach(process -> listed.put(process, new TreeMap<>()));
    for (String line : listing) {
      Matcher parts = LISTED.matcher(line);
      if (parts.matches()) {
        listed
            .computeIfAbsent(parts.group(1), unused -> new TreeMap<>())
            .put(
                parts.group(2),
                new Counts(Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4))));
      }
    }
    listed.forEach((process, connections) -> checkProcess(step, process, connections));
  }

  private void checkProcess(Step step, String process, Map<String, Counts> connections) {
    Client client = world.client(step.after, process);
    if (world.apps.ofProcess(process) == null) {
      return;
    }
    if (client == null) {
      if (world.knowsEverything()) {
        step.fail(
            "count-wrong", process + " is dead, but still counts for " + connections.keySet());
      }
      return;
    }
    client.links.keySet().forEach(component -> connections.putIfAbsent(component, Counts.NONE));
    connections.forEach(
        (component, listed) -> {
          Counts due = due(step, client, component, listed);
          if (!due.equals(listed)) {
            step.fail(
                "count-wrong",
                "%s -> %s should be %s, but is %s".formatted(process, component, due, listed));
          }
          step.reachIf(listed.equals(Counts.NONE), Situation.IDLE_CONNECTION_RELEASED);
        });
  }

  /** Where the model does not know a count, it takes the listed one if that is not too low. */
  private Counts due(Step step, Client client, String component, Counts listed) {
    int stable = client.holds(component, Client.Handle::isStable) ? 1 : 0;
    int unstable = client.holds(component, handle -> !handle.isStable()) ? 1 : 0;
    int atLeastUnstable = Math.max(unstable, listed.unstable());
    if (!world.knowsEverything()) {
      // An app's code can disable its provider, which drops unstable connections to a live host
      // (D28).
      return new Counts(Math.max(stable, listed.stable()), listed.unstable());
    }
    if (client.vague || client.busy) {
      return new Counts(Math.max(stable, listed.stable()), atLeastUnstable);
    }
    Link link = client.links.get(component);
    OptionalInt idle = link == null ? OptionalInt.of(0) : link.idleReferences(step.nowMillis);
    return new Counts(stable, idle.isPresent() ? unstable + idle.getAsInt() : atLeastUnstable);
  }
}
