package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.Role;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.check.Checks;
import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.view.Apps;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Holds;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the moves of one run choose from: the device as it is now, and what has been learnt. */
final class World {
  final Dice dice;
  final Mix mix;
  final Memory memory;
  final Lore lore;
  final Apps apps;
  final Holds holds;
  final RunningDevice device;

  /** Grants that were made in this run, and may or may not still be there. */
  final List<Grant> grants = new ArrayList<>();

  private final List<Provider> targets;
  private final List<String> ownCallers;
  private int lastName;

  record Grant(String giver, String receiver, String uri) {}

  World(Dice dice, Set<Feature> banned, Memory memory, Lore lore, Checks checks) {
    this.dice = dice;
    this.memory = memory;
    this.lore = lore;
    this.apps = checks.apps();
    this.holds = checks.holds();
    this.device = checks.device();
    this.mix = new Mix(dice, apps.anyHasCode(), banned);
    List<Provider> withCode = apps.providers().stream().filter(this::hasCode).toList();
    this.targets = withCode.isEmpty() ? apps.providers() : withCode;
    this.ownCallers = apps.all().stream().map(InstalledApp::name).filter(Callers::isOwn).toList();
  }

  boolean hasCode(Provider provider) {
    return apps.ownerOf(provider).code().exists();
  }

  /** The providers with code, or all if none has any. */
  List<Provider> targets() {
    return targets;
  }

  /** The fuzzer's own apps that are installed. */
  List<String> ownCallers() {
    return ownCallers;
  }

  /** The one of the fuzzer's apps that has least, and can still acquire the provider. */
  List<String> weakCallers(Provider provider) {
    boolean needsPermission = !provider.read().isEmpty() && !provider.write().isEmpty();
    return ownCallers.stream()
        .filter(caller -> caller.equals(needsPermission ? Callers.READER : Callers.STRANGER))
        .toList();
  }

  Provider provider() {
    return dice.pick(dice.chance(95) ? targets : apps.providers());
  }

  Optional<Provider> providerOf(ContentCall call) {
    String authority = call.authority();
    return apps.providers().stream().filter(it -> it.authorities().contains(authority)).findFirst();
  }

  InstalledApp app() {
    return dice.pick(apps.all());
  }

  String process() {
    InstalledApp app = app();
    return dice.chance(90) ? app.name() : dice.pick(app.processes());
  }

  /** Mostly somebody who has a chance of being let in. */
  String callerOf(Provider provider) {
    if (!hasCode(provider) || ownCallers.isEmpty()) {
      return process();
    }
    boolean shut = !provider.exported() && !provider.grantable();
    if (dice.chance(shut ? 90 : 6)) {
      return provider.process();
    }
    if (dice.chance(10)) {
      return process();
    }
    // By name, the one with the most permissions is last.
    return dice.chance(55) ? ownCallers.get(ownCallers.size() - 1) : dice.pick(ownCallers);
  }

  String strongestCaller(Provider provider) {
    return ownCallers.isEmpty() || !provider.exported()
        ? provider.process()
        : ownCallers.get(ownCallers.size() - 1);
  }

  List<String> liveProcesses() {
    return device.processes().stream()
        .filter(process -> process.role() == Role.APP)
        .map(DeviceProcess::listedName)
        .sorted()
        .toList();
  }

  /** A name that nothing is held under. */
  String freshName() {
    return "h" + ++lastName;
  }

  /** An accepted call on this provider that passes the test, if there is one. */
  Optional<ContentCall> accepted(Provider provider, Predicate<ContentCall> wanted) {
    return pick(memory.accepted, provider, wanted);
  }

  /** A write that the provider has acknowledged, and whose effect can be seen. */
  Optional<ContentCall> storingCall(Provider provider) {
    return pick(memory.stored, provider, call -> !memory.avoids(call));
  }

  private Optional<ContentCall> pick(
      Pool<ContentCall> pool, Provider provider, Predicate<ContentCall> wanted) {
    List<ContentCall> calls =
        pool.all().stream()
            .filter(wanted)
            .filter(call -> provider.authorities().contains(call.authority()))
            .toList();
    return calls.isEmpty() ? Optional.empty() : Optional.of(dice.pick(calls));
  }
}
