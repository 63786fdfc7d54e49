package dev.bindersim.it.parsers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.bindersim.server.internal.pm.apk.Apk;
import dev.bindersim.server.internal.pm.apk.Archive;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The APK Signing Block. Its seeds are blocks that apksigner made for another archive. */
class SigningBlockFuzzTest {
  private static final byte[] MAGIC = "APK Sig Block 42".getBytes(US_ASCII);

  /** From the end of an archive without a comment, to where it says its directory starts. */
  private static final int DIRECTORY_FIELD = 6;

  private static byte[] unsigned;
  private static Path file;

  @BeforeAll
  static void createArchive(@TempDir Path folder) throws IOException {
    file = folder.resolve("app.apk");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(Apk.MANIFEST));
    }
    unsigned = bytes.toByteArray();
  }

  /** No block that was not made for this archive gives it a signer. */
  @FuzzTest(maxDuration = "20s")
  void block(byte[] pairs) throws IOException {
    Files.write(file, withBlock(pairs));
    try (Archive archive = Archive.open(file, "app.apk")) {
      assertThat(new Apk(archive).signers()).isNull();
    } catch (InstallException refusal) {
      assertThat(refusal.code()).isEqualTo(InstallCode.INSTALL_PARSE_FAILED_NO_CERTIFICATES);
    }
  }

  private static byte[] withBlock(byte[] pairs) {
    int directory =
        ByteBuffer.wrap(unsigned)
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt(unsigned.length - DIRECTORY_FIELD);
    int size = pairs.length + Long.BYTES + MAGIC.length;
    ByteBuffer apk =
        ByteBuffer.allocate(unsigned.length + Long.BYTES + size).order(ByteOrder.LITTLE_ENDIAN);
    apk.put(unsigned, 0, directory).putLong(size).put(pairs).putLong(size).put(MAGIC);
    int movedDirectory = apk.position();
    apk.put(unsigned, directory, unsigned.length - directory);
    return apk.putInt(apk.capacity() - DIRECTORY_FIELD, movedDirectory).array();
  }
}
