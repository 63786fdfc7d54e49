package dev.bindersim.it.shell;

import static org.awaitility.Awaitility.await;

import dev.bindersim.it.shell.Workspace.Ran;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real adb server on a port and with a key of its own, apart from any that the user runs. */
final class AdbServer implements AutoCloseable {
  private final Workspace workspace;
  private final Path home;
  private final int port;
  private final Conversation server;

  /** The server makes its key in {@code home}. */
  AdbServer(Workspace workspace, Path home) throws IOException {
    this.workspace = workspace;
    this.home = Files.createDirectories(home);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    server = new Conversation(process("server", "nodaemon"));
    // A client that found no server would start one that outlives the test.
    await().atMost(Workspace.PATIENCE).ignoreExceptions().until(this::isListening);
  }

  ProcessBuilder process(String... arguments) {
    List<String> command = new ArrayList<>(List.of("adb"));
    command.addAll(List.of(arguments));
    return asClient(workspace.process(command));
  }

  /** Makes every {@code adb} that the process starts use this server. */
  ProcessBuilder asClient(ProcessBuilder builder) {
    builder.environment().keySet().removeIf(name -> name.matches("ADB_.*|ANDROID_.*"));
    builder.environment().put("ANDROID_ADB_SERVER_PORT", Integer.toString(port));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("TERM", "xterm");
    // No search for emulators, phones or devices on the network.
    builder.environment().put("ADB_LOCAL_TRANSPORT_MAX_PORT", "5554");
    for (String search : List.of("ADB_EMU", "ADB_USB", "ADB_MDNS")) {
      builder.environment().put(search, "0");
    }
    return builder;
  }

  Ran run(String... arguments) throws IOException, InterruptedException {
    return workspace.run(process(arguments), "");
  }

  @Override
  public void close() {
    server.close();
  }

  private boolean isListening() throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    }
  }
}
