package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.Role;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.Uids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A process as {@code ps} and {@code /proc} show it (R46, R65). */
record ProcessRow(int pid, int parent, int uid, List<Integer> groups, String name) {
  private static final int INIT = 1;

  /** The device's processes, after init and zygote. The launching JVM is the zygote. */
  static List<ProcessRow> all(ShellCall call) {
    int zygote = (int) ProcessHandle.current().pid();
    List<ProcessRow> rows = new ArrayList<>();
    rows.add(new ProcessRow(INIT, 0, Uids.ROOT, List.of(), "init"));
    rows.add(new ProcessRow(zygote, INIT, Uids.ROOT, List.of(), "zygote64"));
    for (DeviceProcess process : Processes.all(call)) {
      // On a phone the process behind a content command has gone by the time that it returns.
      if (process.role() != Role.SHELL) {
        rows.add(
            new ProcessRow(process.pid(), zygote, process.uid(), process.gids(), process.name()));
      }
    }
    return rows;
  }

  /** A size from the host's own {@code /proc}, such as {@code VmRSS}; 0 where there is none. */
  long kilobytes(String field) {
    if (pid == INIT) {
      return 0;
    }
    try {
      return Files.readAllLines(Path.of("/proc", Integer.toString(pid), "status")).stream()
          .filter(line -> line.startsWith(field + ":"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst()
          .orElse(0);
    } catch (IOException e) {
      return 0;
    }
  }

  /** The kernel keeps 15 characters of a name, and Android gives it the last ones. */
  String shortName() {
    return name.substring(Math.max(0, name.length() - 15));
  }
}
