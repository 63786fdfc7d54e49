package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import java.io.IOException;
import java.util.List;

/** {@code content}. It runs in a process of the caller's uid: system_server passes every check. */
final class ContentForwarder {
  private static final String BINDING =
      "\nA binding is COLUMN:TYPE:VALUE, where TYPE is b, s, i, l, f, d or n.";
  private static final List<Form> FORMS =
      List.of(
          new Form(
              "content query --uri URI [--user N] [--projection A:B] [--where WHERE]"
                  + " [--sort ORDER] [--extra BINDING]...",
              "Prints a provider's rows."),
          new Form(
              "content insert --uri URI [--user N] --bind BINDING... [--extra BINDING]...",
              "Inserts a row." + BINDING),
          new Form(
              "content update --uri URI [--user N] --bind BINDING... [--where WHERE]"
                  + " [--extra BINDING]...",
              "Updates rows." + BINDING),
          new Form(
              "content delete --uri URI [--user N] [--where WHERE] [--extra BINDING]...",
              "Deletes rows."),
          new Form(
              "content call --uri URI [--user N] --method NAME [--arg TEXT] [--extra BINDING]...",
              "Calls a provider's own method."),
          new Form("content read --uri URI [--user N]", "Prints a provider's file."),
          new Form(
              "content write --uri URI [--user N]", "Writes standard input to a provider's file."),
          new Form("content gettype --uri URI [--user N]", "Prints the MIME type."));

  private ContentForwarder() {}

  static ShellCommand command() {
    return new ShellCommand("content", FORMS, ContentForwarder::parse);
  }

  /** Standard input for the {@code content} command or verb {@code words}, if it reads any. */
  static byte[] inputFor(ShellCall call, List<String> words) throws IOException {
    boolean writes = words.size() > 1 && words.subList(0, 2).equals(List.of("content", "write"));
    return writes && !words.contains("--data") ? call.readInput() : Forwarding.NO_INPUT;
  }

  private static Action parse(Invocation invocation) {
    Keywords.require(FORMS, invocation.arguments(), "subcommand");
    return call -> {
      byte[] input = inputFor(call, invocation.words());
      DeviceProcess process = call.device().shellProcess(call.uid());
      PendingCommand command = Forwarding.run(call, process, invocation.words(), input);
      return Forwarding.print(call, command);
    };
  }
}
