package dev.bindersim.cli.internal.adb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bindersim.cli.internal.remote.ShellHost;
import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.UserFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Orders of packets that the real client sends only by chance, or never. */
class AdbEndpointTest {
  private static final int HOST_ID = 7;
  private static PrivateKey key;

  private final List<String> log = new CopyOnWriteArrayList<>();
  private final CountDownLatch inputWanted = new CountDownLatch(1);
  private final ByteArrayOutputStream inputRead = new ByteArrayOutputStream();
  private Path keyFile;
  private AdbEndpoint endpoint;
  private Socket socket;

  @BeforeAll
  static void createKey() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(1024);
    key = generator.generateKeyPair().getPrivate();
  }

  @BeforeEach
  void connect(@TempDir Path folder) throws IOException {
    keyFile = folder.resolve("adbkey");
    String pem = Base64.getMimeEncoder().encodeToString(key.getEncoded());
    Files.writeString(
        keyFile, "-----BEGIN PRIVATE KEY-----\n" + pem + "\n-----END PRIVATE KEY-----\n");
    endpoint = AdbEndpoint.open(new SlowReader(folder), keyFile, 0, log::add);
    socket = new Socket(InetAddress.getLoopbackAddress(), endpoint.port());
    socket.setSoTimeout(60_000);
  }

  @AfterEach
  void disconnect() throws IOException {
    inputWanted.countDown();
    socket.close();
    endpoint.close();
  }

  @Test
  void noServiceBeforeTheKeyIsProved() throws IOException {
    challenge();
    send(new AdbPacket(AdbPacket.OPEN, HOST_ID, 0, "shell:id\0".getBytes(UTF_8)));
    assertDropped("before proving its key");
  }

  @Test
  void signatureOfAnEarlierTokenIsWorthless() throws Exception {
    byte[] earlier = challenge();
    challenge();
    assertThat(answer(earlier).command()).isEqualTo(AdbPacket.AUTH);
  }

  @Test
  void keyIsReadWhenTheClientConnects() throws Exception {
    Files.delete(keyFile);
    assertThat(answer(challenge()).command()).isEqualTo(AdbPacket.AUTH);
    assertThat(log).singleElement().asString().contains(keyFile + ": No such file");
  }

  @Test
  void hugePacketIsRefusedByItsHeader() throws Exception {
    logIn();
    byte[] header = new AdbPacket(AdbPacket.WRTE, HOST_ID, 1).encode();
    ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).putInt(12, -1);
    socket.getOutputStream().write(header);
    assertDropped("a packet of 4294967295 bytes is over the limit of 262144");
  }

  @Test
  void unacknowledgedPacketsOfAClientThatHungUpAreAllDelivered() throws Exception {
    logIn();
    int id = open(HOST_ID, "exec:cat").first();
    for (String part : List.of("one ", "two ", "three")) {
      send(new AdbPacket(AdbPacket.WRTE, HOST_ID, id, part.getBytes(UTF_8)));
    }
    send(new AdbPacket(AdbPacket.CLSE, HOST_ID, id));

    assertThat(open(HOST_ID + 1, "sync:").command()).isEqualTo(AdbPacket.OKAY);
    inputWanted.countDown();
    await().untilAsserted(() -> assertThat(inputRead.toString(UTF_8)).isEqualTo("one two three"));
  }

  @Test
  void unacknowledgedPacketsHaveALimit() throws Exception {
    logIn();
    int id = open(HOST_ID, "exec:cat").first();
    AdbPacket full =
        new AdbPacket(AdbPacket.WRTE, HOST_ID, id, new byte[AdbConnection.MAX_PAYLOAD]);
    for (int sent = 0; sent < AdbStream.MAX_UNREAD_BYTES; sent += AdbConnection.MAX_PAYLOAD) {
      send(full);
    }
    assertDropped("over 32 MiB without waiting for OKAY");
  }

  @Test
  void unknownServicesAndPacketsLeaveTheConnectionUp() throws Exception {
    logIn();
    assertThat(open(HOST_ID, "jdwp:1").command()).isEqualTo(AdbPacket.CLSE);
    int id = open(HOST_ID, "sync:").first();
    send(new AdbPacket(0x12345678, HOST_ID, id));
    assertThat(open(HOST_ID + 1, "sync:").command()).isEqualTo(AdbPacket.OKAY);
  }

  private void logIn() throws Exception {
    assertThat(answer(challenge()).text()).startsWith("device::");
  }

  private byte[] challenge() throws IOException {
    send(new AdbPacket(AdbPacket.CNXN, 0x01000001, 1 << 20, "host::".getBytes(UTF_8)));
    return receive().payload();
  }

  private AdbPacket answer(byte[] token) throws Exception {
    Signature signer = Signature.getInstance("NONEwithRSA");
    signer.initSign(key);
    signer.update(HexFormat.of().parseHex("3021300906052b0e03021a05000414"));
    signer.update(token);
    send(new AdbPacket(AdbPacket.AUTH, 2, 0, signer.sign()));
    return receive();
  }

  private AdbPacket open(int hostId, String service) throws IOException {
    send(new AdbPacket(AdbPacket.OPEN, hostId, 0, (service + "\0").getBytes(UTF_8)));
    return receive();
  }

  private void assertDropped(String reason) {
    assertThatThrownBy(this::receive).isInstanceOf(IOException.class);
    assertThat(log).singleElement().asString().contains(reason);
  }

  private void send(AdbPacket packet) throws IOException {
    socket.getOutputStream().write(packet.encode());
  }

  private AdbPacket receive() throws IOException {
    return AdbPacket.read(socket.getInputStream(), AdbConnection.MAX_PAYLOAD);
  }

  /** A device whose every command reads its input, once the test lets it. */
  private final class SlowReader implements ShellHost {
    private final Path folder;

    SlowReader(Path folder) {
      this.folder = folder;
    }

    @Override
    public String serial() {
      return "sim-1";
    }

    @Override
    public Path root() {
      return folder;
    }

    @Override
    public Path historyFile() {
      return folder.resolve("history");
    }

    @Override
    public ShellSession open(UserFiles files, int uid) {
      return null;
    }

    @Override
    public LineResult run(ShellSession session, String line, ShellStreams streams)
        throws IOException, InterruptedException {
      inputWanted.await();
      streams.in().transferTo(inputRead);
      return new LineResult(0, null);
    }

    @Override
    public void endRecordingOf(ShellSession session) {}
  }
}
