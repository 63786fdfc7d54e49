package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.Spelling;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The commands that run inside system_server, under the caller's uid. */
final class SystemServerCommands {
  private static final Map<String, String> TOOL_OF_SERVICE =
      Map.of("package", "pm", "activity", "am", "appops", "appops");

  private SystemServerCommands() {}

  static List<ShellCommand> all() {
    return List.of(
        new ShellCommand("pm", ServiceForms.PM, SystemServerCommands::pm),
        new ShellCommand("am", ServiceForms.AM, SystemServerCommands::withSubcommand),
        new ShellCommand("appops", ServiceForms.APPOPS, SystemServerCommands::withSubcommand),
        new ShellCommand("dumpsys", ServiceForms.DUMPSYS, SystemServerCommands::withSubcommand),
        ShellCommand.of(
            SystemServerCommands::cmd,
            new Form("cmd package|activity|appops ARGUMENT...", "The same as pm, am and appops.")),
        listing("procs", "Lists the live app processes."),
        listing("refs", "Lists provider connections, with their stable and unstable counts."),
        listing("grants", "Lists the URI grants."),
        ShellCommand.of(
            "describe PACKAGE",
            "Lists the facts of a package's parsed manifest.",
            invocation -> {
              invocation.options("", "").requireOperands("PACKAGE");
              return forward(invocation.words());
            }));
  }

  /** Runs {@code words} in system_server, and prints what they print. */
  static Action forward(List<String> words) {
    return call -> {
      PendingCommand command = Forwarding.inSystemServer(call, words);
      if (command.status() != 0 && isUnknown(command.text())) {
        call.noteMisuse(words, "unknown subcommand in '" + String.join(" ", words) + "'");
      }
      return Forwarding.print(call, command);
    };
  }

  private static boolean isUnknown(String output) {
    return output.startsWith("Unknown command: ")
        || output.startsWith("Can't find service: ")
        || output.startsWith("cmd: Can't find service: ");
  }

  private static ShellCommand listing(String name, String help) {
    return ShellCommand.withoutArguments(name, help, forward(List.of(name)));
  }

  private static Action pm(Invocation invocation) {
    List<String> words = invocation.arguments();
    String subcommand = words.isEmpty() ? "" : words.get(0);
    if (subcommand.equals("install")) {
      return new InstallForwarder(words.subList(1, words.size()), invocation.files());
    }
    return subcommand.startsWith("install-")
        ? InstallSessions.parse(invocation)
        : withSubcommand(invocation);
  }

  private static Action cmd(Invocation invocation) {
    List<String> words = new ArrayList<>(invocation.arguments());
    if (words.isEmpty()) {
      throw new UsageException("the service is missing");
    }
    String tool = TOOL_OF_SERVICE.get(words.get(0));
    if (tool == null) {
      return forward(invocation.words());
    }
    words.set(0, tool);
    return invocation.parseNested(words);
  }

  /**
   * A slip of the fingers is refused here, which a scenario hears of before it boots a device. Any
   * other word is for system_server to answer, in Android's way.
   */
  private static Action withSubcommand(Invocation invocation) {
    List<String> words = invocation.words();
    if (words.size() > 1 && !ServiceForms.ALIASES.contains(words.get(0) + " " + words.get(1))) {
      List<String> known =
          invocation.commands().require(words.get(0)).forms().stream()
              .flatMap(form -> form.keywords().stream().skip(1).limit(1))
              .toList();
      if (!known.contains(words.get(1)) && Spelling.likely(words.get(1), known).isPresent()) {
        throw new UsageException("unknown subcommand '" + words.get(1) + "'");
      }
    }
    return forward(words);
  }
}
