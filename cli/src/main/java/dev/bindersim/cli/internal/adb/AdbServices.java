package dev.bindersim.cli.internal.adb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.cli.internal.remote.FramedSession;
import dev.bindersim.cli.internal.remote.RemoteUser;
import dev.bindersim.cli.internal.remote.ShellHost;
import dev.bindersim.cli.internal.repl.ShellRequest;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an adb client can open on a device. None of it can name a file of the host. */
final class AdbServices {
  private final ShellHost device;
  private final Runnable disconnect;

  /** Who new services run as; {@code adb root} changes it. */
  private volatile int uid = Uids.SHELL;

  /** Serves one stream, which is closed afterwards. */
  @FunctionalInterface
  interface Service {
    void serve(AdbStream stream) throws IOException, InterruptedException;
  }

  /** {@code disconnect} drops every client, as when adbd restarts. */
  AdbServices(ShellHost device, Runnable disconnect) {
    this.device = device;
    this.disconnect = disconnect;
  }

  /** The service that an {@code OPEN} packet names, or null to refuse it. */
  @Nullable Service find(String name) {
    int colon = name.indexOf(':');
    if (colon < 0) {
      return null;
    }
    List<String> head = List.of(name.substring(0, colon).split(",", -1));
    String argument = name.substring(colon + 1);
    return switch (head.get(0)) {
      case "shell" -> stream -> shell(stream, head, argument);
      case "exec" -> stream -> shell(stream, List.of("raw"), argument);
      case "sync" -> this::sync;
      case "reboot" -> stream -> reboot(stream, argument);
      case "root" -> stream -> restartAs(stream, Uids.ROOT);
      case "unroot" -> stream -> restartAs(stream, Uids.SHELL);
      default -> null;
    };
  }

  private void shell(AdbStream stream, List<String> options, String command)
      throws IOException, InterruptedException {
    boolean terminal = options.contains("pty") || (command.isEmpty() && !options.contains("raw"));
    String type =
        options.stream()
            .filter(option -> option.startsWith("TERM="))
            .map(option -> option.substring("TERM=".length()))
            .findFirst()
            .orElse("dumb");
    ShellRequest request =
        new ShellRequest(device, UserFiles.NONE, uid, command, terminal ? type : null);
    if (options.contains("v2")) {
      FramedSession session = new FramedSession(stream.input(), stream.output(), false);
      stream.onHangUp(session::cancel);
      session.serve(user -> request.serve(user).status());
    } else {
      OutputStream both = stream.output();
      request.serve(new RemoteUser(new ShellStreams(stream.input(), both, both, true)));
    }
  }

  private void sync(AdbStream stream) throws IOException {
    new SyncService(new DeviceFiles(device.root(), uid, "/"), stream.input(), stream.output())
        .serve();
  }

  private void reboot(AdbStream stream, String target) throws IOException, InterruptedException {
    if (!target.isEmpty()) {
      say(stream, "reboot failed: a simulated device has no " + target);
      return;
    }
    shell(stream, List.of("raw"), "reboot");
  }

  private void restartAs(AdbStream stream, int wanted) throws IOException {
    boolean root = wanted == Uids.ROOT;
    if (uid == wanted) {
      say(stream, root ? "adbd is already running as root" : "adbd not running as root");
      return;
    }
    uid = wanted;
    say(stream, root ? "restarting adbd as root" : "restarting adbd as non root");
    stream.close();
    // The client waits to see the device go.
    disconnect.run();
  }

  private static void say(AdbStream stream, String line) throws IOException {
    stream.output().write((line + "\n").getBytes(UTF_8));
  }
}
