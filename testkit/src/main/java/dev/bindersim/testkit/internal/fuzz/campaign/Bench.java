package dev.bindersim.testkit.internal.fuzz.campaign;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.check.Checks;
import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.generate.Callers;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import dev.bindersim.testkit.internal.scenario.ScenarioException;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A device with a setup on it, whose steps are checked. Used by one thread. */
final class Bench implements AutoCloseable {
  /** Above the longest that the hang check waits. */
  private static final Duration STEP_LIMIT = Duration.ofSeconds(45);

  private static final Pattern PERMANENT = Pattern.compile("\\bpm (install|uninstall|create-user)");

  private final RunningDevice device;
  private final DeviceShell shell;
  private final ShellSession session;
  private final Checks checks;
  private final Setup setup;
  private final List<Callers.Caller> callers = new ArrayList<>();

  private final List<Step> setupSteps = new ArrayList<>();

  /** Lines that put back a permission or an app op which a step has changed. */
  private final Set<String> repairs = new LinkedHashSet<>();

  private Bench(RunningDevice device, Setup setup, Lore lore) {
    this.device = device;
    this.setup = setup;
    this.shell = new DeviceShell(device, StandardCommands.table());
    this.session = shell.open(setup.filesOn(device, Map.of()));
    this.checks = Checks.start(session, lore);
  }

  /**
   * Boots a device and runs the setup.
   *
   * @throws ScenarioException if a step of the setup cannot be used, or an install fails
   */
  static Bench open(Zygote zygote, Setup setup, Lore lore, boolean coverage) {
    RunningDevice device = RunningDevice.boot(zygote, DeviceOptions.defaults());
    try {
      Bench bench = new Bench(device, setup, lore);
      device.watch(coverage);
      setup.lines().forEach(bench::runSetupLine);
      device.setTimeout(STEP_LIMIT);
      return bench;
    } catch (RuntimeException e) {
      device.close();
      throw e;
    }
  }

  private void runSetupLine(Setup.Line line) {
    ShellResult result = session.run(line.command());
    setupSteps.add(checks.lastStep());
    if (result.misuse() != null
        || (line.expected().equals("Success") && !result.output().strip().equals("Success"))) {
      throw new ScenarioException(setup.name(), line.command() + ": " + result.output().strip());
    }
  }

  void install(List<Callers.Caller> apps) {
    for (Callers.Caller caller : apps) {
      UserFiles files = setup.filesOn(device, Map.of(caller.file(), caller.manifest()));
      String path = files.locate(caller.file()).orElseThrow().toString();
      session.run(caller.installLine().replace(caller.file(), Word.quote(path)));
      callers.add(caller);
    }
  }

  List<Callers.Caller> callers() {
    return callers;
  }

  /** What the setup's lines did when they last ran. */
  List<Step> setupSteps() {
    return setupSteps;
  }

  Setup setup() {
    return setup;
  }

  Checks checks() {
    return checks;
  }

  /** Throws {@link DeviceException} if the device cannot finish the line. */
  @CanIgnoreReturnValue
  Step run(String line) {
    session.run(line);
    Step step = checks.lastStep();
    List<String> words = step.command().words();
    if (step.command().is("appops", "set")) {
      repairs.add(line.replaceFirst("\\w+$", "allow"));
    } else if (step.command().is("pm")
        && words.size() == 4
        && words.get(1).matches("grant|revoke")) {
      checks.apps().ofProcess(words.get(2)).ifPresent(app -> restore(app, words.get(3)));
    }
    return step;
  }

  /**
   * Puts apps with code back to where the setup left them. That costs a start of their processes,
   * where a fresh device would also start system_server and every caller.
   */
  void reset(boolean coverage) {
    device.watch(coverage);
    session.run("fault --clear");
    checks.holds().all().forEach(hold -> session.run(hold.closingLine()));
    for (InstalledApp app : checks.apps().all()) {
      if (app.code().exists()) {
        session.run(List.of("pm", "clear", app.name()));
        app.runtime().keySet().forEach(permission -> restore(app, permission));
      }
    }
    repairs.forEach(session::run);
    repairs.clear();
    checks.takeFindings();
    setupSteps.clear();
    setup.lines().stream()
        .map(Setup.Line::command)
        .filter(command -> !PERMANENT.matcher(command).find())
        .forEach(command -> setupSteps.add(run(command)));
  }

  private void restore(InstalledApp app, String permission) {
    String verb = app.runtime().getOrDefault(permission, false) ? "grant" : "revoke";
    repairs.add(Word.join(List.of("pm", verb, app.name(), permission)));
  }

  @Override
  public void close() {
    try (device) {
      shell.close();
    }
  }
}
