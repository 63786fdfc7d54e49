package dev.bindersim.testkit.internal.shell;

import java.io.IOException;
import java.util.List;

/**
 * An entry of the {@link CommandTable}. Parsing is apart from running so that a scenario's mistakes
 * are found before a device boots.
 */
public record ShellCommand(String name, List<Form> forms, Parser parser) {
  /** Checks a command's arguments, with no device and no side effect. */
  @FunctionalInterface
  public interface Parser {
    /**
     * Returns what to do.
     *
     * @throws UsageException if the arguments cannot be used
     */
    Action parse(Invocation invocation);
  }

  /** A command that is ready to run. */
  @FunctionalInterface
  public interface Action {
    /** Returns the exit status, once the device has settled if the command changed it. */
    int run(ShellCall call) throws IOException, InterruptedException;
  }

  /** A command that is named by the first word of its forms. */
  public static ShellCommand of(Parser parser, Form... forms) {
    return new ShellCommand(forms[0].keywords().get(0), List.of(forms), parser);
  }

  /** A command with one form. */
  public static ShellCommand of(String usage, String help, Parser parser) {
    return of(parser, new Form(usage, help));
  }

  /** A command that takes no arguments. */
  public static ShellCommand withoutArguments(String name, String help, Action action) {
    return of(
        name,
        help,
        invocation -> {
          invocation.options("", "").requireOperands();
          return action;
        });
  }
}
