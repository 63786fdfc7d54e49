package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.Role;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@code as PROCESS VERB}: runs a verb inside an app's process, starting it if need be. */
final class AsCommand implements ShellCommand.Action {
  private static final String FLAGS =
      "\nFLAGS is a comma-separated list of read, write, persistable and prefix.";
  private static final String INTENT =
      "\nINTENT is Android's: -n COMPONENT, -a ACTION, -d URI, --grant-read-uri-permission ...";

  private static final List<String> AM_ALIASES =
      List.of("am start-activity", "am start-service", "am stop-service");

  private static final List<Form> VERBS =
      List.of(
          verb("start", "Only starts the process."),
          verb(
              "content query --uri URI [--projection A:B] [--where WHERE] [--sort ORDER]"
                  + " [--hold NAME] [--via NAME]",
              "ContentResolver.query. --hold keeps the cursor open; --via uses a held client."),
          verb("content insert --uri URI [--bind BINDING]... [--via NAME]", "insert."),
          verb(
              "content update --uri URI [--bind BINDING]... [--where WHERE] [--via NAME]",
              "update."),
          verb("content delete --uri URI [--where WHERE] [--via NAME]", "delete."),
          verb("content gettype --uri URI [--via NAME]", "getType."),
          verb(
              "content call --uri URI --method NAME [--arg TEXT] [--extra BINDING]... [--via NAME]",
              "call."),
          verb("content read --uri URI [--via NAME]", "openInputStream; prints the content."),
          verb(
              "content write --uri URI [--data TEXT] [--via NAME]",
              "openOutputStream; writes TEXT, or else standard input."),
          verb(
              "content open --uri URI --mode MODE [--data TEXT] [--hold NAME] [--via NAME]",
              "openFileDescriptor; with --via, openFile. --data is written through it."),
          verb(
              "acquire [--unstable] AUTHORITY --hold NAME",
              "acquireContentProviderClient, or its unstable form."),
          verb("observe URI [--descendants] --hold NAME", "registerContentObserver."),
          verb("notify URI", "notifyChange."),
          verb("bind -n COMPONENT --hold NAME", "bindService with BIND_AUTO_CREATE."),
          verb(
              "register -a ACTION [--scheme SCHEME] [--permission PERMISSION] [--not-exported]"
                  + " --hold NAME",
              "registerReceiver."),
          verb("close NAME", "Closes, unregisters or unbinds what is held."),
          verb("file write NAME TEXT", "Writes a file under the app's data folder."),
          verb("file read NAME", "Prints a file under the app's data folder."),
          verb("uri grant PACKAGE URI FLAGS", "grantUriPermission." + FLAGS),
          verb("uri revoke [--from PACKAGE] URI FLAGS", "revokeUriPermission." + FLAGS),
          verb("uri take URI FLAGS", "takePersistableUriPermission." + FLAGS),
          verb("uri release URI FLAGS", "releasePersistableUriPermission." + FLAGS),
          verb("uri check URI FLAGS", "checkUriPermission, with its own pid and uid." + FLAGS),
          verb("permission check PERMISSION", "checkSelfPermission."),
          verb(
              "permission request PERMISSION... --answer allow|once|deny|dismiss",
              "requestPermissions. The answer is the user's, if a dialog would show."),
          verb("am start INTENT", "startActivity, in a new task." + INTENT),
          verb("am startservice INTENT", "startService." + INTENT),
          verb("am start-foreground-service INTENT", "startForegroundService." + INTENT),
          verb("am stopservice INTENT", "stopService." + INTENT),
          verb("am broadcast [--receiver-permission PERMISSION] INTENT", "sendBroadcast." + INTENT),
          verb("am finish COMPONENT", "finish() on this process's activities of that class."));

  private final String process;
  private final int user;
  private final List<String> verb;

  private AsCommand(Invocation invocation) {
    List<String> words = invocation.arguments();
    boolean namesUser = words.size() > 1 && words.get(0).equals("--user");
    List<String> rest = words.subList(namesUser ? 2 : 0, words.size());
    if (rest.isEmpty() || rest.get(0).startsWith("-")) {
      throw new UsageException("PROCESS is missing");
    }
    // Listings name another user's process PROCESS@N, so that is accepted too.
    String[] nameAndUser = rest.get(0).split("@", 2);
    String userId = nameAndUser.length > 1 ? nameAndUser[1] : "0";
    process = nameAndUser[0];
    user = Options.number("the user", namesUser ? words.get(1) : userId, 0, Integer.MAX_VALUE);
    verb = rest.subList(1, rest.size());
    if (verb.size() < 2 || !AM_ALIASES.contains(verb.get(0) + " " + verb.get(1))) {
      Keywords.require(VERBS, verb, "verb");
    }
  }

  static ShellCommand command() {
    return new ShellCommand("as", VERBS, AsCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException, InterruptedException {
    byte[] input = ContentForwarder.inputFor(call, verb);
    Optional<DeviceProcess> target = running(call);
    if (target.isEmpty()) {
      PendingCommand start =
          Forwarding.inSystemServer(
              call, List.of("start-process", Integer.toString(user), process));
      if (start.status() != 0) {
        return Forwarding.print(call, start);
      }
      target = Processes.byPid(call, start.text().strip());
    }
    if (target.isEmpty()) {
      return Forwarding.killed(call);
    }
    PendingCommand command = Forwarding.run(call, target.get(), verb, input);
    return target.get().alive() ? Forwarding.print(call, command) : Forwarding.killed(call);
  }

  /** On a settled device system_server knows no more, unless it has to choose between namesakes. */
  private Optional<DeviceProcess> running(ShellCall call) {
    call.device().settle();
    List<DeviceProcess> named =
        call.device().processes().stream()
            .filter(it -> it.role() == Role.APP && it.userId() == user && it.name().equals(process))
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private static Form verb(String usage, String help) {
    return new Form("as [--user N] PROCESS " + usage, help);
  }
}
