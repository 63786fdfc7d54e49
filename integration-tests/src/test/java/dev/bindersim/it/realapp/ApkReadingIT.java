package dev.bindersim.it.realapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.server.internal.pm.input.InputRequest;
import dev.bindersim.server.internal.pm.input.PackageInput;
import dev.bindersim.server.internal.pm.input.PackageInputs;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One real APK, signed anew in each scheme, and damaged in many ways. */
@Tag("ci")
class ApkReadingIT {
  private static final Path ORIGINAL =
      BuildTools.apk("appium-uiautomator2-server-debug-androidTest.apk");
  private static final String PASSWORD = "password";

  @TempDir static Path folder;

  @BeforeAll
  static void makeKeys() {
    for (String algorithm : List.of("RSA", "EC")) {
      BuildTools.run(
          "keytool",
          "-genkeypair",
          "-keystore",
          folder.resolve(algorithm),
          "-storepass",
          PASSWORD,
          "-keyalg",
          algorithm,
          "-dname",
          "CN=" + algorithm);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, RSA", "2, RSA", "3, EC"})
  void findsTheSignerAndNoticesAChange(int scheme, String key) throws Exception {
    Path signed =
        sign(
            key,
            "--v1-signing-enabled",
            scheme == 1,
            "--v2-signing-enabled",
            scheme == 2,
            "--v3-signing-enabled",
            scheme == 3);
    Signers signers = read(signed).signers();
    assertThat(signers.schemeVersion()).isEqualTo(scheme);
    assertThat(signers.certificates()).containsExactly(certificate(key));

    Path changed =
        scheme == 1
            ? rewritten(signed, "classes.dex", dex -> dex[dex.length - 1]++)
            : withByteFlipped(signed);
    assertThatThrownBy(() -> read(changed))
        .isInstanceOf(InstallException.class)
        .hasMessageContaining("Failed to collect certificates");
  }

  @Test
  void keepsARotatedKeyAsAnAncestor() throws Exception {
    Path lineage = folder.resolve("lineage");
    BuildTools.run(
        "apksigner",
        "rotate",
        "--out",
        lineage,
        "--old-signer",
        "--ks",
        folder.resolve("RSA"),
        "--ks-pass",
        "pass:" + PASSWORD,
        "--new-signer",
        "--ks",
        folder.resolve("EC"),
        "--ks-pass",
        "pass:" + PASSWORD);
    Signers signers =
        read(sign(
                "RSA",
                "--next-signer",
                "--ks",
                folder.resolve("EC"),
                "--ks-pass",
                "pass:" + PASSWORD,
                "--lineage",
                lineage))
            .signers();
    assertThat(signers.certificates()).containsExactly(certificate("EC"));
    assertThat(signers.ancestors())
        .extracting(Signers.Ancestor::certificate)
        .containsExactly(certificate("RSA"));
  }

  @Test
  void refusesAnApkWhoseNewerSignatureWasStripped() throws Exception {
    Path stripped = rewritten(sign("RSA", "--v1-signing-enabled", true), "classes.dex", dex -> {});
    assertThatThrownBy(() -> read(stripped))
        .isInstanceOf(InstallException.class)
        .hasMessageContaining("was stripped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AndroidManifest.xml", "resources.arsc"})
  void damageGivesAFailureAndNeverAnotherException(String entry) throws IOException {
    Path small = folder.resolve("small.apk");
    try (ZipFile source = new ZipFile(BuildTools.apk("settings_apk-debug.apk").toFile())) {
      write(
          source,
          small,
          name -> name.equals(entry) || name.equals("AndroidManifest.xml"),
          "",
          bytes -> {});
    }
    int refused = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Path damaged =
          rewritten(
              small,
              entry,
              bytes ->
                  random
                      .ints(8, 0, Math.min(bytes.length, 1 << random.nextInt(6, 20)))
                      .forEach(at -> bytes[at] = (byte) random.nextInt()));
      try {
        read(damaged);
      } catch (InstallException e) {
        assertThat(e.getMessage())
            .contains(damaged.getFileName().toString())
            .doesNotContain("Exception");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  private static Path sign(String key, Object... options) throws IOException {
    Path signed = Files.createTempFile(folder, "signed", ".apk");
    BuildTools.run(
        Stream.of(
                List.of(
                    "apksigner",
                    "sign",
                    "--out",
                    signed,
                    "--ks",
                    folder.resolve(key),
                    "--ks-pass",
                    "pass:" + PASSWORD),
                List.of(options),
                List.of(ORIGINAL))
            .flatMap(List::stream)
            .toArray());
    return signed;
  }

  private static String certificate(String key) throws Exception {
    return HexFormat.of()
        .formatHex(
            KeyStore.getInstance(folder.resolve(key).toFile(), PASSWORD.toCharArray())
                .getCertificate("mykey")
                .getEncoded());
  }

  /** Changes the time in the first entry's header, which only a v2 or v3 signature covers. */
  private static Path withByteFlipped(Path apk) throws IOException {
    byte[] bytes = Files.readAllBytes(apk);
    bytes[10]++;
    return Files.write(folder.resolve("flipped.apk"), bytes);
  }

  /** Packs the entries anew, which drops the signing block. */
  private static Path rewritten(Path apk, String entry, Consumer<byte[]> change)
      throws IOException {
    Path copy = folder.resolve("rewritten.apk");
    try (ZipFile source = new ZipFile(apk.toFile())) {
      write(source, copy, name -> true, entry, change);
    }
    return copy;
  }

  private static void write(
      ZipFile source, Path copy, Predicate<String> kept, String changed, Consumer<byte[]> change)
      throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      out.setLevel(0);
      for (ZipEntry entry : source.stream().filter(each -> kept.test(each.getName())).toList()) {
        byte[] bytes = source.getInputStream(entry).readAllBytes();
        if (entry.getName().equals(changed)) {
          change.accept(bytes);
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(bytes);
      }
    }
  }

  private static PackageInput read(Path apk) throws IOException, InstallException {
    Path installed = Files.createTempDirectory(folder, "package");
    try {
      return PackageInputs.read(InputRequest.of(apk), installed);
    } finally {
      HostFiles.deleteTree(installed);
    }
  }
}
