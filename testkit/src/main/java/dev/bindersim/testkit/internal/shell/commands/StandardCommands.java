package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.fuzz.check.FindingsCommand;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import java.util.ArrayList;
import java.util.List;

/** The commands that every device shell has. A new one is added here. */
public final class StandardCommands {
  private static final CommandTable TABLE = build();

  private StandardCommands() {}

  /** The table for scenarios, tests and clusters alike. */
  public static CommandTable table() {
    return TABLE;
  }

  private static CommandTable build() {
    List<ShellCommand> commands = new ArrayList<>();
    commands.addAll(LanguageCommands.all());
    commands.addAll(SystemServerCommands.all());
    commands.addAll(ControlCommands.all());
    commands.addAll(FileCommands.all());
    commands.addAll(TextFilters.all());
    commands.addAll(ProcessListings.all());
    commands.add(AsCommand.command());
    commands.add(ContentForwarder.command());
    commands.add(FindingsCommand.command());
    commands.add(ParallelCommand.command());
    commands.add(HelpCommand.command());
    commands.add(KillCommand.command());
    commands.add(LogcatCommand.command());
    commands.add(SystemProperties.command());
    commands.add(TraceCommand.command());
    commands.add(WhyCommand.command());
    return new CommandTable(commands);
  }
}
