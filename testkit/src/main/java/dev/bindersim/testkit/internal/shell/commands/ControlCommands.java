package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.ExitEntry;
import dev.bindersim.testkit.internal.shell.Durations;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.Spelling;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.util.List;

/** The commands that the launcher answers: faults, time, reboots, deaths and deliveries. */
final class ControlCommands {
  private static final String AFTER = ":after";
  private static final List<String> POINTS =
      List.of(
          "attach",
          "onCreate",
          "query",
          "insert",
          "update",
          "delete",
          "call",
          "getType",
          "openFile");
  private static final List<String> ACTIONS = List.of("kill", "crash", "hang", "throw=CLASS");

  private ControlCommands() {}

  static List<ShellCommand> all() {
    return List.of(
        ShellCommand.of(
            ControlCommands::fault,
            new Form(
                "fault PROCESS "
                    + String.join("|", POINTS)
                    + " "
                    + String.join("|", ACTIONS)
                    + " [--times N] [--clients-first]",
                """
                Arms a fault, for a running process or its next starts.
                It fires just before the app's code or, as in query:after, just after it.
                --clients-first lets other processes see the death before system_server does."""),
            new Form("fault --clear", "Disarms all faults.")),
        ShellCommand.of(
            "resume PROCESS", "Lets a process go on from a hang fault.", ControlCommands::resume),
        ShellCommand.of(
            "sleep SECONDS",
            "Lets time pass; in a scenario, at once on the virtual clock.",
            ControlCommands::sleep),
        ShellCommand.withoutArguments(
            "reboot",
            "Ends every process and starts system_server again.",
            call -> {
              call.session().shell().reboot();
              return 0;
            }),
        ShellCommand.withoutArguments(
            "exits",
            "Lists the deaths since the last exits.",
            call -> {
              call.device().settle();
              return call.printSorted(
                  call.device().takeExits().stream().map(ExitEntry::line).toList());
            }),
        ShellCommand.withoutArguments(
            "events",
            "Lists the deliveries since the last events.",
            call -> {
              call.device().settle();
              return call.printSorted(call.device().takeEvents());
            }));
  }

  private static Action fault(Invocation invocation) {
    Options options = invocation.options("--clear --clients-first", "--times");
    if (options.has("--clear")) {
      options.requireOperands();
      return call -> {
        call.device().faults().clear();
        call.device().settle();
        return 0;
      };
    }
    List<String> words = options.requireOperands("PROCESS", "POINT", "ACTION");
    String point = words.get(1);
    String action = words.get(2);
    boolean after = point.endsWith(AFTER);
    requireOneOf(
        "point", after ? point.substring(0, point.length() - AFTER.length()) : point, POINTS);
    if (!action.matches("throw=[\\p{L}_$][\\p{L}\\d_$.]*")) {
      requireOneOf("action", action, ACTIONS);
    }
    int times =
        Options.number("--times", options.value("--times").orElse("1"), 1, Integer.MAX_VALUE);
    return call -> {
      call.device()
          .faults()
          .arm(words.get(0), point, action, times, options.has("--clients-first"));
      call.device().settle();
      return 0;
    };
  }

  private static void requireOneOf(String what, String word, List<String> known) {
    if (!known.contains(word)) {
      String nearest = Spelling.nearest(word, known).orElseThrow();
      throw new UsageException(
          "unknown " + what + " '" + word + "'; the nearest is '" + nearest + "'");
    }
  }

  private static Action resume(Invocation invocation) {
    String name = invocation.options("", "").requireOperands("PROCESS").get(0);
    return call -> {
      List<DeviceProcess> processes = Processes.matching(call, name);
      processes.forEach(call.device()::resume);
      call.device().settle();
      return processes.isEmpty() ? call.fail("resume: " + name + ": No such process") : 0;
    };
  }

  private static Action sleep(Invocation invocation) {
    long millis =
        Durations.parse(invocation.options("", "").requireOperands("SECONDS").get(0)).toMillis();
    return call -> {
      call.device().sleep(millis);
      return 0;
    };
  }
}
