package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.trace.Timeline;
import dev.bindersim.testkit.internal.trace.TraceFiles;
import java.io.IOException;

/** Writes what the device has recorded as a sequence diagram, and controls the recording. */
final class TraceCommand {
  private static final String DEFAULT_FILE = "trace.html";

  private TraceCommand() {}

  static ShellCommand command() {
    return ShellCommand.of(
        TraceCommand::parse,
        new Form(
            "trace [FILE]",
            "Writes what has happened so far as a web page (trace.html), or to FILE.json for"
                + " Perfetto."),
        new Form("trace --clear", "Forgets what has been recorded."),
        new Form("trace --off", "Stops recording, which makes calls faster."),
        new Form("trace --on", "Starts recording."));
  }

  private static Action parse(Invocation invocation) {
    Options options = invocation.options("--clear --on --off", "");
    if (options.has("--on") && options.has("--off")) {
      throw new UsageException("--on and --off do not go together");
    }
    if (options.has("--clear", "--on", "--off")) {
      options.requireOperands();
      return call -> control(call.device(), options);
    }
    String name =
        options.operands().isEmpty() ? DEFAULT_FILE : options.requireOperands("FILE").get(0);
    if (!TraceFiles.hasKnownEnding(name)) {
      throw UsageException.complete(TraceFiles.complaint(name));
    }
    return call -> write(call, name);
  }

  private static int control(RunningDevice device, Options options) {
    if (options.has("--on", "--off")) {
      device.setTracing(options.has("--on"));
    }
    device.settle();
    if (options.has("--clear")) {
      device.trace().clear();
    }
    return 0;
  }

  private static int write(ShellCall call, String name) throws IOException {
    RunningDevice device = call.device();
    WhyCommand.catchUp(device);
    Timeline timeline = Timeline.of(device, device.serial());
    if (timeline.items().isEmpty() && !device.tracing()) {
      return call.fail("trace: nothing was recorded; run 'trace --on' first");
    }
    try {
      TraceFiles.write(timeline, call.outputFile(name));
    } catch (IOException e) {
      return call.fail("trace: cannot write " + name + ": " + IoProblems.describe(e));
    }
    call.print("Wrote " + name);
    return 0;
  }
}
