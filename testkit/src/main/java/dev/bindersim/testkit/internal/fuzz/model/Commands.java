package dev.bindersim.testkit.internal.fuzz.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands each command to the rules that know it, and narrows the model's scope if none does. */
final class Commands {

  private final World world;
  private final CallRules calls;
  private final BackgroundCalls background;
  private final GrantRules grants;
  private final PackageRules packages;

  Commands(World world, DeviceView device, CallRules calls, BackgroundCalls background) {
    this.world = world;
    this.calls = calls;
    this.background = background;
    this.grants = new GrantRules(world);
    this.packages = new PackageRules(world, device);
  }

  void follow(Step step) {
    Words words = step.line.words();
    boolean switched = words.at(0).equals("su") && words.size() > 2;
    Words command = switched ? words.from(2) : words;
    if (step.line.background()) {
      start(step, background, command);
    } else if (command.at(0).equals("content")) {
      if (!switched) {
        calls.fromShell(step, Call.of(command));
      }
    } else if (switched && step.output.startsWith(command.at(0) + ": ")) {
      world.narrowTo(World.Scope.NOTHING);
    } else if (command.at(0).equals("kill") || !step.wasMisused()) {
      inForeground(step, command);
    }
  }

  private void start(Step step, BackgroundCalls group, @Nullable Words command) {
    if (command == null || !group.start(step, command)) {
      world.narrowTo(World.Scope.NOTHING);
    }
  }

  private void parallel(Step step, Words words) {
    BackgroundCalls racing = new BackgroundCalls(world, calls);
    for (String text : words.without(Set.of(), Set.of("--times")).all()) {
      Line line = Line.parse(text);
      start(step, racing, line == null || line.background() ? null : line.words());
    }
    racing.collect(step);
    step.reach(Situation.CALLS_RACED);
  }

  private void inForeground(Step step, Words words) {
    switch (words.at(0)) {
      case "", "fault", "refs", "grants" -> {}
      case "as" -> verb(step, words.at(1), words.from(2));
      case "pm" -> pm(step, words.from(1));
      case "am" -> am(step, words.from(1));
      case "appops" -> packages.appOps(step, words.from(1));
      case "kill" -> kill(step, words.from(1));
      case "parallel" -> parallel(step, words.from(1));
      case "wait" -> background.collect(step);
      case "resume" -> resume(step, words.at(1));
      case "reboot" -> reboot(step);
      // Timers end processes for many reasons, such as a service that does not answer.
      case "sleep" -> step.mayKill(process -> true);
      default -> world.narrowTo(World.Scope.NOTHING);
    }
  }

  private void verb(Step step, String process, Words verb) {
    App app = process.contains("@") ? null : world.apps.ofProcess(process);
    if (app == null) {
      if (process.startsWith("-") || process.contains("@")) {
        world.narrowTo(World.Scope.NOTHING);
      } else if (step.after.containsKey(process) || step.deathsOf(process) > 0) {
        world.narrowTo(World.Scope.HELD_REFERENCES);
      }
      return;
    }
    if (!step.after.containsKey(process) && !step.output.equals("Killed")) {
      // The app has no such process, so nothing ran.
      return;
    }
    if (Call.VERBS.contains(verb.at(0))) {
      Call call = Call.of(verb);
      if (call.via() == null) {
        calls.throughResolver(step, process, app, call);
      } else {
        calls.throughClient(step, process, app, call);
      }
    } else if (verb.at(0).equals("close")) {
      calls.close(step, process, verb.at(1));
    } else if (world.knowsEverything()) {
      otherVerb(step, process, app, verb);
    }
  }

  private void otherVerb(Step step, String process, App app, Words verb) {
    switch (verb.at(0)) {
      case "start", "file", "register" -> {}
      case "uri" -> grants.verb(step, app, verb.from(1));
      case "permission" -> packages.verb(step, app, verb.from(1));
      case "am", "bind" -> {
        step.mayKill(any -> true);
        if (verb.at(1).equals("finish")) {
          grants.finish(step, process, verb.at(2));
          return;
        }
        if (verb.at(0).equals("am")) {
          grants.intent(step, app, verb.from(1));
        }
        noteIntent(step, process, app, verb);
      }
      default -> world.narrowTo(World.Scope.NOTHING);
    }
  }

  private void noteIntent(Step step, String process, App sender, Words verb) {
    String data = verb.after("-d");
    if (data != null) {
      calls.maybeAskedForType(step, process, sender, Address.of(data));
    }
    if (verb.at(0).equals("bind") || verb.at(1).contains("service")) {
      // P6: a service sees its caller.
      String component = verb.after("-n");
      world.apps.all().stream()
          .filter(app -> component == null || component.startsWith(app.name() + "/"))
          .forEach(app -> world.apps.introduce(app, sender, Maybe.UNKNOWN));
    }
  }

  private void pm(Step step, Words words) {
    App app = world.apps.named(words.at(1));
    boolean succeeded = step.output.equals("Success");
    if (words.at(0).equals("install")) {
      packages.install(step, words.from(1));
    } else if (app == null) {
      // A command for a package that is gone does nothing; one with options may do anything.
      if (!words.at(0).matches("uninstall|clear|grant|revoke") || words.at(1).startsWith("-")) {
        world.narrowTo(World.Scope.NOTHING);
      }
    } else if (words.at(0).equals("uninstall") && succeeded && words.size() == 2) {
      packages.uninstall(step, app);
    } else if (words.at(0).equals("clear") && succeeded && words.size() == 2) {
      packages.clear(step, app);
    } else if (Set.of("grant", "revoke").contains(words.at(0)) && words.size() == 3) {
      packages.change(step, app, words.at(2), words.at(0).equals("grant"));
    } else {
      world.narrowTo(World.Scope.NOTHING);
    }
  }

  private void am(Step step, Words words) {
    App app = words.size() == 2 ? world.apps.named(words.at(1)) : null;
    if (words.at(0).equals("force-stop") && app != null) {
      packages.stop(step, app, false);
    } else if (Set.of("kill", "crash").contains(words.at(0)) && app != null) {
      step.mayKill(world.processesOf(app, true));
    } else if (words.at(0).matches("start.*|stop-?service|broadcast|kill-all")
        && !words.has("-S")) {
      step.mayKill(process -> true);
      grants.intent(step, null, words);
    } else if (words.size() != 2 || !words.at(0).matches("force-stop|kill|crash")) {
      world.narrowTo(World.Scope.HELD_REFERENCES);
    }
  }

  private void kill(Step step, Words words) {
    Words targets = words.without(Set.of("-9"), Set.of());
    if (targets.all().stream().anyMatch(word -> word.matches("-.*|\\d+|system_server"))) {
      // Other signals may stop a process, or leave it be.
      world.narrowTo(World.Scope.NOTHING);
    } else if (words.at(0).equals("-9") || !words.has("-9")) {
      step.mustKill(targets::has);
    }
  }

  private void resume(Step step, String process) {
    if (step.fired.stream().noneMatch(fault -> fault.action().equals("hang"))) {
      world.trouble.release(process, step.nowMillis);
    }
    background.resumed();
    step.mayKill(any -> true);
  }

  private void reboot(Step step) {
    step.mayKill(process -> true);
    world.clients.clear();
    world.trouble.clear();
    world.apps.rebooted();
    world.permissions.doubtModes();
    step.reachIf(world.grants.rebooted(), Situation.REBOOT_WITH_PERSISTED_GRANT);
  }
}
