package dev.bindersim.cli.internal.repl;

import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;

/**
 * {@code record}. A recording belongs to the device, so that it also takes in the single commands
 * of {@code bindersim shell COMMAND} and {@code adb shell COMMAND}. Thread-safe.
 */
public final class Recorder {
  private final AtomicReference<Recording> current = new AtomicReference<>();

  /** The entry for the device's command table. */
  public ShellCommand command() {
    return ShellCommand.of(
        this::parse,
        new Form(
            "record [-f] FILE",
            """
            Saves the commands that follow, with their output, as a scenario.
            It ends with 'record --stop', or with the interactive shell. -f replaces FILE."""),
        new Form("record --stop", "Ends the recording."));
  }

  /** Runs a line, and adds it to the recording if one is on. */
  public LineResult run(ShellSession session, String line, ShellStreams streams)
      throws IOException, InterruptedException {
    Recording recording = current.get();
    if (recording == null) {
      return session.run(line, streams);
    }
    RecordedStep step = new RecordedStep(session, line, recording.folder());
    LineResult outcome = session.run(line, step.observe(streams));
    if (outcome.misuse() == null && !session.hasExited() && recording.equals(current.get())) {
      recording.add(step);
    }
    return outcome;
  }

  /** Ends the recording, if {@code session} began it. */
  public void endRecordingOf(ShellSession session) {
    Recording recording = current.get();
    if (recording != null && recording.wasBegunBy(session)) {
      current.compareAndSet(recording, null);
    }
  }

  private ShellCommand.Action parse(Invocation invocation) {
    Options options = invocation.options("-f --stop", "");
    if (options.has("--stop")) {
      options.requireOperands();
      return this::stop;
    }
    String name = options.requireOperands("FILE").get(0);
    return call -> {
      try {
        current.set(new Recording(call, name, options.has("-f")));
      } catch (IOException e) {
        throw UsageException.complete("record: " + name + ": " + IoProblems.describe(e));
      }
      call.print("Recording to " + name + " until 'record --stop'.");
      return 0;
    };
  }

  private int stop(ShellCall call) throws IOException {
    Recording recording = current.getAndSet(null);
    if (recording == null) {
      return call.fail("record: nothing is being recorded");
    }
    call.print(recording.summary());
    return 0;
  }
}
