package dev.bindersim.host.internal;

import dev.bindersim.host.internal.check.GapListing;
import dev.bindersim.host.internal.content.ContentCommand;
import dev.bindersim.host.internal.verb.Verbs;
import dev.bindersim.sdk.internal.process.CommandCall;
import dev.bindersim.sdk.internal.process.ProcessEntry;
import java.util.List;

/** A process of the shell, system or root user that the activity manager does not manage. */
public final class ShellProcess implements ProcessEntry {
  @Override
  public void start(List<String> arguments) {}

  @Override
  public int command(CommandCall call) {
    List<String> argv = call.argv();
    if (argv.size() == 3 && argv.get(0).equals("check")) {
      return new GapListing(call.out(), argv.get(1), Integer.parseInt(argv.get(2))).run();
    }
    if (argv.isEmpty() || !argv.get(0).equals("content")) {
      return Verbs.complain(call, "the shell's process runs only `content`");
    }
    return new ContentCommand(call).run(argv.subList(1, argv.size()));
  }
}
