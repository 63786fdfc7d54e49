package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.Exit;
import dev.bindersim.testkit.ExitReason;
import dev.bindersim.testkit.ShellOutput;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.ExitEntry;
import dev.bindersim.testkit.internal.device.LogEntry;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.commands.LogFormat;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A running device behind the public API, which speaks in its types and exceptions. */
public final class TestDevice implements AutoCloseable {
  private final RunningDevice running;
  private final DeviceShell shell;
  private final TestFiles files = TestFiles.current();
  private final Installer installer = new Installer(this);
  private final Crashes crashes = new Crashes(this);

  private TestDevice(RunningDevice running) {
    this.running = running;
    this.shell = new DeviceShell(running, StandardCommands.table());
  }

  public static TestDevice boot(String serial) {
    DeviceOptions options = DeviceOptions.defaults().withSerial(serial);
    RunningDevice running = translating(() -> RunningDevice.boot(SharedZygote.get(), options));
    try {
      return translating(() -> new TestDevice(running));
    } catch (RuntimeException e) {
      running.close();
      throw e;
    }
  }

  /** Runs a step, and keeps the internal exception type out of the public API. */
  public static <T> T translating(Supplier<T> step) {
    try {
      return step.get();
    } catch (DeviceException e) {
      throw new BindersimException(String.valueOf(e.getMessage()), e.getCause());
    }
  }

  public RunningDevice running() {
    return running;
  }

  public TestFiles files() {
    return files;
  }

  public Installer installer() {
    return installer;
  }

  public Crashes crashes() {
    return crashes;
  }

  public ShellOutput shell(String line) {
    ShellResult result = step(() -> shell.open(files).run(line));
    if (result.misuse() != null) {
      throw new IllegalArgumentException(result.misuse());
    }
    String text = result.output();
    return new ShellOutput(
        result.status(), text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
  }

  /** Runs a shell command that must succeed. */
  public void require(List<String> words) {
    String line = Word.join(words);
    ShellOutput output = shell(line);
    if (output.status() != 0) {
      throw new BindersimException(line + " failed: " + output.text().strip());
    }
  }

  /** Runs one of system_server's commands for the launcher, and returns what it printed. */
  String ask(List<String> words) {
    PendingCommand command = step(() -> running.run(running.systemServer(), words, Uids.SHELL));
    if (command.status() != 0) {
      throw new BindersimException(command.text().strip());
    }
    return command.text().strip();
  }

  public void settle() {
    step(
        () -> {
          running.settle();
          return running;
        });
  }

  /** Runs a step, then looks at its crashes while the log still has their traces. */
  <T> T step(Supplier<T> step) {
    try {
      return translating(step);
    } finally {
      crashes.notice();
    }
  }

  public void advanceClock(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("the clock cannot go back, as by " + duration);
    }
    require(List.of("sleep", BigDecimal.valueOf(duration.toMillis(), 3).toPlainString()));
  }

  public void setTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("a timeout must be positive, not " + limit);
    }
    Duration longest = Duration.ofNanos(Long.MAX_VALUE);
    running.setTimeout(limit.compareTo(longest) > 0 ? longest : limit);
  }

  public Optional<DeviceProcess> find(ProcessAddress process) {
    return running.processes().stream()
        .filter(each -> each.alive() && each.uid() == process.uid())
        .filter(each -> each.name().equals(process.name()))
        .findFirst();
  }

  public List<Exit> exits() {
    return running.exits().stream().map(TestDevice::exitOf).toList();
  }

  public String logcat() {
    return format(running.log().all());
  }

  @Override
  public void close() {
    try (running) {
      shell.close();
    }
  }

  static String format(List<LogEntry> entries) {
    LogFormat format = new LogFormat(List.of());
    return entries.stream()
        .map(entry -> format.format(entry).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private static Exit exitOf(ExitEntry entry) {
    return new Exit(
        entry.process(),
        entry.pid(),
        entry.uid(),
        ExitReason.valueOf(entry.reason()),
        entry.description());
  }
}
