package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Calls started with {@code &} or {@code parallel}. Each may run at any moment until its output is
 * printed, and may have been answered by the rules of any such moment.
 */
final class BackgroundCalls {
  /** The name of the handle that stands for a hung call's reference. No verb can spell it. */
  private static final String IN_FLIGHT = "\0in flight";

  private static final class Job {
    final String process;
    final long startMillis;

    /** Null for the shell's own calls, and for those to no known provider. */
    final @Nullable Prediction prediction;

    /** Whether the model knows that it will leave no reference behind. */
    boolean tidy;

    /** Whether it may have a stable reference that the model does not know of. */
    boolean mayBeStable = true;

    Job(String process, long startMillis, @Nullable Prediction prediction) {
      this.process = process;
      this.startMillis = startMillis;
      this.prediction = prediction;
    }
  }

  private final World world;
  private final CallRules calls;
  private final List<Job> jobs = new ArrayList<>();

  BackgroundCalls(World world, CallRules calls) {
    this.world = world;
    this.calls = calls;
  }

  /** Returns false if the command is no call that the model can follow. */
  boolean start(Step step, Words command) {
    if (command.at(0).equals("content")) {
      jobs.add(new Job("", step.nowMillis, null));
      return true;
    }
    String process = command.at(1);
    App app =
        command.at(0).equals("as") && !process.contains("@") ? world.apps.ofProcess(process) : null;
    if (app == null || !(Call.VERBS.contains(command.at(2)) || command.at(2).equals("start"))) {
      return false;
    }
    Call call = Call.of(command.from(2));
    Provider provider = world.apps.provider(call.uri());
    Job job =
        new Job(
            process, step.nowMillis, provider == null ? null : new Prediction(app, call, provider));
    if (provider != null) {
      world.apps.introduce(world.apps.hostOf(provider), app, Maybe.UNKNOWN);
      job.tidy = call.hold() == null;
      if (step.line.background() && !processes().contains(process)) {
        noteReference(step, job, app, call, provider);
      }
    } else if (call.uri().authority() == null) {
      world.apps.doubtIntroductions();
    }
    jobs.add(job);
    return true;
  }

  boolean exist() {
    return !jobs.isEmpty();
  }

  /** Call it in every step, before the deaths are judged. */
  void follow(Step step) {
    for (Job job : jobs) {
      if (job.mayBeStable || !step.fired.isEmpty() || step.line.words().at(0).equals("resume")) {
        step.dependants.add(job.process);
      }
      // After a death or a resume, a call may be on its second attempt.
      job.mayBeStable |= !step.exits.isEmpty() || step.line.words().at(0).equals("resume");
      Prediction prediction = job.prediction;
      job.tidy &=
          prediction != null
              && job.startMillis == step.nowMillis
              && !world.trouble.affectsLaunchOf(prediction.provider.process());
      Client client = world.client(step.after, job.process);
      if (client != null) {
        client.busy = true;
        client.vague |= !job.tidy;
        if (prediction != null) {
          client.mayAwaitLaunch(prediction.provider, prediction.call.uri().authority());
          if (client.mayBeMisledAbout(prediction.provider)) {
            prediction.allowFailure();
          }
        }
      }
      if (prediction != null && world.knowsEverything()) {
        widen(step, prediction);
      }
    }
  }

  /** A call that is let go gives its reference back. */
  void resumed() {
    world.clients.values().forEach(client -> client.handles.remove(IN_FLIGHT));
  }

  /** The step's output is that of all the calls, in order. */
  void collect(Step step) {
    follow(step);
    List<String> lines = step.output.lines().toList();
    if (world.knowsEverything()
        && lines.size() == jobs.size()
        && jobs.stream().allMatch(BackgroundCalls::printsOneLine)) {
      for (int i = 0; i < lines.size(); i++) {
        Objects.requireNonNull(jobs.get(i).prediction).check(step, lines.get(i));
      }
    }
    for (Job job : jobs) {
      Client client = world.client(step.after, job.process);
      if (client != null) {
        client.busy = false;
        Provider provider = job.prediction == null ? null : job.prediction.provider;
        Integer hostPid = provider == null ? null : step.after.get(provider.process());
        if (provider != null && hostPid != null && hostPid != client.pid) {
          client.linkTo(provider, hostPid).maybeUsed(step.nowMillis);
        }
      }
    }
    jobs.clear();
  }

  /** A call that is over, or that hangs in the provider's method, has a known reference (D21). */
  private void noteReference(Step step, Job job, App app, Call call, Provider provider) {
    Client client = world.client(step.after, job.process);
    Integer hostPid = step.after.get(provider.process());
    boolean hangs =
        step.fired.size() == 1
            && step.fired.get(0).action().equals("hang")
            && step.fired.get(0).process().equals(provider.process())
            && call.reaches(step.fired.get(0).point());
    if (!job.tidy || !step.exits.isEmpty() || world.trouble.affectsLaunchOf(provider.process())) {
      return;
    }
    if (step.fired.isEmpty() && !world.trouble.exists()) {
      job.mayBeStable = false;
    } else if (hangs
        && client != null
        && hostPid != null
        && !call.is("gettype")
        && !world.access.owns(app, provider)) {
      job.mayBeStable = false;
      if (!call.isRetried() && call.via() == null) {
        client.linkTo(provider, hostPid);
        client.handles.put(
            IN_FLIGHT, new Client.Handle(Client.Kind.STABLE_CLIENT, provider, hostPid));
      }
    }
  }

  private void widen(Step step, Prediction prediction) {
    boolean installed =
        prediction.provider.equals(world.apps.provider(prediction.call.uri()))
            && world.apps.named(prediction.caller.name()) != null;
    prediction.allow(
        installed ? calls.answers(step, prediction, Maybe.UNKNOWN) : EnumSet.allOf(Answer.class));
    if (!step.wasQuiet() || world.trouble.exists()) {
      prediction.allowFailure();
    }
  }

  private Set<String> processes() {
    return jobs.stream().map(job -> job.process).collect(Collectors.toSet());
  }

  private static boolean printsOneLine(Job job) {
    Call call = job.prediction == null ? null : job.prediction.call;
    return call != null
        && call.words().at(0).equals("content")
        && !call.is("write")
        && call.via() == null;
  }
}
