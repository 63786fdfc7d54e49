package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code kill}, which unlike Android's also takes names and may signal any app. */
final class KillCommand implements ShellCommand.Action {
  /** Android's signals, each at its number. */
  private static final List<String> SIGNALS =
      List.of(
          ("0 HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT"
                  + " STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS")
              .split(" "));

  private final int signal;
  private final List<String> targets;

  private KillCommand(Invocation invocation) {
    List<String> words = invocation.arguments();
    String first = words.isEmpty() ? "" : words.get(0);
    int skipped = 0;
    if (first.equals("-s") && words.size() > 1) {
      signal = signalNamed(words.get(1));
      skipped = 2;
    } else if (first.startsWith("-")) {
      signal = signalNamed(first.substring(1));
      skipped = 1;
    } else {
      signal = signalNamed("TERM");
    }
    targets = words.subList(skipped, words.size());
    if (targets.isEmpty()) {
      throw new UsageException("PROCESS is missing");
    }
  }

  static ShellCommand command() {
    return ShellCommand.of(
        "kill [-9] [-s SIGNAL] PROCESS...",
        "Signals processes, by name or pid.\nOnly root and system may signal system_server.",
        KillCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException {
    int status = 0;
    // All are looked up first, since one may die of another's death.
    Map<String, List<DeviceProcess>> found = new LinkedHashMap<>();
    targets.forEach(target -> found.put(target, Processes.matching(call, target)));
    for (Map.Entry<String, List<DeviceProcess>> entry : found.entrySet()) {
      String target = entry.getKey();
      List<DeviceProcess> processes = entry.getValue();
      if (processes.isEmpty()) {
        status = call.fail("kill: " + target + ": No such process");
      }
      for (DeviceProcess process : processes) {
        if (process.equals(call.device().systemServer()) && call.uid() == Uids.SHELL) {
          status = call.fail("kill: " + target + ": Operation not permitted");
        } else {
          call.device().signal(process, signal);
        }
      }
    }
    call.device().settle();
    return status;
  }

  private static int signalNamed(String word) {
    String name = word.toUpperCase(Locale.ROOT).replaceFirst("^SIG", "");
    int number = name.matches("\\d{1,2}") ? Integer.parseInt(name) : SIGNALS.indexOf(name);
    if (number < 0 || number >= SIGNALS.size()) {
      throw new UsageException("unknown signal '" + word + "'");
    }
    return number;
  }
}
