package dev.bindersim.host.internal.permission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.nio.channels.DatagramChannel;
import java.nio.channels.Pipe;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class NetworkGuardTest {
  private static final String EPERM =
      "java.net.SocketException: socket failed: EPERM (Operation not permitted)";

  @Test
  @DisplayName("R48 only the inet gid, or a system uid, keeps networking on")
  void whoMayUseTheNetwork() {
    assertThat(NetworkGuard.mayUseNetwork(10057, new int[] {3003, 50057})).isTrue();
    assertThat(NetworkGuard.mayUseNetwork(10057, new int[] {50057, 9997})).isFalse();
    assertThat(NetworkGuard.mayUseNetwork(99000, new int[0])).isFalse();
    assertThat(NetworkGuard.mayUseNetwork(1000, new int[] {9997})).isTrue();
  }

  /**
   * The switch cannot be undone, so it is thrown in a JVM of its own, aimed at this test's server.
   */
  @Test
  @DisplayName(
      "R48 sockets, channels and lookups fail in Android's words; local plumbing still works")
  void switchedOff() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      java.lang.Process probe =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--add-opens=java.base/java.net=ALL-UNNAMED",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Probe.class.getName(),
                  Integer.toString(server.getLocalPort()))
              .redirectErrorStream(true)
              .start();
      assertThat(new String(probe.getInputStream().readAllBytes(), UTF_8).lines())
          .containsSubsequence(
              "socket: " + EPERM,
              "unconnected socket: ok",
              "server socket: " + EPERM,
              "datagram socket: " + EPERM,
              "url: " + EPERM,
              "socket channel: " + EPERM,
              "server channel: " + EPERM,
              "datagram channel: " + EPERM,
              "lookup: java.lang.SecurityException: Permission denied (missing INTERNET permission?)",
              "numeric address: ok",
              "selector: ok",
              "pipe: ok",
              "unix channel: ok");
      assertThat(probe.waitFor()).isZero();
    }
  }

  /** Tries each way to the network, and prints how it went. */
  public static final class Probe {
    private Probe() {}

    @SuppressWarnings("AddressSelection") // Which address comes back is of no interest.
    public static void main(String[] args) {
      InetAddress loopback = InetAddress.getLoopbackAddress();
      int port = Integer.parseInt(args[0]);
      // This also fixes the JDK's choice of channels, as Netty does in a process of a device.
      NetworkGuard.preload();
      NetworkGuard.switchOff();
      attempt("socket", () -> new Socket(loopback, port));
      attempt("unconnected socket", Socket::new);
      attempt("server socket", () -> new ServerSocket(0, 1, loopback));
      attempt("datagram socket", () -> new DatagramSocket(0, loopback));
      attempt(
          "url",
          () -> {
            var connection =
                URI.create("http://127.0.0.1:" + port)
                    .toURL()
                    .openConnection(java.net.Proxy.NO_PROXY);
            connection.connect();
            return connection;
          });
      attempt("socket channel", () -> SocketChannel.open(new InetSocketAddress(loopback, port)));
      attempt("server channel", ServerSocketChannel::open);
      attempt("datagram channel", DatagramChannel::open);
      attempt("lookup", () -> InetAddress.getByName("localhost"));
      attempt("numeric address", () -> InetAddress.getByName("127.0.0.1").getHostName());
      attempt("selector", Selector::open);
      attempt("pipe", Pipe::open);
      attempt("unix channel", () -> SocketChannel.open(StandardProtocolFamily.UNIX));
    }

    private static void attempt(String name, Callable<?> action) {
      try {
        action.call();
        System.out.println(name + ": ok");
      } catch (Exception e) {
        System.out.println(name + ": " + e);
      }
    }
  }
}
