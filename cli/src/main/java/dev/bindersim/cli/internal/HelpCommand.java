package dev.bindersim.cli.internal;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code bindersim help}. picocli's own cannot inherit the {@code --help} that the rest share. */
@Command(
    name = "help",
    description = "Shows the help of a command.",
    footer = {"", "Example:", "  bindersim help run"})
final class HelpCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "By default, lists them all.")
  @Nullable String name;

  @Override
  public Integer call() {
    CommandLine root = spec.root().commandLine();
    CommandLine asked = name == null ? root : root.getSubcommands().get(name);
    if (asked == null) {
      throw CommandException.unusable(BindersimCommand.unknown(String.valueOf(name), root));
    }
    asked.usage(root.getOut());
    return ExitStatus.SUCCESS;
  }
}
