package dev.bindersim.cli.internal.adb;

import dev.bindersim.cli.internal.remote.ShellHost;
import dev.bindersim.cli.internal.remote.Threads;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** One device's adbd: listens on 127.0.0.1, and admits those who hold the user's adb key. */
public final class AdbEndpoint implements AutoCloseable {
  private static final int MAX_CONNECTIONS = 32;

  private final ServerSocket server;
  private final int port;
  private final Path keyFile;
  private final AdbServices services;
  private final Consumer<String> log;
  private final List<AdbConnection> connections = new CopyOnWriteArrayList<>();

  private AdbEndpoint(ServerSocket server, ShellHost device, Path keyFile, Consumer<String> log) {
    this.server = server;
    this.port = server.getLocalPort();
    this.keyFile = keyFile;
    this.services = new AdbServices(device, this::disconnectAll);
    this.log = log;
  }

  /**
   * Starts to listen.
   *
   * @param keyFile the user's private key, which is read anew for every client
   * @param preferredPort used if it is free, so that an adb server finds the device again; or 0
   * @param log takes the reasons for which clients are turned away
   */
  public static AdbEndpoint open(
      ShellHost device, Path keyFile, int preferredPort, Consumer<String> log) throws IOException {
    ServerSocket server;
    try {
      server = listen(preferredPort);
    } catch (BindException e) {
      server = listen(0);
    }
    AdbEndpoint endpoint = new AdbEndpoint(server, device, keyFile, log);
    Threads.start("adb-accept", endpoint::acceptAll);
    return endpoint;
  }

  public int port() {
    return port;
  }

  /** Drops every client, as a device that reboots or dies does. */
  public void disconnectAll() {
    connections.forEach(AdbConnection::close);
  }

  @Override
  public void close() throws IOException {
    server.close();
    disconnectAll();
  }

  /** Not a channel, which an interrupt of one stream's thread would close for all streams. */
  private static ServerSocket listen(int port) throws IOException {
    ServerSocket server = new ServerSocket();
    try {
      server.setReuseAddress(true);
      server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
      return server;
    } catch (IOException e) {
      server.close();
      throw e;
    }
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try {
        admit(server.accept());
      } catch (IOException e) {
        if (!server.isClosed()) {
          log.accept("cannot accept a client: " + e.getMessage());
        }
      }
    }
  }

  /** Strangers who fill the table give way, so that they cannot keep the user out. */
  private void admit(Socket socket) throws IOException {
    if (connections.size() >= MAX_CONNECTIONS) {
      AdbConnection stranger =
          connections.stream().filter(other -> !other.isAuthenticated()).findFirst().orElse(null);
      if (stranger == null) {
        log.accept("refused a client: there are already " + MAX_CONNECTIONS);
        socket.close();
        return;
      }
      connections.remove(stranger);
      stranger.close();
    }
    AdbConnection connection = new AdbConnection(socket, keyFile, services, log);
    connections.add(connection);
    Threads.start(
        "adb-connection",
        () -> {
          try {
            connection.serve();
          } finally {
            connections.remove(connection);
          }
        });
  }
}
