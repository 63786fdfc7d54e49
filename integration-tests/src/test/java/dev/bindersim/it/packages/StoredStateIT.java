package dev.bindersim.it.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a boot finds after system_server was killed, or after its files were damaged. */
class StoredStateIT {
  private static final String APP = "com.example.app";
  private static final String PACKAGES = "data/system/packages.xml";
  private static final String GRANTS =
      "data/misc_de/0/apexdata/com.android.permission/runtime-permissions.xml";
  private static final String RESTRICTIONS = "data/system/users/0/package-restrictions.xml";

  private static Zygote zygote;

  @TempDir Path folder;
  private Path root;
  private String manifest;

  @BeforeAll
  static void startZygote() {
    zygote = Zygote.start(ZygoteOptions.defaults());
  }

  @AfterAll
  static void stopZygote() {
    zygote.close();
  }

  @BeforeEach
  void writeManifest() throws IOException {
    root = Files.createDirectory(folder.resolve("device"));
    manifest =
        Files.writeString(
                folder.resolve("app.xml"),
                """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
          <permission android:name=".READ" android:protectionLevel="dangerous"/>
          <uses-permission android:name="com.example.app.READ"/>
          <application/>
        </manifest>""")
            .toString();
  }

  private RunningDevice boot() {
    return RunningDevice.boot(zygote, DeviceOptions.defaults().withRoot(root));
  }

  private static String run(RunningDevice device, String... argv) {
    return device.run(device.systemServer(), List.of(argv), 2000).text().strip();
  }

  /** Installs and uninstalls by turns, and is killed one file operation later each time. */
  @Test
  void sigkillAtEveryStepOfAWriteLeavesTheOldStateOrTheNew() throws IOException {
    List<Boolean> tookEffect = new ArrayList<>();
    Boolean before = null;
    for (int step = 1; ; step++) {
      try (RunningDevice device = boot()) {
        boolean installed = installedInEveryRespectOrNone(device);
        if (before != null) {
          tookEffect.add(installed != before);
        }
        before = installed;
        device.faults().arm("system_server", "write:" + step, "kill", 1, false);
        device.settle();
        if (survives(
            device,
            installed
                ? new String[] {"pm", "uninstall", APP}
                : new String[] {"pm", "install", "-g", manifest})) {
          break;
        }
      }
    }
    assertThat(tookEffect).hasSizeGreaterThanOrEqualTo(10).startsWith(false).endsWith(true);
  }

  private static boolean survives(RunningDevice device, String[] command) {
    try {
      assertThat(run(device, command)).isEqualTo("Success");
      return true;
    } catch (DeviceException died) {
      assertThat(died).hasMessageContaining("system_server");
      return false;
    }
  }

  private boolean installedInEveryRespectOrNone(RunningDevice device) throws IOException {
    Map<String, Boolean> signs = new LinkedHashMap<>();
    signs.put("listed", run(device, "pm", "list", "packages").contains(APP));
    signs.put("granted", run(device, "dumpsys", "package", APP).contains("READ: granted=true"));
    signs.put("code", Files.exists(root.resolve("data/app/" + APP + "-1")));
    for (String file : List.of(PACKAGES, GRANTS, RESTRICTIONS, "data/system/packages.list")) {
      signs.put(file, Files.readString(root.resolve(file)).contains(APP));
    }
    assertThat(Set.copyOf(signs.values())).as("%s", signs).hasSize(1);
    return signs.containsValue(true);
  }

  @Test
  void damagedOrMissingFileStopsTheBootAndNothingIsWritten() throws IOException {
    try (RunningDevice device = boot()) {
      assertThat(run(device, "pm", "install", manifest)).isEqualTo("Success");
    }
    Map<Path, String> intact = contents();
    for (String name : List.of(PACKAGES, GRANTS)) {
      Path file = root.resolve(name);
      String text = Files.readString(file);
      Files.writeString(file, text.substring(0, text.length() / 2));
      assertBootFailsNaming(name);
      Files.writeString(file, text);
    }
    Path aside = Files.move(root.resolve(PACKAGES), folder.resolve("aside"));
    assertBootFailsNaming(PACKAGES);
    Files.move(aside, root.resolve(PACKAGES));
    assertThat(contents()).isEqualTo(intact);
  }

  private void assertBootFailsNaming(String name) throws IOException {
    Map<Path, String> before = contents();
    assertThatThrownBy(this::boot).isInstanceOf(DeviceException.class).hasMessageContaining(name);
    assertThat(contents()).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root.resolve("data"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }
}
