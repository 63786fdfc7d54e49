package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.Uids;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who is running, and as whom. */
final class ProcessListings {
  private ProcessListings() {}

  static List<ShellCommand> all() {
    return List.of(
        PsCommand.command(),
        ShellCommand.of(
            "pidof [-s] PROCESS...",
            "Prints the host's pids of processes.",
            ProcessListings::pidof),
        ShellCommand.of(
            "id [-u] [-g] [-G] [-n] [PROCESS]",
            "Prints the uid and groups of the shell, or of a running process.",
            ProcessListings::id),
        ShellCommand.withoutArguments(
            "whoami",
            "Prints the shell's user name.",
            call -> call.printSorted(List.of(Uids.name(call.uid())))));
  }

  private static Action pidof(Invocation invocation) {
    Options options = invocation.options("-s", "");
    List<String> names = options.requireSome("PROCESS");
    return call -> {
      List<String> pids =
          ProcessRow.all(call).stream()
              .filter(row -> names.stream().anyMatch(name -> isCalled(row, name)))
              .map(row -> Integer.toString(row.pid()))
              .limit(options.has("-s") ? 1 : Long.MAX_VALUE)
              .toList();
      return pids.isEmpty() ? 1 : call.printSorted(List.of(String.join(" ", pids)));
    };
  }

  private static boolean isCalled(ProcessRow row, String name) {
    return name.equals(row.name()) || name.equals(row.name() + "@" + row.uid() / Uids.PER_USER);
  }

  private static Action id(Invocation invocation) {
    Options options = invocation.options("-u -g -G -n", "");
    if (options.operands().isEmpty()) {
      return call ->
          printIds(
              call, options, call.uid(), call.uid() == Uids.SYSTEM ? List.of() : Uids.SHELL_GROUPS);
    }
    String target = options.requireOperands("PROCESS").get(0);
    return call -> {
      Optional<ProcessRow> found =
          ProcessRow.all(call).stream()
              .filter(
                  row ->
                      isCalled(row, target)
                          || target.equals(Integer.toString(row.pid()))
                          || target.equals(Uids.name(row.uid())))
              .findFirst();
      return found.isPresent()
          ? printIds(call, options, found.get().uid(), found.get().groups())
          : call.fail("id: " + target + ": No such process");
    };
  }

  private static int printIds(ShellCall call, Options options, int uid, List<Integer> others)
      throws IOException {
    List<Integer> groups =
        Stream.concat(Stream.of(uid), others.stream().sorted()).distinct().toList();
    Function<Integer, String> bare = options.has("-n") ? Uids::name : Object::toString;
    Function<Integer, String> full = id -> id + "(" + Uids.name(id) + ")";
    if (options.has("-u", "-g")) {
      call.print(bare.apply(uid));
    } else if (options.has("-G")) {
      call.print(groups.stream().map(bare).collect(Collectors.joining(" ")));
    } else {
      String all = groups.stream().map(full).collect(Collectors.joining(","));
      call.print("uid=" + full.apply(uid) + " gid=" + full.apply(uid) + " groups=" + all);
    }
    return 0;
  }
}
