package dev.bindersim.cli.internal;

/** Ends a command with a message for the user, and no stack trace. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private CommandException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** The user's input is at fault. */
  public static CommandException unusable(String message) {
    return new CommandException(ExitStatus.UNUSABLE_INPUT, message);
  }

  /** The input was fine, and the command could not do it. */
  public static CommandException failed(String message) {
    return new CommandException(ExitStatus.FAILURE, message);
  }

  int status() {
    return status;
  }
}
