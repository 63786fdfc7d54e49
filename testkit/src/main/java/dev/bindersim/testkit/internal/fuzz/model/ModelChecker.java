package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.shell.ShellSession;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows one device from its first boot, and says where it departs from Android's rules. It shares
 * no code with the simulator's policies, and is silent about whatever it does not know. For one
 * thread at a time.
 */
public final class ModelChecker {
  private static final int MAX_GRANT_LINES = 10_000;
  private static final Line AUDIT = new Line("findings", new Words(List.of()), false);

  private final DeviceView device;
  private final World world = new World();
  private final CallRules calls = new CallRules(world);
  private final BackgroundCalls background = new BackgroundCalls(world, calls);
  private final DeathRules deaths = new DeathRules(world);
  private final CountRules counts = new CountRules(world);
  private final Commands commands;
  private final Set<Situation> reached = EnumSet.noneOf(Situation.class);

  /** Most lines of a listing were in the one before. */
  private final Map<String, Optional<Grant>> grantLines = new HashMap<>();

  private Snapshot last;

  ModelChecker(DeviceView device) {
    this.device = device;
    this.commands = new Commands(world, device, calls, background);
    this.last = Snapshot.of(device);
    if (!device.hasVirtualClock() || !last.processes().isEmpty()) {
      world.narrowTo(World.Scope.NOTHING);
    }
  }

  /** A checker for a fresh device, which must be told every line from the first install on. */
  public static ModelChecker on(ShellSession session) {
    return new ModelChecker(new LiveDevice(session));
  }

  /**
   * Takes in a line that has just returned, and gives what it showed to be wrong. After a violation
   * the model no longer matches the device, so it reports no more.
   */
  public List<Violation> step(String line, String output) {
    Line parsed = world.knowsNothing() ? null : Line.parse(line);
    if (parsed == null) {
      world.narrowTo(World.Scope.NOTHING);
      return List.of();
    }
    return follow(parsed, output, false);
  }

  /** Compares the device's references and grants with the model's. It changes nothing. */
  public List<Violation> audit() {
    return world.knowsNothing() ? List.of() : follow(AUDIT, "", true);
  }

  /** Whether all rules are still being checked. */
  public boolean followsEverything() {
    return world.knowsEverything();
  }

  /** Lines that end the faults and then try every provider. Run them as ordinary steps. */
  public List<String> closingSteps() {
    if (!world.knowsEverything()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of("fault --clear"));
    world.trouble.hanging().stream()
        .filter(last.processes()::containsKey)
        .forEach(process -> lines.add("resume " + process));
    lines.add("sleep " + Trouble.RECOVERY_SECONDS);
    if (background.exist()) {
      lines.add("wait");
    }
    Optional<String> running = last.processes().keySet().stream().min(Comparator.naturalOrder());
    for (App app : world.apps.all()) {
      for (Provider provider : app.providers()) {
        // Any app may ask any provider for a type (P42).
        lines.add(
            "as %s content gettype --uri content://%s"
                .formatted(running.orElse(provider.process()), provider.authorities().get(0)));
      }
    }
    return lines;
  }

  /** The situations met so far. */
  public Set<Situation> reached() {
    return Set.copyOf(reached);
  }

  private List<Violation> follow(Line line, String output, boolean auditing) {
    Snapshot now = Snapshot.of(device);
    Step step = new Step(line, output, last, now, reached);
    last = now;
    world.grants.passTime(step.nowMillis);
    step.reachIf(
        !world.trouble.hanging().isEmpty() && line.words().at(2).equals("content"),
        Situation.CALL_WHILE_ANOTHER_HANGS);
    world.trouble.note(step);
    commands.follow(step);
    if (world.knowsNothing()) {
      return List.of();
    }
    background.follow(step);
    deaths.review(step);
    calls.noteDeaths(step);
    compareListings(step, auditing);
    if (world.knowsNothing() || step.violations.isEmpty()) {
      return List.of();
    }
    world.narrowTo(World.Scope.NOTHING);
    return List.of(step.violations.get(0));
  }

  /** Asks the device only after the steps that are rare or slow anyway. */
  private void compareListings(Step step, boolean auditing) {
    Words words = step.line.words();
    String command = words.size() == 1 ? words.at(0) : "";
    boolean eventful = auditing || !step.wasQuiet() || words.at(0).equals("sleep");
    if (command.equals("refs") || eventful) {
      counts.check(
          step, command.equals("refs") ? step.output.lines().toList() : device.list("refs"));
    }
    boolean ownersMayChange =
        eventful || !step.before.equals(step.after) || !words.at(2).equals("content");
    if (world.knowsEverything()
        && (auditing
            || command.equals("grants")
            || world.grants.needsReconciling()
            || (ownersMayChange && world.grants.owners.exist()))) {
      compareGrants(
          step, command.equals("grants") ? step.output.lines().toList() : device.list("grants"));
    }
  }

  private void compareGrants(Step step, List<String> lines) {
    if (grantLines.size() > MAX_GRANT_LINES) {
      grantLines.clear();
    }
    List<Grant> listing = new ArrayList<>();
    for (String line : lines) {
      grantLines
          .computeIfAbsent(line, Grant::listed)
          .ifPresent(grant -> listing.add(grant.byUid(world.apps)));
    }
    if (listing.size() < lines.size()) {
      // A URI with a line break in it.
      world.narrowTo(World.Scope.HELD_REFERENCES);
      return;
    }
    world
        .grants
        .reconcile(listing, step.nowMillis)
        .ifPresent(difference -> step.fail("grant-wrong", difference));
  }
}
