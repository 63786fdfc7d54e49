package dev.bindersim.testkit.internal.fuzz.check;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.model.Situation;
import dev.bindersim.testkit.internal.fuzz.view.Apps;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Holds;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.StepObserver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All the checks of one shell session. The fuzzer and the {@code findings} command use the same
 * ones, which is why a reproducer shows what the fuzzer saw. Used by the session's thread.
 */
public final class Checks implements StepObserver {
  /** That of {@code getType}, which outlasts those of a launch (P19, P41). */
  public static final int LONGEST_CALL_TIMEOUT_SECONDS = 23;

  private final ShellSession asideSession;
  private final Scene scene;
  private final HangWatch hangs;
  private final ExceptionCheck exceptions;
  private final LeakCheck leaks;
  private final ModelCheck model;
  private final List<Check> all;

  /** By identity, in the order seen. The hang watch adds from its own thread. */
  @GuardedBy("this")
  private final Map<String, Finding> found = new LinkedHashMap<>();

  private @Nullable Running running;
  private @Nullable Step last;

  private record Running(
      Command command, @Nullable ContentCall call, long startNanos, List<DeviceProcess> before) {}

  private Checks(ShellSession session, Lore lore) {
    RunningDevice device = session.shell().device();
    asideSession = session.shell().open(session.files());
    scene =
        new Scene(device, new Apps(asideSession), new Holds(device), this::runAside, this::record);
    hangs = new HangWatch(scene, lore);
    exceptions = new ExceptionCheck(scene, lore);
    leaks = new LeakCheck(scene);
    model = new ModelCheck(scene, lore, session);
    ServedTables served = new ServedTables(scene, lore);
    WriteAccess access = new WriteAccess(scene);
    all =
        List.of(
            model,
            exceptions,
            leaks,
            served,
            access,
            new AnswerCheck(scene, access),
            new InjectionCheck(scene, served),
            new UnguardedCheck(scene, access, served),
            new TraversalCheck(scene));
  }

  /** The session's checks, which begin now if it had none. */
  public static Checks of(ShellSession session) {
    return session.observer() instanceof Checks checks ? checks : start(session, new Lore());
  }

  /** Begins to check a session, with what a campaign already knows. */
  public static Checks start(ShellSession session, Lore lore) {
    session.shell().device().watch(false);
    Checks checks = new Checks(session, lore);
    session.observe(checks);
    return checks;
  }

  /** Begins to check a session if any of the lines that it will run asks for {@code findings}. */
  public static void startIfAsked(ShellSession session, List<String> lines) {
    if (lines.stream().anyMatch(FindingsCommand::isIn)) {
      start(session, new Lore());
    }
  }

  @Override
  public void starting(String line) {
    Command command = Command.parse(line);
    ContentCall call = ContentCall.of(command);
    all.forEach(check -> check.before(command, call));
    running = begin(command, call);
  }

  /**
   * An app's bug can leave a call to its timeout, as a crash in {@code getType} does (P41). With
   * stand-ins alone the clock stands, since the model counts on that.
   */
  @Override
  public void awaiting(PendingCommand command) {
    RunningDevice device = scene.device();
    if (device.options().virtualClock()) {
      device.settle();
      if (!command.done() && scene.apps().anyHasCode()) {
        device.sleep(LONGEST_CALL_TIMEOUT_SECONDS * 1_000L);
      }
    }
  }

  @Override
  public void finished(String line, String output, int status) {
    Running step = running;
    running = null;
    if (step == null) {
      return;
    }
    Step done = end(step, output, status);
    last = done;
    if (status == UNFINISHED) {
      model.after(done);
      return;
    }
    if (line.contains("install")) {
      scene.apps().forget();
    }
    scene.holds().follow(done);
    all.forEach(check -> check.after(done));
  }

  /** The latest line of the session. */
  public Step lastStep() {
    return requireNonNull(last);
  }

  public RunningDevice device() {
    return scene.device();
  }

  public Apps apps() {
    return scene.apps();
  }

  public Holds holds() {
    return scene.holds();
  }

  /** Runs the checks that look at the device as a whole, and returns all that has been found. */
  public List<Finding> conclude() {
    AppThreads.awaitRest(scene);
    takeStock();
    synchronized (this) {
      return List.copyOf(found.values());
    }
  }

  /** The same checks, without waiting for the apps' own threads. */
  public void takeStock() {
    exceptions.readLog();
    leaks.census();
    model.audit();
  }

  /** Returns what has been found, and forgets it. */
  public synchronized List<Finding> takeFindings() {
    List<Finding> taken = List.copyOf(found.values());
    found.clear();
    return taken;
  }

  /** Lines that end the faults and try every provider, for the model to judge. */
  public List<String> closingSteps() {
    return model.closingSteps();
  }

  public Set<Situation> situations() {
    return model.reached();
  }

  private synchronized void record(Finding finding) {
    found.putIfAbsent(finding.identity(), finding);
  }

  private Running begin(Command command, @Nullable ContentCall call) {
    hangs.begin(command);
    return new Running(command, call, System.nanoTime(), scene.appProcesses());
  }

  private Step end(Running step, String output, int status) {
    hangs.end();
    return new Step(
        step.command(),
        step.call(),
        output,
        status,
        step.startNanos(),
        step.before(),
        scene.device().takeObservations());
  }

  private Step runAside(String line) {
    Command command = Command.parse(line);
    Running step = begin(command, ContentCall.of(command));
    try {
      ShellResult result = asideSession.run(line);
      return end(step, result.output(), result.status());
    } finally {
      hangs.end();
    }
  }
}
