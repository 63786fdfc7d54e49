package dev.bindersim.testkit.internal.shell;

import java.util.List;

/**
 * A command as typed, for its {@link ShellCommand.Parser}.
 *
 * @param words the command's name, then its arguments
 * @param files what the names of the user's files mean
 * @param commands the table, for a command that runs another
 */
public record Invocation(List<String> words, UserFiles files, CommandTable commands) {
  /** The words after the command's name. */
  public List<String> arguments() {
    return words.subList(1, words.size());
  }

  /** The arguments, split as {@link Options#parse} does. */
  public Options options(String flags, String valued) {
    return Options.parse(arguments(), flags, valued);
  }

  /** Parses another command that this one will run. */
  public ShellCommand.Action parseNested(List<String> nested) {
    return commands.parse(nested, files);
  }
}
