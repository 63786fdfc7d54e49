package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.scenario.Palette;
import java.util.List;

/**
 * What {@code up} prints: a progress line on standard error, then the devices.
 *
 * @param animated whether the line may be rewritten in place, which takes a terminal
 */
record BootProgress(Terminal terminal, boolean animated) {
  private static final String ERASE_LINE = "\r\033[K";

  void update(int ready, int total) {
    String line = "Starting " + total + (total == 1 ? " device" : " devices");
    if (animated) {
      terminal.err().print(ERASE_LINE + line + ": " + ready + " ready");
      terminal.err().flush();
    } else if (ready == 0) {
      terminal.err().println(line);
    }
  }

  void finish(List<ClusterDevice> devices, List<String> problems) {
    if (animated) {
      terminal.err().print(ERASE_LINE);
    }
    problems.forEach(problem -> terminal.err().println("bindersim: " + Palette.visible(problem)));
    devices.forEach(device -> terminal.out().println(device.describe()));
  }
}
