package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Follows calls to providers: checks their answers, and notes the references they take. */
final class CallRules {
  /** P20. */
  private static final int RESTARTS = 3;

  private final World world;
  private final Set<String> diedHosts = new HashSet<>();

  CallRules(World world) {
    this.world = world;
  }

  void noteDeaths(Step step) {
    step.exits.forEach(exit -> diedHosts.add(exit.listedName()));
  }

  /** The shell's {@code content} prints too little to tell more than success from refusal. */
  void fromShell(Step step, Call call) {
    Provider provider = world.apps.provider(call.uri());
    if (provider != null && world.knowsEverything() && !step.output.isEmpty()) {
      Prediction prediction = new Prediction(App.SHELL, call, provider);
      prediction.allow(answers(step, prediction, Maybe.NO));
      prediction.allowFailure();
      prediction.check(step, step.output);
    }
  }

  void throughResolver(Step step, String process, App app, Call call) {
    Provider provider = world.apps.provider(call.uri());
    if (provider == null) {
      toUnknownProvider(step, process, call);
      return;
    }
    Client earlier = world.client(step.before, process);
    Maybe hadBinder =
        earlier == null || call.isForObservers()
            ? Maybe.NO
            : earlier.hasBinderOf(provider, step.nowMillis);
    boolean local = runsIn(process, app, provider);
    Client client = earlier == null ? world.client(step.after, process) : earlier;
    if (client != null && !local && mayLaunch(step, call, provider)) {
      client.mayAwaitLaunch(provider, call.uri().authority());
    }
    if (world.knowsEverything()) {
      Prediction prediction = new Prediction(app, call, provider);
      if (client != null && client.mayBeMisledAbout(provider)) {
        prediction.allowFailure();
      }
      checkAnswer(step, prediction, hadBinder, local);
      if (!local) {
        checkDependence(step, process, call, provider, hadBinder);
      }
    }
    if (!call.isForObservers()) {
      noteReferences(step, process, app, call, provider, hadBinder);
    }
  }

  /** P51: a client keeps one binder for life, and its calls take no reference. */
  void throughClient(Step step, String process, App app, Call call) {
    Client client = world.client(step.before, process);
    Client.Handle handle = client == null ? null : client.handles.get(call.via());
    if (client == null
        || handle == null
        || !world.knowsEverything()
        || client.mayBeMisledAbout(handle.provider())) {
      return;
    }
    Prediction prediction = new Prediction(app, call, handle.provider());
    boolean sameProvider = handle.provider().equals(world.apps.provider(call.uri()));
    if (!step.before.containsValue(handle.hostPid())) {
      prediction.allow(EnumSet.of(Answer.DEAD_OBJECT));
      step.reach(Situation.CALL_ON_DEAD_CLIENT);
    } else if (sameProvider) {
      prediction.allow(answers(step, prediction, Maybe.YES));
    } else {
      return;
    }
    if (!step.wasQuiet()) {
      prediction.allowFailure();
    }
    prediction.check(step, step.output);
  }

  void close(Step step, String process, String name) {
    Client client = world.client(step.after, process);
    Client.Handle handle = client == null ? null : client.handles.remove(name);
    if (client != null
        && handle != null
        && handle.hostPid() != client.pid
        && step.after.containsValue(handle.hostPid())) {
      client.used(handle.provider(), handle.hostPid(), step.nowMillis);
    }
  }

  /** C11: sending an intent may ask the provider of its data for the type. */
  void maybeAskedForType(Step step, String process, App app, Address uri) {
    Provider provider = world.apps.provider(uri);
    if (provider == null) {
      toUnknownAddress(step, process, uri);
      return;
    }
    world.apps.introduce(world.apps.hostOf(provider), app, Maybe.UNKNOWN);
    if (step.deathsOf(provider.process()) > 0) {
      step.dependants.add(process);
    }
    Client client = world.client(step.after, process);
    Link link = client == null ? null : client.links.get(provider.component());
    if (client != null && link != null && client.hasBinderOf(provider, step.nowMillis).possible()) {
      link.maybeUsed(step.nowMillis);
    }
  }

  /** What may be answered now, given that a death in the step may have ended a grant. */
  Set<Answer> answers(Step step, Prediction prediction, Maybe hadBinder) {
    return !step.exits.isEmpty() && world.grants.owners.exist()
        ? EnumSet.allOf(Answer.class)
        : world.access.answers(prediction.caller, prediction.provider, prediction.call, hadBinder);
  }

  private void checkAnswer(Step step, Prediction prediction, Maybe hadBinder, boolean local) {
    Call call = prediction.call;
    Provider provider = prediction.provider;
    prediction.allow(
        answers(step, prediction, step.exits.isEmpty() ? hadBinder : hadBinder.and(Maybe.UNKNOWN)));
    boolean recovers =
        !local
            && (isRestarted(step, provider)
                || (call.isRetried() && diedInCall(step, call, provider)));
    if (world.trouble.affectsLaunchOf(provider.process()) || !(step.wasQuiet() || recovers)) {
      prediction.allowFailure();
    }
    prediction.check(step, step.output);
    switch (call.answerIn(step.output)) {
      case ALLOWED -> {
        world.access.wayIn(prediction.caller, provider, call).ifPresent(step::reach);
        step.reachIf(
            !local && diedHosts.contains(provider.process()), Situation.REACHED_AFTER_DEATH);
      }
      case SOFT_DENIAL -> step.reachIf(step.wasQuiet(), Situation.SOFT_DENIAL);
      case REFUSED_ACQUIRE -> step.reach(Situation.REFUSED_ON_ACQUIRING);
      case REFUSED_CALL -> step.reach(Situation.REFUSED_ON_CALLING);
      case NO_PROVIDER -> step.reachIf(step.wasQuiet(), Situation.INVISIBLE_PROVIDER);
      default -> {}
    }
  }

  /** D20-D22: whether the host's death in this step may, or must, take the caller along. */
  private void checkDependence(
      Step step, String process, Call call, Provider provider, Maybe hadBinder) {
    long deaths = step.deathsOf(provider.process());
    if (deaths == 0) {
      return;
    }
    boolean inCall = diedInCall(step, call, provider);
    step.reachIf(inCall, Situation.HOST_DIED_IN_CALL);
    step.reachIf(isRestarted(step, provider), Situation.HOST_DIED_WHILE_STARTING);
    boolean stable =
        call.isRetried()
            ? deaths > 1
            : call.is("gettype") ? hadBinder.possible() : !call.words().has("--unstable");
    if (world.trouble.affectsLaunchOf(provider.process())
        || (stable && !isRestarted(step, provider))) {
      step.dependants.add(process);
    }
    if (inCall
        && stable
        && !call.is("gettype")
        && !step.fired.get(0).clientsFirst()
        && call.answerIn(step.output) != Answer.KILLED) {
      step.fail(
          "stable-client-survived",
          process + " outlived " + provider.component() + ", which died in its call");
    }
  }

  private void noteReferences(
      Step step, String process, App app, Call call, Provider provider, Maybe hadBinder) {
    Answer answer = call.answerIn(step.output);
    boolean certain =
        answer.cameFromProvider() && (step.fired.isEmpty() || answer == Answer.ALLOWED);
    boolean never =
        step.wasQuiet() && (answer == Answer.NO_PROVIDER || answer == Answer.REFUSED_ACQUIRE);
    if (!never && !hadBinder.certain()) {
      // P6.
      world.apps.introduce(
          world.apps.hostOf(provider),
          app,
          certain && !hadBinder.possible() ? Maybe.YES : Maybe.UNKNOWN);
    }
    Client client = answer == Answer.KILLED ? null : world.client(step.after, process);
    if (client == null) {
      return;
    }
    client.vague |= world.trouble.affectsLaunchOf(provider.process());
    Integer hostPid =
        runsIn(process, app, provider)
            ? Integer.valueOf(client.pid)
            : step.after.get(provider.process());
    if (hostPid == null
        || (!world.knowsEverything() && (world.access.owns(app, provider) || !step.wasQuiet()))) {
      return;
    }
    if (call.hold() != null && call.yieldedSomething(step.output)) {
      client.handles.put(call.hold(), new Client.Handle(kindOf(call), provider, hostPid));
      certain = true;
    }
    // P41: without the binder at hand, getType leaves the work to the activity manager.
    boolean typeOnly = call.is("gettype");
    if (hostPid == client.pid || never || (typeOnly && !hadBinder.possible())) {
      return;
    }
    if (certain && (!typeOnly || (hadBinder.certain() && step.wasQuiet()))) {
      client.used(provider, hostPid, step.nowMillis);
    } else {
      client.linkTo(provider, hostPid).maybeUsed(step.nowMillis);
    }
  }

  private void toUnknownProvider(Step step, String process, Call call) {
    if (!call.isForObservers()) {
      toUnknownAddress(step, process, call.uri());
    }
  }

  /** An authority that no app has leads nowhere, but an address in another form may. */
  private void toUnknownAddress(Step step, String process, Address uri) {
    if (uri.authority() == null) {
      world.blur(step, process::equals);
      world.apps.doubtIntroductions();
      step.dependants.add(process);
    }
  }

  private boolean mayLaunch(Step step, Call call, Provider provider) {
    return !call.isForObservers()
        && !call.is("gettype")
        && (!step.before.containsKey(provider.process())
            || step.deathsOf(provider.process()) > 0
            || world.trouble.affectsLaunchOf(provider.process()));
  }

  /** P12. */
  private boolean runsIn(String process, App app, Provider provider) {
    return world.access.owns(app, provider)
        && (provider.multiprocess() || provider.process().equals(process));
  }

  /** Whether all that went wrong is that the host was ended once, inside the called method. */
  private static boolean diedInCall(Step step, Call call, Provider provider) {
    return onlyFault(step, provider)
        .filter(fault -> fault.times() == 1 && call.reaches(fault.point()))
        .filter(fault -> fault.action().equals("kill") || fault.action().equals("crash"))
        .isPresent();
  }

  /** Whether all that went wrong is that the host was killed as it started, and not too often. */
  private static boolean isRestarted(Step step, Provider provider) {
    return onlyFault(step, provider)
        .filter(fault -> fault.point().startsWith("onCreate") && fault.action().equals("kill"))
        .filter(fault -> fault.times() <= RESTARTS)
        .isPresent();
  }

  private static Optional<ArmedFault> onlyFault(Step step, Provider provider) {
    return step.fired.stream()
        .findFirst()
        .filter(fault -> step.fired.size() == 1 && fault.process().equals(provider.process()));
  }

  private static Client.Kind kindOf(Call call) {
    if (!call.is("acquire")) {
      return Client.Kind.RESULT;
    }
    return call.words().has("--unstable") ? Client.Kind.UNSTABLE_CLIENT : Client.Kind.STABLE_CLIENT;
  }
}
