package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.ShellCall;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The device's {@code /proc}, which is made up on demand from its process table. */
final class ProcFiles {
  private ProcFiles() {}

  /** The content of the file at a canonical path, if it is one of these. */
  static Optional<String> read(ShellCall call, String path) {
    return processAt(call, path, "/status")
        .map(ProcFiles::status)
        .or(() -> processAt(call, path, "/cmdline").map(row -> row.name() + "\0"));
  }

  /** The entries of the folder at a canonical path, if it is one of these. */
  static Optional<List<String>> list(ShellCall call, String path) {
    if (path.equals("/proc")) {
      return Optional.of(ProcessRow.all(call).stream().map(row -> "" + row.pid()).toList());
    }
    return processAt(call, path, "").map(row -> List.of("cmdline", "status"));
  }

  private static Optional<ProcessRow> processAt(ShellCall call, String path, String suffix) {
    if (!path.startsWith("/proc/")) {
      return Optional.empty();
    }
    return ProcessRow.all(call).stream()
        .filter(row -> path.equals("/proc/" + row.pid() + suffix))
        .findFirst();
  }

  /** The kernel sorts the groups, and ends each with a space. */
  private static String status(ProcessRow row) {
    String ids = ("\t" + row.uid()).repeat(4);
    return String.join(
        "\n",
        "Name:\t" + row.shortName(),
        "State:\tS (sleeping)",
        "Tgid:\t" + row.pid(),
        "Pid:\t" + row.pid(),
        "PPid:\t" + row.parent(),
        "Uid:" + ids,
        "Gid:" + ids,
        "Groups:\t"
            + row.groups().stream().sorted().map(gid -> gid + " ").collect(Collectors.joining()),
        "");
  }
}
