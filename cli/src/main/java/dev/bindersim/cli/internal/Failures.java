package dev.bindersim.cli.internal;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.scenario.ScenarioException;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;

/** Turns whatever ends a command into a message and an exit status. */
public final class Failures {
  private Failures() {}

  /** Prints the cause, and returns the exit status. */
  public static int report(Throwable failure, Terminal terminal) {
    terminal.out().flush();
    if (failure instanceof ScenarioException) {
      // It starts with FILE:LINE, which editors follow only at the start of a line.
      terminal.err().println(Palette.visible(String.valueOf(failure.getMessage())));
      return ExitStatus.UNUSABLE_INPUT;
    }
    terminal.err().println("bindersim: " + Palette.visible(describe(failure)));
    if (failure instanceof CommandException command) {
      return command.status();
    }
    if (failure instanceof UsageException || failure instanceof InvalidPathException) {
      return ExitStatus.UNUSABLE_INPUT;
    }
    if (!isExpected(failure)) {
      failure.printStackTrace(terminal.err());
    }
    return ExitStatus.FAILURE;
  }

  /** One message that names the cause. */
  public static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    }
    if (failure instanceof FileSystemException problem) {
      return problem.getFile() + ": " + IoProblems.describe(problem);
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in BINDERSIM_JAVA_OPTS=-Xmx2g";
    }
    if (failure instanceof InterruptedException) {
      return "interrupted";
    }
    return isExpected(failure)
        ? String.valueOf(failure.getMessage())
        : "internal error: " + failure;
  }

  private static boolean isExpected(Throwable failure) {
    return failure instanceof CommandException
        || failure instanceof UsageException
        || failure instanceof InvalidPathException
        || failure instanceof DeviceException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof OutOfMemoryError
        || failure instanceof InterruptedException;
  }
}
