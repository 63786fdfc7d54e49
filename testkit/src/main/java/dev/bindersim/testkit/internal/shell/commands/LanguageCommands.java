package dev.bindersim.testkit.internal.shell.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.ShellVariables;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.util.List;
import java.util.Map;

/** The commands that belong to the shell's language rather than to the device. */
final class LanguageCommands {
  /** Each {@code su} or {@code exec} parses the rest of its words as a command. */
  private static final int MAX_PREFIXES = 16;

  private LanguageCommands() {}

  static List<ShellCommand> all() {
    return List.of(
        ShellCommand.of("echo [-n] [TEXT]...", "Prints its arguments.", LanguageCommands::echo),
        ShellCommand.of(
            "export [NAME=VALUE]...", "Sets variables, or lists them.", LanguageCommands::export),
        ShellCommand.of(
            "exec COMMAND...", "Runs a command and ends the session.", LanguageCommands::exec),
        ShellCommand.of("exit [STATUS]", "Ends the session, or su.", LanguageCommands::exit),
        ShellCommand.of("sh -c LINE", "Runs a command line in a subshell.", LanguageCommands::sh),
        ShellCommand.of(
            "su [0|1000|2000] [COMMAND...]",
            "Runs a command as root, system or shell; with none, the commands until exit.",
            LanguageCommands::su),
        ShellCommand.of("true", "Succeeds.", invocation -> call -> 0),
        ShellCommand.of("false", "Fails.", invocation -> call -> 1),
        ShellCommand.withoutArguments(
            "wait",
            "Waits for the commands started with &, and prints what they printed.",
            call -> call.awaitJobs()));
  }

  private static Action echo(Invocation invocation) {
    List<String> words = invocation.arguments();
    boolean bare = !words.isEmpty() && words.get(0).equals("-n");
    String text = String.join(" ", words.subList(bare ? 1 : 0, words.size())) + (bare ? "" : "\n");
    return call -> {
      call.streams().out().write(text.getBytes(UTF_8));
      return 0;
    };
  }

  private static Action export(Invocation invocation) {
    List<String> words = invocation.options("", "").operands();
    return call -> {
      ShellVariables variables = call.session().variables();
      words.stream().filter(ShellVariables::isAssignment).forEach(variables::assign);
      if (words.isEmpty()) {
        for (Map.Entry<String, String> variable : variables.all().entrySet()) {
          call.print(variable.getKey() + "=" + variable.getValue());
        }
      }
      return 0;
    };
  }

  private static Action exec(Invocation invocation) {
    if (invocation.arguments().isEmpty()) {
      throw new UsageException("COMMAND is missing");
    }
    Action command = nested(invocation, invocation.arguments());
    return call -> {
      int status = command.run(call);
      call.session().exit();
      return status;
    };
  }

  private static Action exit(Invocation invocation) {
    Options options = invocation.options("", "");
    int status =
        options.operands().isEmpty()
            ? -1
            : Options.number("STATUS", options.requireOperands("STATUS").get(0), 0, 255);
    return call -> {
      call.session().exit();
      return status < 0 ? call.session().lastStatus() : status;
    };
  }

  private static Action sh(Invocation invocation) {
    Options options = invocation.options("", "-c");
    options.requireOperands();
    String line = options.value("-c").orElseThrow(() -> new UsageException("-c is missing"));
    return call -> call.inSubshell(call.uid(), inner -> inner.runLine(line));
  }

  private static Action su(Invocation invocation) {
    List<String> words = invocation.arguments();
    boolean named = !words.isEmpty() && !words.get(0).equals("-c");
    String user = named ? words.get(0) : "root";
    int uid =
        Uids.ofShellUser(user)
            .orElseThrow(
                () ->
                    new UsageException(
                        "'" + user + "' is not root, system or shell; 'as' acts as an app"));
    List<String> rest = words.subList(named ? 1 : 0, words.size());
    if (rest.isEmpty()) {
      return call -> {
        call.session().switchUser(uid);
        return 0;
      };
    }
    Action command =
        rest.get(0).equals("-c")
            ? inner -> inner.runLine(String.join(" ", rest.subList(1, rest.size())))
            : nested(invocation, rest);
    return call -> call.inSubshell(uid, command);
  }

  private static Action nested(Invocation invocation, List<String> words) {
    long prefixes =
        words.stream().filter(word -> word.endsWith("su") || word.endsWith("exec")).count();
    if (prefixes > MAX_PREFIXES) {
      throw UsageException.complete("su and exec are nested more than " + MAX_PREFIXES + " deep");
    }
    Action action = invocation.parseNested(words);
    return call -> {
      try {
        return action.run(call);
      } catch (UsageException e) {
        throw invocation.commands().withNearestForm(e, words);
      }
    };
  }
}
