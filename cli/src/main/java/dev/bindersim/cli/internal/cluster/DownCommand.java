package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bindersim down}. */
@Command(
    name = "down",
    description = "Stops the devices. Their data stays for the next 'up'.",
    footer = {"", "Examples:", "  bindersim down", "  bindersim down --wipe"})
public final class DownCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long RETRY_MILLIS = 20;

  private final Terminal terminal;

  @Option(names = "--wipe", description = "Also deletes the data of every device.")
  boolean wipe;

  public DownCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The lock comes free only when the cluster's process has ended, so that is what to wait for. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    ClusterFiles files = ClusterFiles.ofUser();
    int status = ExitStatus.SUCCESS;
    if (!files.exist()) {
      return status;
    }
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (boolean asked = false; System.nanoTime() - deadline < 0; Thread.sleep(RETRY_MILLIS)) {
      try (Closeable lock = files.tryLock()) {
        if (lock != null) {
          files.withdraw();
          if (wipe) {
            files.wipeDevices();
          }
          return status;
        }
      }
      try (ClusterClient client = asked ? null : ClusterClient.connect(files)) {
        if (client != null) {
          status = client.run(new Request(Request.DOWN, Map.of()), terminal);
          asked = true;
          deadline = System.nanoTime() + PATIENCE.toNanos();
        }
      }
    }
    throw CommandException.failed(files.describeSilentOwner());
  }
}
