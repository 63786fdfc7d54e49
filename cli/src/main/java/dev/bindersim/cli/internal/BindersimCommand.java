package dev.bindersim.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.cli.internal.audit.AuditCommand;
import dev.bindersim.cli.internal.check.CheckCommand;
import dev.bindersim.cli.internal.cluster.DevicesCommand;
import dev.bindersim.cli.internal.cluster.DownCommand;
import dev.bindersim.cli.internal.cluster.OpenShellCommand;
import dev.bindersim.cli.internal.cluster.UpCommand;
import dev.bindersim.cli.internal.fuzz.FuzzCommand;
import dev.bindersim.cli.internal.fuzz.ReportCommand;
import dev.bindersim.cli.internal.run.RunCommand;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.shell.Spelling;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line: its subcommands, its help, and what a mistake in it prints. */
@Command(
    name = "bindersim",
    description = "Simulates Android 13's content providers and permissions with real processes.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Examples:",
      "  bindersim run examples/provider-death.sim",
      "  bindersim up --devices 2 --adb",
      "  bindersim -s sim-1 shell pm install app.apk",
      "",
      "Exit status: 0 for success, 1 for a differing step, a finding or a failed",
      "command, 2 for unusable input. Devices and caches live under $BINDERSIM_HOME,",
      "by default in your XDG folders."
    })
final class BindersimCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  @Option(
      names = {"-s", "--serial"},
      paramLabel = "SERIAL",
      description = "The device for 'shell', if there are several.")
  @Nullable String serial;

  /** The subcommands, in the order that the help lists them. */
  private List<Object> subcommands(Terminal terminal) {
    return List.of(
        new RunCommand(terminal),
        new CheckCommand(terminal),
        new UpCommand(terminal),
        new DevicesCommand(terminal),
        new OpenShellCommand(terminal, () -> serial),
        new DownCommand(terminal),
        new AuditCommand(terminal),
        new FuzzCommand(terminal),
        new ReportCommand(terminal),
        new CompletionCommand(terminal),
        new HelpCommand());
  }

  static int execute(List<String> args, Terminal terminal) {
    BindersimCommand root = new BindersimCommand();
    CommandLine line = new CommandLine(root);
    root.subcommands(terminal).forEach(line::addSubcommand);
    line.getCommandSpec().version("bindersim " + version());
    line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.palette() == Palette.COLOUR ? Ansi.ON : Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, words) -> explain(problem))
        .setExecutionExceptionHandler((failure, at, parsed) -> Failures.report(failure, terminal));
    if (args.isEmpty()) {
      line.usage(line.getErr());
      return ExitStatus.UNUSABLE_INPUT;
    }
    return line.execute(args.toArray(String[]::new));
  }

  static String unknown(String name, CommandLine parent) {
    String nearest = Spelling.nearest(name, parent.getSubcommands().keySet()).orElseThrow();
    return "unknown command '" + name + "'; the nearest is '" + nearest + "'";
  }

  private static int explain(ParameterException problem) {
    CommandLine line = problem.getCommandLine();
    PrintWriter err = line.getErr();
    String unmatched =
        problem instanceof UnmatchedArgumentException e && !e.getUnmatched().isEmpty()
            ? e.getUnmatched().get(0)
            : "-";
    if (!unmatched.startsWith("-") && !line.getSubcommands().isEmpty()) {
      err.println("bindersim: " + Palette.visible(unknown(unmatched, line)));
    } else {
      err.println("bindersim: " + Palette.visible(String.valueOf(problem.getMessage())));
      UnmatchedArgumentException.printSuggestions(problem, err);
    }
    err.print("Usage: " + line.getHelp().synopsis("Usage: ".length()));
    err.println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.UNUSABLE_INPUT;
  }

  /** The jar's manifest has it; a folder of classes has none. */
  private static String version() {
    return Objects.requireNonNullElse(
        BindersimCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
