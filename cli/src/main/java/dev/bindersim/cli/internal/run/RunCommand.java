package dev.bindersim.cli.internal.run;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.cli.internal.TimeoutConverter;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.scenario.JunitXml;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioException;
import dev.bindersim.testkit.internal.scenario.ScenarioFinder;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioResult;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.scenario.ScenarioUpdater;
import dev.bindersim.testkit.internal.scenario.StepResult;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bindersim run}. */
@Command(
    name = "run",
    description = {
      "Runs scenario files, each on a fresh device.",
      "One file prints its transcript; several print a line each. Every step that differs is"
          + " shown with its file and line."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  bindersim run examples/provider-death.sim",
      "  bindersim run --trace death.html examples/provider-death.sim",
      "  bindersim run --update new-test.sim",
      "  bindersim run --jobs 4 --junit-xml build/scenarios.xml scenarios/"
    })
public final class RunCommand implements Callable<Integer> {
  private static final int MAX_JOBS = 64;
  private static final int MAX_DEFAULT_JOBS = 4;

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE-OR-FOLDER",
      description = "A scenario, or a folder that is searched for *.sim.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--update", description = "Rewrites the expectations that differ.")
  boolean update;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Runs N files at a time. Default: one for each core, up to 4.")
  int jobs = Math.min(MAX_DEFAULT_JOBS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = TimeoutConverter.class,
      description = "Ends a step that takes longer in real time. Default: 60.")
  Duration timeout = DeviceOptions.defaults().timeout();

  @Option(
      names = "--junit-xml",
      paramLabel = "FILE",
      description = "Also writes the results as JUnit XML.")
  @Nullable Path junitXml;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Writes a sequence diagram to FILE.html, or a Perfetto trace to FILE.json. With several scenarios, each one's name is added to FILE.")
  @Nullable Path trace;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Shard.Converter.class,
      description = "Runs the Ith of N parts of the files.")
  Shard shard = Shard.ALL;

  /** A command for picocli to fill in. */
  public RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** A command with the default options. */
  public RunCommand(Terminal terminal, List<String> names) {
    this(terminal);
    for (String name : names) {
      paths.add(Path.of(name));
    }
  }

  @Override
  public Integer call() throws InterruptedException {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw CommandException.unusable("--jobs must be from 1 to " + MAX_JOBS + ", not " + jobs);
    }
    ScenarioTracer tracer = trace == null ? null : new ScenarioTracer(trace);
    // The first JVMs start while the files are read and checked.
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults())) {
      CommandTable commands = StandardCommands.table();
      List<Path> files = shard.of(ScenarioFinder.find(paths));
      RunReport report = new RunReport(terminal, files.size() == 1 && shard.count() == 1);
      List<Scenario> scenarios = load(files, commands, report);
      if (scenarios.size() < files.size()) {
        return ExitStatus.UNUSABLE_INPUT;
      }
      if (scenarios.size() == 1) {
        zygote.expectFewProcesses();
      }
      runAll(new ScenarioRunner(zygote, deviceOptions(), commands), scenarios, report, tracer);
      if (tracer != null) {
        tracer.problems().forEach(problem -> report.problem(problem, true));
      }
      writeJunitXml(report);
      return report.finish();
    }
  }

  private DeviceOptions deviceOptions() {
    return DeviceOptions.defaults().withTimeout(timeout).withTracing(trace != null);
  }

  /** Reports every unusable file, not only the first. */
  private static List<Scenario> load(List<Path> files, CommandTable commands, RunReport report) {
    List<Scenario> scenarios = new ArrayList<>();
    for (Path file : files) {
      try {
        scenarios.add(ScenarioRunner.load(file, commands));
      } catch (ScenarioException e) {
        report.problem(String.valueOf(e.getMessage()), true);
      }
    }
    return scenarios;
  }

  private void runAll(
      ScenarioRunner runner,
      List<Scenario> scenarios,
      RunReport report,
      @Nullable ScenarioTracer tracer)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<ScenarioResult>> running = new ArrayList<>();
      for (Scenario scenario : scenarios) {
        ScenarioListener printer =
            report.isTranscribed() ? new Transcript(scenario, terminal) : ScenarioListener.NONE;
        ScenarioListener listener =
            tracer == null ? printer : tracer.listener(scenario, scenarios.size() > 1, printer);
        running.add(pool.submit(() -> runner.run(scenario, listener)));
      }
      for (Future<ScenarioResult> future : running) {
        ScenarioResult result = future.get();
        report.add(result, update && rewrite(result, report));
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private static boolean rewrite(ScenarioResult result, RunReport report) {
    if (result.steps().stream().noneMatch(StepResult::needsUpdate)) {
      return false;
    }
    try {
      ScenarioUpdater.update(Path.of(result.scenario().name()), result.scenario(), result.steps());
      return true;
    } catch (ScenarioException e) {
      report.problem(String.valueOf(e.getMessage()), true);
      return false;
    }
  }

  private void writeJunitXml(RunReport report) {
    if (junitXml == null) {
      return;
    }
    try {
      JunitXml.write(junitXml, report.results());
    } catch (IOException e) {
      report.problem("bindersim: cannot write " + junitXml + ": " + IoProblems.describe(e), true);
    }
  }
}
