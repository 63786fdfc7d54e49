package dev.bindersim.cli.internal.adb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bindersim.cli.internal.remote.Threads;
import dev.bindersim.testkit.internal.shell.commands.SystemProperties;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** One adb server's connection: the handshake, then the streams that it carries. */
final class AdbConnection {
  static final int MAX_PAYLOAD = 256 * 1024;

  private static final int VERSION = 0x01000001;
  private static final int MAX_HANDSHAKE_PAYLOAD = 4096;
  private static final int MAX_HANDSHAKE_PACKETS = 64;
  private static final int HANDSHAKE_TIMEOUT_MILLIS = 60_000;
  private static final int MAX_STREAMS = 256;
  private static final int AUTH_TOKEN = 1;
  private static final int AUTH_SIGNATURE = 2;
  private static final int TOKEN_BYTES = 20;
  private static final String FEATURES = "shell_v2,cmd,fixed_push_mkdir";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Socket socket;
  private final Path keyFile;
  private final AdbServices services;
  private final Consumer<String> log;
  private final Object writeLock = new Object();
  private final Map<Integer, AdbStream> streams = new ConcurrentHashMap<>();
  private volatile boolean authenticated;

  // Only the thread in serve() uses these.
  private int hostMaxPayload = MAX_HANDSHAKE_PAYLOAD;
  private int lastStreamId;

  AdbConnection(Socket socket, Path keyFile, AdbServices services, Consumer<String> log) {
    this.socket = socket;
    this.keyFile = keyFile;
    this.services = services;
    this.log = log;
  }

  /** Reads packets until the connection ends. It never waits for a stream's service. */
  void serve() {
    try {
      socket.setTcpNoDelay(true);
      InputStream input = new BufferedInputStream(socket.getInputStream());
      socket.setSoTimeout(HANDSHAKE_TIMEOUT_MILLIS);
      authenticate(input);
      socket.setSoTimeout(0);
      authenticated = true;
      sendBanner();
      while (true) {
        dispatch(AdbPacket.read(input, MAX_PAYLOAD));
      }
    } catch (ProtocolException e) {
      log.accept("dropped a client: " + e.getMessage());
    } catch (IOException e) {
      // The client has gone, which is how every connection ends.
    } finally {
      close();
    }
  }

  boolean isAuthenticated() {
    return authenticated;
  }

  void close() {
    try {
      socket.close();
    } catch (IOException e) {
      log.accept("cannot close a connection: " + e.getMessage());
    }
    endStreams();
  }

  void send(AdbPacket packet) throws IOException {
    synchronized (writeLock) {
      socket.getOutputStream().write(packet.encode());
    }
  }

  void forget(int streamId) {
    streams.remove(streamId);
  }

  /** Returns once the client has signed a fresh token. A key that it offers is never taken. */
  private void authenticate(InputStream input) throws IOException {
    byte[] token = null;
    for (int packets = 0; packets < MAX_HANDSHAKE_PACKETS; packets++) {
      AdbPacket packet = AdbPacket.read(input, MAX_HANDSHAKE_PAYLOAD);
      if (packet.command() == AdbPacket.CNXN) {
        noteLimits(packet);
      } else if (packet.command() != AdbPacket.AUTH || token == null) {
        throw new ProtocolException("it asked for a service before proving its key");
      } else if (packet.first() != AUTH_SIGNATURE) {
        log.accept("a client is unauthorized: it does not hold " + keyFile);
        continue;
      } else if (isSignedByUser(token, packet.payload())) {
        return;
      }
      token = new byte[TOKEN_BYTES];
      RANDOM.nextBytes(token);
      send(new AdbPacket(AdbPacket.AUTH, AUTH_TOKEN, 0, token));
    }
    throw new ProtocolException("it tried too many keys");
  }

  private boolean isSignedByUser(byte[] token, byte[] signature) {
    try {
      return AdbKey.read(keyFile).signed(token, signature);
    } catch (IOException e) {
      log.accept(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void noteLimits(AdbPacket connect) throws ProtocolException {
    long limit = Integer.toUnsignedLong(connect.second());
    if (limit == 0) {
      throw new ProtocolException("it accepts no payload at all");
    }
    hostMaxPayload = (int) Math.min(limit, MAX_PAYLOAD);
  }

  private void sendBanner() throws IOException {
    StringBuilder banner = new StringBuilder("device::");
    for (String property : new String[] {"name", "model", "device"}) {
      banner.append("ro.product.").append(property).append('=');
      banner.append(SystemProperties.PRODUCT).append(';');
    }
    banner.append("features=").append(FEATURES);
    send(new AdbPacket(AdbPacket.CNXN, VERSION, MAX_PAYLOAD, banner.toString().getBytes(US_ASCII)));
  }

  private void dispatch(AdbPacket packet) throws IOException {
    if (packet.command() == AdbPacket.CNXN) {
      endStreams();
      noteLimits(packet);
      sendBanner();
      return;
    }
    if (packet.command() == AdbPacket.OPEN) {
      open(packet.first(), packet.text());
      return;
    }
    AdbStream stream = streams.get(packet.second());
    if (stream == null) {
      // The host echoes our CLSE, and may have had packets on their way.
      return;
    }
    switch (packet.command()) {
      case AdbPacket.WRTE -> stream.received(packet.payload());
      case AdbPacket.OKAY -> stream.acknowledged();
      case AdbPacket.CLSE -> stream.closedByHost();
      default -> {} // adbd too passes over a packet type that it does not know.
    }
  }

  private void open(int hostId, String name) throws IOException {
    if (hostId == 0) {
      throw new ProtocolException("a stream needs an id");
    }
    AdbServices.Service service = services.find(name);
    if (service == null || streams.size() >= MAX_STREAMS) {
      send(new AdbPacket(AdbPacket.CLSE, 0, hostId));
      return;
    }
    int id = ++lastStreamId;
    AdbStream stream = new AdbStream(this, id, hostId, hostMaxPayload);
    streams.put(id, stream);
    send(new AdbPacket(AdbPacket.OKAY, id, hostId));
    Threads.start("adb-service", () -> run(service, stream));
  }

  private static void run(AdbServices.Service service, AdbStream stream) {
    try (stream) {
      service.serve(stream);
    } catch (IOException | InterruptedException e) {
      // The host has closed the stream, so there is nobody to tell.
    }
  }

  private void endStreams() {
    streams.values().forEach(AdbStream::closedByHost);
  }
}
