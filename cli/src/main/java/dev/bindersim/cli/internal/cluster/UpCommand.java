package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.cli.internal.TimeoutConverter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bindersim up}. */
@Command(
    name = "up",
    description = {
      "Starts devices sim-1, sim-2 ... in the background.",
      "Returns when they are ready. They keep their data and follow the real clock. Running"
          + " devices are left alone, and dead ones are started again."
    },
    sortOptions = false,
    footer = {"", "Examples:", "  bindersim up", "  bindersim up --devices 2 --adb"})
public final class UpCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--devices", paramLabel = "N", description = "How many to have. Default: 1.")
  int devices = 1;

  @Option(
      names = "--adb",
      description = "Lets adb connect on 127.0.0.1, with the key in ~/.android/adbkey.")
  boolean adb;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = TimeoutConverter.class,
      description = "Ends a command that a new device takes longer over. Default: 60.")
  Duration timeout = Duration.ofSeconds(60);

  public UpCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (devices < 1 || devices > BackgroundCluster.MAX_DEVICES) {
      throw CommandException.unusable(
          "--devices must be from 1 to " + BackgroundCluster.MAX_DEVICES + ", not " + devices);
    }
    Map<String, String> fields = new HashMap<>();
    fields.put(Request.COUNT, Integer.toString(devices));
    fields.put(Request.TIMEOUT_MILLIS, Long.toString(timeout.toMillis()));
    fields.put(Request.PROGRESS, Boolean.toString(terminal.interactive()));
    if (adb) {
      // adb goes by $HOME, and Java's user.home does not.
      String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
      fields.put(Request.ADB_KEY, Path.of(home, ".android", "adbkey").toAbsolutePath().toString());
    }
    try (ClusterClient client = ClusterLauncher.connectOrStart(ClusterFiles.ofUser())) {
      return client.run(new Request(Request.UP, fields), terminal);
    }
  }
}
