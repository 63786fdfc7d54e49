package dev.bindersim.testkit.internal.shell.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.Explained;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.why.Why;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the reasons of the latest refusals, empty results, missing providers and deaths. */
final class WhyCommand {
  private WhyCommand() {}

  static ShellCommand command() {
    return ShellCommand.of(
        WhyCommand::parse,
        new Form(
            "why [-n COUNT] [--back N] [PROCESS]",
            "Explains the last refusal, empty result, missing provider or death; with -n the last"
                + " COUNT, with --back the one N before the last."),
        new Form(
            "why --list [-n COUNT] [PROCESS]",
            "Lists what can be explained, each with its number for --back."));
  }

  private static Action parse(Invocation invocation) {
    Options options = invocation.options("-l --list", "-n --back");
    boolean list = options.has("-l", "--list");
    if (list && options.has("--back")) {
      throw new UsageException("--list and --back do not go together");
    }
    String process =
        options.operands().isEmpty() ? null : options.requireOperands("PROCESS").get(0);
    int count =
        options
            .value("-n")
            .map(text -> Options.number("COUNT", text, 1, Integer.MAX_VALUE))
            .orElse(list ? Integer.MAX_VALUE : 1);
    int back = Options.number("N", options.value("--back").orElse("0"), 0, Integer.MAX_VALUE);
    return call -> {
      List<Explained> known = known(call, process);
      if (known.isEmpty()) {
        call.print(nothingToExplain(process));
        return 0;
      }
      if (back >= known.size()) {
        return call.fail("why: --back goes up to " + (known.size() - 1) + "; see 'why --list'");
      }
      int end = known.size() - back;
      List<Explained> chosen = known.subList(Math.max(0, end - count), end);
      if (list) {
        printList(call, chosen);
      } else {
        call.streams().out().write(Why.render(chosen).getBytes(UTF_8));
      }
      return 0;
    };
  }

  /** On a real clock, a kill from outside may still be taking its course. */
  static void catchUp(RunningDevice device) {
    try {
      device.settle();
    } catch (DeviceException e) {
      // A device that is dead or stuck is the one whose records are wanted most.
      if (e.kind() == DeviceException.Kind.INTERRUPTED) {
        throw e;
      }
    }
  }

  private static List<Explained> known(ShellCall call, @Nullable String process) {
    catchUp(call.device());
    List<Explained> all = call.device().explanations().all();
    return process == null ? all : Why.concerning(process, all);
  }

  private static String nothingToExplain(@Nullable String process) {
    return "Nothing to explain: no refusal, empty result, missing provider or death"
        + (process == null ? " so far." : " concerns " + Why.printable(process) + ".");
  }

  private static void printList(ShellCall call, List<Explained> chosen) throws IOException {
    int back = chosen.size();
    for (Explained explained : chosen) {
      call.print("%3d  %s".formatted(--back, Why.headline(explained)));
    }
  }
}
