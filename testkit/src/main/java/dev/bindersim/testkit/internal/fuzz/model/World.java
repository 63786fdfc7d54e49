package dev.bindersim.testkit.internal.fuzz.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The model's picture of a device. */
final class World {
  /** How much of the device the model can still speak for. It never regains what it lost. */
  enum Scope {
    /** Every app is a plain manifest with stand-ins, so all rules are checked. */
    EVERYTHING,
    /** Apps' code may grant, acquire or crash unseen; what the verbs hold is still known. */
    HELD_REFERENCES,
    NOTHING
  }

  final Apps apps = new Apps();
  final Permissions permissions = new Permissions(apps);
  final Grants grants = new Grants(apps);
  final Access access = new Access(apps, permissions, grants);
  final Trouble trouble = new Trouble();

  /** By pid. */
  final Map<Integer, Client> clients = new HashMap<>();

  private Scope scope = Scope.EVERYTHING;

  boolean knowsEverything() {
    return scope == Scope.EVERYTHING;
  }

  boolean knowsNothing() {
    return scope == Scope.NOTHING;
  }

  void narrowTo(Scope narrower) {
    scope = narrower.compareTo(scope) > 0 ? narrower : scope;
  }

  /** The process of that name among {@code pids}, or null if it is not running. */
  @Nullable Client client(Map<String, Integer> pids, String process) {
    Integer pid = pids.get(process);
    return pid == null ? null : clients.computeIfAbsent(pid, unused -> new Client(process, pid));
  }

  /** Gives up on knowing all of a live process's references. */
  void blur(Step step, Predicate<String> processes) {
    for (String process : step.after.keySet()) {
      if (processes.test(process)) {
        Objects.requireNonNull(client(step.after, process)).vague = true;
      }
    }
  }

  /** The processes of an app, or with {@code wholeUid} of all that share its uid. */
  Predicate<String> processesOf(App app, boolean wholeUid) {
    Set<String> names =
        wholeUid
            ? apps.sharing(app.uid()).stream().map(App::name).collect(Collectors.toSet())
            : Set.of(app.name());
    return process -> names.contains(process.split(":", 2)[0]);
  }
}
