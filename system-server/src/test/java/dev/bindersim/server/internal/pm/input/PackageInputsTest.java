package dev.bindersim.server.internal.pm.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.TableFormat;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageInputsTest {
  private static final String MANIFEST = "AndroidManifest.xml";
  private static final String XML =
      "<manifest xmlns:android='http://schemas.android.com/apk/res/android' package='a.lib'><uses-sdk android:minSdkVersion='14'/><application android:label='@string/name'/></manifest>";
  private static final String VALUES =
      "<resources><string name='name'>Library</string></resources>";

  @TempDir Path folder;
  private Path installed;

  @BeforeEach
  void makeFolder() throws IOException {
    installed = Files.createDirectories(folder.resolve("data/package"));
  }

  @Test
  void anAarGetsItsCodeResourcesAssetsAndRClass() throws Exception {
    byte[] jar = zip(Map.of("a/B.class", bytes("")));
    PackageInput input =
        read(
            zip(
                Map.of(
                    MANIFEST,
                    bytes(XML),
                    "classes.jar",
                    jar,
                    "libs/more.jar",
                    jar,
                    "R.txt",
                    bytes("int string name 0x0\r\n"),
                    "res/values/v.xml",
                    bytes(VALUES),
                    "assets/db/seed",
                    bytes("rows"))));

    assertThat(attribute(input, "application", "label")).isEqualTo("Library");
    assertThat(attribute(input, "uses-sdk", "targetSdkVersion")).isEqualTo("33");
    assertThat(input.classPath())
        .map(entry -> Path.of(entry).getFileName().toString())
        .containsExactly("R.jar", "classes.jar", "more.jar");
    ResourceTable table = TableFormat.read(installed.resolve(input.resources().get(0)));
    assertThat(table.files().get("assets/db/seed").open(installed)).hasContent("rows");
    try (URLClassLoader generated =
        new URLClassLoader(new URL[] {installed.resolve("R.jar").toUri().toURL()})) {
      assertThat(generated.loadClass("a.lib.R$string").getField("name").getInt(null))
          .isNotZero()
          .isEqualTo(table.identifier("string", "name"));
    }
  }

  @Test
  void aJarOrFolderWithAManifestBringsItsClasses() throws Exception {
    Map<String, byte[]> project =
        Map.of(MANIFEST, bytes(XML), "a/B.class", bytes(""), "res/values/v.xml", bytes(VALUES));
    PackageInput jar = read(zip(project));
    for (Map.Entry<String, byte[]> file : project.entrySet()) {
      Path target = folder.resolve("project").resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
    PackageInput unpacked =
        PackageInputs.read(
            InputRequest.of(folder.resolve("project")),
            Files.createDirectory(folder.resolve("second")));

    assertThat(List.of(jar, unpacked))
        .allSatisfy(
            input -> {
              assertThat(input.classPath()).hasSize(2);
              assertThat(attribute(input, "application", "label")).isEqualTo("Library");
            });
  }

  @Test
  void aForeignFileIsCalledWhatItIs() throws IOException {
    assertRefused(bytes("dex\n035"), "input is a dex file");
    assertRefused(HexFormat.of().parseHex("cafebabe0000"), "input is a class file");
    assertRefused(
        HexFormat.of().parseHex("030008001000"), "input is a compiled manifest by itself");
    assertRefused(zip(Map.of("BundleConfig.pb", bytes(""))), "input is an app bundle");
    assertRefused(zip(Map.of("base.apk", bytes(""))), "input is an archive of APKs");
    assertRefused(
        zip(Map.of("notes.txt", bytes(""))), "input is an archive without an AndroidManifest.xml");
    assertRefused(
        zip(Map.of(MANIFEST, bytes(XML), "classes.jar", bytes("text"))),
        "The classes.jar of input is a truncated or damaged archive");
    assertRefused(
        zip(Map.of(MANIFEST, HexFormat.of().parseHex("03000800ff000000"))),
        "Cannot read the AndroidManifest.xml of input: it is truncated");
  }

  @Test
  void anArchiveThatIsCutAnywhereIsCalledTruncated() throws IOException {
    byte[] whole = zip(Map.of(MANIFEST, bytes(XML)));
    for (int length = 2; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "input is a truncated or damaged archive");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"res/../../../escaped", "assets/..\\..\\escaped", "/escaped"})
  void noEntryLeavesItsFolder(String name) throws IOException {
    assertRefused(
        zip(Map.of(MANIFEST, bytes(XML), name, bytes("x"))),
        "has an entry that leads out of its folder");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.toString().endsWith("escaped"));
    }
  }

  @Test
  void noEntryExpandsWithoutBound() throws IOException {
    byte[] bomb = zip(Map.of(MANIFEST, bytes(XML), "assets/zeros", new byte[65 << 20]));
    assertRefused(bomb, "expands too far, at its entry assets/zeros");

    // The directory's record has the size 22 bytes before the name.
    int name = new String(bomb, ISO_8859_1).lastIndexOf("assets/zeros");
    ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 100);
    assertRefused(bomb, "it expands beyond its stated size");
  }

  private void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InstallException.class)
        .hasMessageContaining(cause);
  }

  private PackageInput read(byte[] file) throws IOException, InstallException {
    HostFiles.deleteTree(installed);
    return PackageInputs.read(
        InputRequest.of(Files.write(folder.resolve("input"), file)),
        Files.createDirectory(installed));
  }

  private static String attribute(PackageInput input, String element, String name) {
    return input.manifest().children().stream()
        .filter(child -> child.name().equals(element))
        .findFirst()
        .orElseThrow()
        .attributes()
        .get(name)
        .text();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
