package dev.bindersim.server.internal;

import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.process.CommandCall;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The shell commands of system_server's services, found by their longest matching name. */
public final class ShellCommands {
  private static final String TAG = "ShellCommand";
  private static final int FAILED = 255;
  private static final Map<String, String> SERVICE_TOOLS =
      Map.of("package", "pm", "activity", "am", "appops", "appops");

  private final Map<List<String>, ShellCommand> commands = new ConcurrentHashMap<>();

  /** Registers a command under one or more words, such as {@code "pm grant"}. */
  public void register(String name, ShellCommand command) {
    if (commands.putIfAbsent(List.of(name.split(" ")), command) != null) {
      throw new IllegalStateException("Two services claim the command " + name);
    }
  }

  /** The registered commands that start with these words, less those words, sorted. */
  public List<String> after(String words) {
    return commands.keySet().stream()
        .map(name -> String.join(" ", name))
        .filter(name -> name.startsWith(words + " "))
        .map(name -> name.substring(words.length() + 1))
        .sorted()
        .toList();
  }

  int run(CommandCall call) {
    List<String> words = withoutAlias(call.argv());
    for (int length = words.size(); length > 0; length--) {
      ShellCommand command = commands.get(words.subList(0, length));
      if (command != null) {
        return execute(command, words, length, call);
      }
    }
    return unknown(words, call);
  }

  private static List<String> withoutAlias(List<String> argv) {
    String tool =
        argv.size() >= 2 && argv.get(0).equals("cmd") ? SERVICE_TOOLS.get(argv.get(1)) : null;
    if (tool == null) {
      return argv;
    }
    List<String> words = new ArrayList<>(argv.subList(1, argv.size()));
    words.set(0, tool);
    return words;
  }

  private static int execute(
      ShellCommand command, List<String> words, int nameLength, CommandCall call) {
    ShellArguments args =
        new ShellArguments(words.get(nameLength - 1), words.subList(nameLength, words.size()));
    try {
      return command.run(new ShellCall(args, call)) & 0xff;
    } catch (RuntimeException | IOException | RemoteException e) {
      // R63. The stack would be ours and not Android's, so it goes to the log, and only for a
      // failure that the input does not explain.
      call.err().println();
      call.err()
          .println(
              "Exception occurred while executing '"
                  + words.get(Math.min(1, words.size() - 1))
                  + "':");
      call.err().println(e);
      if (!(e instanceof IllegalArgumentException || e instanceof SecurityException)) {
        Log.w(TAG, "Failure running " + words.subList(0, nameLength), e);
      }
      return FAILED;
    }
  }

  private int unknown(List<String> words, CommandCall call) {
    String tool = words.isEmpty() ? "" : words.get(0);
    String verb = words.size() > 1 ? words.get(1) : "help";
    if (tool.equals("cmd") || (tool.equals("dumpsys") && words.size() > 1)) {
      call.err().println((tool.equals("cmd") ? "cmd: " : "") + "Can't find service: " + verb);
      return tool.equals("cmd") ? 20 : 1;
    }
    List<String> known = after(tool);
    if (!known.isEmpty() && (verb.equals("help") || verb.equals("-h"))) {
      call.out().println("Commands:");
      known.forEach(name -> call.out().println("  " + tool + " " + name));
      return 0;
    }
    call.out().println("Unknown command: " + (known.isEmpty() ? tool : verb));
    return FAILED;
  }
}
