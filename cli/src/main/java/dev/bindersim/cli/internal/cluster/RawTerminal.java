package dev.bindersim.cli.internal.cluster;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bindersim.cli.internal.remote.Frame;
import java.io.IOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Hands the user's terminal to the cluster's interactive shell, key by key. */
final class RawTerminal {
  private RawTerminal() {}

  static int relay(ClusterClient client, dev.bindersim.cli.internal.Terminal streams)
      throws IOException {
    // A probe that the terminal does not answer leaves a thread reading, which steals a key.
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build()) {
      Attributes cooked = terminal.enterRawMode();
      try {
        Attributes raw = terminal.getAttributes();
        // Ctrl-C goes to the device as a key, and its line ends arrive complete.
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        raw.setOutputFlag(Attributes.OutputFlag.OPOST, false);
        raw.setControlChar(Attributes.ControlChar.VMIN, 1);
        raw.setControlChar(Attributes.ControlChar.VTIME, 0);
        terminal.setAttributes(raw);
        terminal.handle(Terminal.Signal.WINCH, signal -> sendSize(client, terminal));
        sendSize(client, terminal);
        return client.relay(streams);
      } finally {
        terminal.setAttributes(cooked);
      }
    }
  }

  private static void sendSize(ClusterClient client, Terminal terminal) {
    Size size = terminal.getSize();
    String text = size.getRows() + "x" + size.getColumns() + ",0x0";
    client.offer(new Frame(Frame.WINDOW_SIZE, text.getBytes(US_ASCII)));
  }
}
