package dev.bindersim.it.parsers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.bindersim.cli.internal.adb.AdbPacket;
import dev.bindersim.cli.internal.adb.SyncService;
import dev.bindersim.cli.internal.remote.Frame;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** The three layers that an adb client's bytes pass: packets, shell frames and file transfer. */
class AdbFuzzTest {
  private static final int MAX_PAYLOAD = 4096;
  private static final String SECRET = "a file of the host";
  private static Path outside;
  private static Path root;

  @BeforeAll
  static void createDevice(@TempDir Path folder) throws IOException {
    outside = folder;
    Files.writeString(folder.resolve("secret"), SECRET);
    root = Files.createDirectory(folder.resolve("device")).toRealPath();
    DeviceFiles.prepare(root);
  }

  static Stream<byte[]> packets() {
    return Stream.of(
        new AdbPacket(AdbPacket.WRTE, 1, 2, "\0\2\0\0\0ab".getBytes(ISO_8859_1)).encode());
  }

  @MethodSource("packets")
  @FuzzTest(maxDuration = "20s")
  void packet(byte[] input) throws IOException {
    try {
      AdbPacket packet = AdbPacket.read(new ByteArrayInputStream(input), MAX_PAYLOAD);
      assertThat(AdbPacket.read(new ByteArrayInputStream(packet.encode()), MAX_PAYLOAD).text())
          .isEqualTo(packet.text());
      ByteArrayOutputStream frame = new ByteArrayOutputStream();
      Frame.read(new ByteArrayInputStream(packet.payload())).writeTo(frame);
      assertThat(packet.payload()).startsWith(frame.toByteArray());
    } catch (EOFException | ProtocolException refusal) {
      // The connection ends.
    }
  }

  static Stream<byte[]> transfers() {
    return Stream.of(
            request("SEND", "/sdcard/a/b,33188")
                + request("DATA", "c")
                + "DONE\1\0\0\0"
                + request("QUIT", ""),
            request("STAT", "/sdcard")
                + request("LIST", "/data/local/tmp")
                + request("RECV", "/../secret"))
        .map(seed -> seed.getBytes(ISO_8859_1));
  }

  @MethodSource("transfers")
  @FuzzTest(maxDuration = "20s")
  void transfer(byte[] input) throws IOException {
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    try {
      new SyncService(
              new DeviceFiles(root, Uids.SHELL, "/"), new ByteArrayInputStream(input), replies)
          .serve();
    } catch (EOFException | ProtocolException refusal) {
      // The stream ends.
    }
    assertThat(replies.toString(ISO_8859_1)).doesNotContain(SECRET, root.toString());
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("secret", "device");
  }

  private static String request(String tag, String body) {
    return tag + (char) body.length() + "\0\0\0" + body;
  }
}
