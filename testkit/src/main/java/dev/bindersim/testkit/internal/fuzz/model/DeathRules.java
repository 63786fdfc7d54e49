package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import dev.bindersim.testkit.internal.device.ExitEntry;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Checks who died in a step, and who lived (D14, D16, D19), and then forgets the dead. */
final class DeathRules {
  private static final String DEPENDENCY_DIED = "DEPENDENCY_DIED";

  private final World world;

  DeathRules(World world) {
    this.world = world;
  }

  void review(Step step) {
    if (step.exits.isEmpty() && step.before.equals(step.after)) {
      return;
    }
    Set<Integer> dead = step.exits.stream().map(ExitEntry::pid).collect(Collectors.toSet());
    world.clients.values().stream()
        .sorted(Comparator.comparing(client -> client.process))
        .forEach(client -> checkSurvivor(step, client, dead));
    if (world.knowsEverything()) {
      step.exits.forEach(exit -> checkDeath(step, exit, dead));
    }
    step.reachIf(
        !dead.isEmpty() && step.fired.stream().anyMatch(ArmedFault::clientsFirst),
        Situation.CLIENTS_HEARD_FIRST);
    IntPredicate gone = pid -> !step.after.containsValue(pid);
    world.clients.keySet().removeIf(gone::test);
    world
        .clients
        .values()
        .forEach(client -> client.links.values().removeIf(link -> gone.test(link.hostPid)));
    world.grants.owners.loosen(gone);
  }

  private static void checkSurvivor(Step step, Client client, Set<Integer> dead) {
    for (Client.Handle handle : new TreeMap<>(client.handles).values()) {
      if (handle.hostPid() == client.pid || !dead.contains(handle.hostPid())) {
        continue;
      }
      step.reach(
          handle.isStable()
              ? Situation.HOST_DIED_WITH_STABLE_CLIENT
              : Situation.HOST_DIED_WITH_UNSTABLE_CLIENT);
      if (handle.isStable() && step.after.containsValue(client.pid)) {
        step.fail(
            "stable-client-survived",
            client.process
                + " outlived "
                + handle.provider().component()
                + ", to which it held a stable reference");
        return;
      }
      step.reachIf(
          handle.isStable()
              && step.exits.stream()
                  .anyMatch(
                      exit ->
                          exit.pid() == handle.hostPid() && exit.reason().equals(DEPENDENCY_DIED)),
          Situation.DEATH_CASCADE);
    }
  }

  private void checkDeath(Step step, ExitEntry exit, Set<Integer> dead) {
    String process = exit.listedName();
    if (world.apps.ofProcess(process) == null
        || (step.mayHaveKilled(process) && !isDependency(exit))) {
      return;
    }
    if (isDependency(exit)) {
      Client client = world.clients.get(exit.pid());
      boolean depended =
          step.dependants.contains(process)
              || (client != null && (client.vague || dependsOnAny(client, dead)));
      if (!depended) {
        step.fail(
            "unstable-client-killed", "`" + exit.line() + "` though it had no stable reference");
      }
    } else if (step.fired.isEmpty() && !world.trouble.exists() && !exit.reason().equals("OTHER")) {
      step.fail("bystander-killed", "nothing explains `" + exit.line() + "`");
    }
  }

  private static boolean isDependency(ExitEntry exit) {
    return exit.reason().equals(DEPENDENCY_DIED);
  }

  private static boolean dependsOnAny(Client client, Set<Integer> hosts) {
    return client.handles.values().stream()
        .anyMatch(
            handle ->
                handle.isStable()
                    && handle.hostPid() != client.pid
                    && hosts.contains(handle.hostPid()));
  }
}
