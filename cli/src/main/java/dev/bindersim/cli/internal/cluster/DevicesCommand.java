package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code bindersim devices}. */
@Command(
    name = "devices",
    description = {
      "Lists the devices that 'up' started.",
      "Each line is SERIAL STATE, then 127.0.0.1:PORT if adb is on. STATE is device, booting or"
          + " dead."
    },
    footer = {"", "Example:", "  adb connect $(bindersim devices | awk '/^sim-1 / {print $3}')"})
public final class DevicesCommand implements Callable<Integer> {
  private final Terminal terminal;

  public DevicesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (ClusterClient client = ClusterClient.connect(ClusterFiles.ofUser())) {
      return client == null
          ? ExitStatus.SUCCESS
          : client.run(new Request(Request.DEVICES, Map.of()), terminal);
    }
  }
}
