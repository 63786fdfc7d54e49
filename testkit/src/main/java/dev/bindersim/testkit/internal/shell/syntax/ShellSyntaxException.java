package dev.bindersim.testkit.internal.shell.syntax;

/** A command line that cannot be split into commands and words. */
public final class ShellSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ShellSyntaxException(String problem) {
    super("syntax error: " + problem);
  }
}
