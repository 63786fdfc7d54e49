package dev.bindersim.cli.internal.fuzz;

import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.fuzz.store.OutputFolder;
import dev.bindersim.testkit.internal.fuzz.store.Summary;
import dev.bindersim.testkit.internal.scenario.Palette;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bindersim report}. */
@Command(
    name = "report",
    description = "Merges the results of fuzz campaigns, and lists each bug once.",
    footer = {"", "Example:", "  bindersim report out/1 out/2 out/3"})
public final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out of a campaign.")
  List<Path> folders = new ArrayList<>();

  public ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return print(OutputFolder.merge(folders), terminal);
  }

  /** Returns the exit status. */
  static int print(Summary summary, Terminal terminal) {
    summary.report().forEach(line -> terminal.out().println(Palette.visible(line)));
    return summary.findings().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }
}
