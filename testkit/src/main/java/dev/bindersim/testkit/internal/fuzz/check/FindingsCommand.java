package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.shell.ShellCommand;
import java.util.regex.Pattern;

/** {@code findings}. */
public final class FindingsCommand {
  private static final String NAME = "findings";
  private static final Pattern AS_WORD =
      Pattern.compile("(^|[\\s;&|('\"])findings($|[\\s;&|)'\">])");

  private FindingsCommand() {}

  public static ShellCommand command() {
    return ShellCommand.withoutArguments(
        NAME,
        """
        Lists the faults that the fuzzer's checks see in the steps so far.
        In a scenario they follow every step. Elsewhere they begin with a session's first
        findings, which shows only the crashes and swallowed exceptions that the log still has.""",
        call ->
            call.printSorted(
                Checks.of(call.session()).conclude().stream().map(Finding::line).toList()));
  }

  static boolean isIn(String line) {
    return line.contains(NAME) && AS_WORD.matcher(line).find();
  }
}
