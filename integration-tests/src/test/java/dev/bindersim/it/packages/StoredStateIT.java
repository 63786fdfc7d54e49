package dev.bindersim.it.packages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioReport;
import dev.bindersim.testkit.internal.scenario.ScenarioResult;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a boot makes of a folder that the first release wrote, whole or damaged. */
class StoredStateIT {
  private static final Path FORMAT_1 = Path.of("src/test/devices/format-1");
  private static final String PACKAGES = "data/system/packages.xml";
  private static final String VERSION = "data/system/format-version";
  private static final String RESTRICTIONS = "data/system/users/10/package-restrictions.xml";
  private static final String MANIFEST = "data/app/com.example.notes-1/package.xml";
  private static final String GRANTS =
      "data/misc_de/0/apexdata/com.android.permission/runtime-permissions.xml";

  private static Zygote zygote;

  @TempDir Path root;

  @BeforeAll
  static void startZygote() {
    zygote = Zygote.start(ZygoteOptions.defaults());
  }

  @AfterAll
  static void stopZygote() {
    zygote.close();
  }

  @BeforeEach
  void copyFolder() throws IOException {
    Path stored = FORMAT_1.resolve("root");
    for (Map.Entry<Path, String> file : contents(stored).entrySet()) {
      Path copy = root.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, file.getValue(), ISO_8859_1);
    }
  }

  @Test
  void folderOfFormatOneOpensWhole() {
    CommandTable commands = StandardCommands.table();
    ScenarioResult result =
        new ScenarioRunner(zygote, options(), commands)
            .run(
                ScenarioRunner.load(FORMAT_1.resolve("opens.sim"), commands),
                ScenarioListener.NONE);
    assertThat(result.passed())
        .withFailMessage(() -> ScenarioReport.describe(result, Palette.PLAIN))
        .isTrue();
  }

  /** The last file that a boot reads, so every other service has had its chance to write. */
  @Test
  void damagedUriGrantsStopTheBoot() throws IOException {
    damagedFileStopsTheBoot("data/system/urigrants.xml");
  }

  @Tag("ci")
  @ParameterizedTest
  @ValueSource(
      strings = {
        PACKAGES,
        GRANTS,
        RESTRICTIONS,
        MANIFEST,
        "data/system/appops.xml",
        "data/system/users/userlist.xml",
        "system/etc/permissions/platform.xml"
      })
  void damagedFileStopsTheBoot(String name) throws IOException {
    String text = Files.readString(root.resolve(name));
    Files.writeString(root.resolve(name), text.substring(0, text.length() / 2));
    assertBootFails(name, "left untouched");
  }

  @Tag("ci")
  @ParameterizedTest
  @ValueSource(strings = {VERSION, PACKAGES, GRANTS, RESTRICTIONS, MANIFEST})
  void missingFileStopsTheBoot(String name) throws IOException {
    Files.delete(root.resolve(name));
    assertBootFails(name, "it is missing");
  }

  @Tag("ci")
  @ParameterizedTest
  @CsvSource({
    VERSION + ", 1, 2",
    PACKAGES + ", databaseVersion=\"3\", databaseVersion=\"4\"",
    GRANTS + ", version=\"10\", version=\"11\"",
    "data/system/appops.xml, v=\"1\", v=\"2\""
  })
  void newerFileStopsTheBoot(String name, String current, String newer) throws IOException {
    Path file = root.resolve(name);
    Files.writeString(file, Files.readString(file).replace(current, newer));
    assertBootFails(name, "newer");
  }

  private DeviceOptions options() {
    return DeviceOptions.defaults().withRoot(root);
  }

  private void assertBootFails(String name, String problem) throws IOException {
    Map<Path, String> before = contents(root);
    assertThatThrownBy(() -> RunningDevice.boot(zygote, options()).close())
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(name, problem);
    assertThat(contents(root)).isEqualTo(before);
  }

  /** The text has a character for each byte, so binary files stay whole. */
  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}
