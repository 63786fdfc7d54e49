package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bindersim shell}. */
@Command(
    name = "shell",
    description = {
      "Runs a command on a device, or opens an interactive shell.",
      "File names are relative to your folder. 'bindersim shell help' lists the commands."
    },
    modelTransformer = OpenShellCommand.OptionsEndAtCommand.class,
    footer = {
      "",
      "Examples:",
      "  bindersim shell",
      "  bindersim -s sim-2 shell pm install app.apk",
      "  bindersim shell 'logcat -d | grep Killing'"
    })
public final class OpenShellCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Supplier<@Nullable String> outerSerial;

  @Option(
      names = {"-s", "--serial"},
      paramLabel = "SERIAL",
      description = "The device, if there are several.")
  @Nullable String serial;

  @Parameters(
      paramLabel = "COMMAND",
      description = "The command's words, or a whole command line as one argument.")
  List<String> words = new ArrayList<>();

  /** A command for picocli to fill in; {@code outerSerial} is the {@code -s} before its name. */
  public OpenShellCommand(Terminal terminal, Supplier<@Nullable String> outerSerial) {
    this.terminal = terminal;
    this.outerSerial = outerSerial;
  }

  /** A command whose arguments are known. */
  public OpenShellCommand(Terminal terminal, @Nullable String serial, List<String> words) {
    this(terminal, () -> serial);
    this.words.addAll(words);
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String> fields = new HashMap<>();
    fields.put(Request.FOLDER, Path.of("").toAbsolutePath().toString());
    fields.put(Request.COMMAND, commandLine(words));
    String device = serial != null ? serial : outerSerial.get();
    if (device != null) {
      fields.put(Request.SERIAL, device);
    }
    try (ClusterClient client = ClusterClient.connect(ClusterFiles.ofUser())) {
      if (client == null) {
        throw CommandException.failed("no device is running; start one with 'bindersim up'");
      }
      if (!words.isEmpty() || !terminal.interactive()) {
        return client.run(new Request(Request.SHELL, fields), terminal);
      }
      fields.put(Request.TERMINAL, System.getenv().getOrDefault("TERM", "dumb"));
      client.send(new Request(Request.SHELL, fields));
      return RawTerminal.relay(client, terminal);
    }
  }

  /**
   * The caller's shell has already split several arguments, so each stays one word, unlike with
   * adb. An argument that is nothing but an operator keeps its meaning.
   */
  static String commandLine(List<String> words) {
    if (words.size() == 1) {
      return words.get(0);
    }
    List<String> operators = List.of("&", "&&", "||", "|", ";");
    List<String> spelled = new ArrayList<>();
    for (String word : words) {
      spelled.add(operators.contains(word) ? word : Word.quote(word));
    }
    return String.join(" ", spelled);
  }

  /** Leaves the options after COMMAND's first word to the device. */
  static final class OptionsEndAtCommand implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      spec.parser().stopAtPositional(true);
      return spec;
    }
  }
}
