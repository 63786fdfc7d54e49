package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** {@code help}, made from the forms in the command table. */
final class HelpCommand {
  private static final int MAX_SUMMARY_LENGTH = 86;

  private HelpCommand() {}

  static ShellCommand command() {
    return ShellCommand.of(
        "help [COMMAND [WORD]...]", "Lists the commands, or explains one.", HelpCommand::parse);
  }

  private static Action parse(Invocation invocation) {
    List<String> topic = invocation.arguments();
    if (topic.isEmpty()) {
      return call -> list(call, invocation.commands());
    }
    List<Form> forms = invocation.commands().require(topic.get(0)).forms();
    List<Form> chosen = forms.stream().filter(form -> form.keywords().containsAll(topic)).toList();
    return call -> {
      for (Form form : chosen.isEmpty() ? forms : chosen) {
        call.print(form.usage());
        call.print(form.help().indent(4).stripTrailing());
      }
      return 0;
    };
  }

  private static int list(ShellCall call, CommandTable commands) throws IOException {
    for (ShellCommand command : commands.all()) {
      call.print(String.format(Locale.ROOT, "  %-10s %s", command.name(), summary(command)));
    }
    call.print("'help COMMAND' shows how to call one. Lines may use ; && || | < > & and $(...).");
    return 0;
  }

  /** A command of several subcommands is summed up by their names. */
  private static String summary(ShellCommand command) {
    String subcommands =
        command.forms().stream()
            .flatMap(form -> form.keywords().stream().skip(1).limit(1))
            .distinct()
            .collect(Collectors.joining(", "));
    if (subcommands.isEmpty()) {
      return command.forms().get(0).help().lines().findFirst().orElse("");
    }
    return subcommands.length() <= MAX_SUMMARY_LENGTH
        ? subcommands
        : subcommands.substring(0, subcommands.lastIndexOf(", ", MAX_SUMMARY_LENGTH - 5)) + ", ...";
  }
}
