package dev.bindersim.it.packages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills system_server with SIGKILL after the first file operation of a command, then after the
 * second, and so on until the command ends. Each next boot must have the state from before the
 * command or that from after it.
 */
class KilledWhileWritingIT {
  private static final String APP = "com.example.app";
  private static final String INSTALL = "pm install -g 1.xml";
  private static final String UNINSTALL = "pm uninstall " + APP;
  private static final String GRANT = "pm grant " + APP + " com.example.app.READ1";
  private static final String REVOKE = "pm revoke " + APP + " com.example.app.READ1";
  private static final String SET_OP = "appops set " + APP + " VIBRATE ignore";
  private static final String WRITE_OPS = "appops write-settings";

  private static Zygote zygote;

  @TempDir Path folder;
  private Path root;

  @BeforeAll
  static void startZygote() {
    zygote = Zygote.start(ZygoteOptions.defaults());
  }

  @AfterAll
  static void stopZygote() {
    zygote.close();
  }

  @BeforeEach
  void writeManifests() throws IOException {
    root = Files.createDirectory(folder.resolve("device"));
    for (String version : List.of("1", "2")) {
      Files.writeString(
          folder.resolve(version + ".xml"),
          """
          <manifest xmlns:android="http://schemas.android.com/apk/res/android"
              package="com.example.app" android:versionCode="#">
            <permission android:name=".READ#" android:protectionLevel="dangerous"/>
            <uses-permission android:name="com.example.app.READ#"/>
            <application/>
          </manifest>"""
              .replace("#", version));
    }
  }

  @Test
  void install() throws IOException {
    assertThat(killAtEachStep(List.of(), INSTALL, List.of(UNINSTALL))).isGreaterThan(10);
  }

  @Test
  @Tag("ci")
  void uninstall() throws IOException {
    List<String> install = List.of(INSTALL, SET_OP, WRITE_OPS);
    assertThat(killAtEachStep(install, UNINSTALL, install)).isGreaterThan(10);
  }

  @Test
  @Tag("ci")
  void update() throws IOException {
    List<String> downgrade = List.of("pm install -d -g 1.xml");
    assertThat(killAtEachStep(downgrade, "pm install -g 2.xml", downgrade)).isGreaterThan(10);
  }

  @Test
  @Tag("ci")
  void removalOfAUser() throws IOException {
    List<String> create = List.of("pm create-user Second", INSTALL);
    assertThat(killAtEachStep(create, "pm remove-user 10", create)).isGreaterThan(10);
  }

  @Test
  @Tag("ci")
  void revoke() throws IOException {
    assertThat(killAtEachStep(List.of(INSTALL), REVOKE, List.of(GRANT))).isGreaterThan(1);
  }

  /** Returns the number of kills. {@code undo} leads from the new state back to the old. */
  private int killAtEachStep(List<String> setUp, String command, List<String> undo)
      throws IOException {
    List<String> before;
    List<String> after;
    try (RunningDevice device = boot()) {
      setUp.forEach(line -> succeed(device, line));
      before = state(device);
      succeed(device, command);
      after = state(device);
    }
    assertThat(after).isNotEqualTo(before);

    List<Boolean> tookEffect = new ArrayList<>();
    for (int step = 1; ; step++) {
      try (RunningDevice device = boot()) {
        List<String> found = state(device);
        assertThat(found).as("after a kill at step %d", step - 1).isIn(before, after);
        if (step > 1) {
          tookEffect.add(found.equals(after));
        }
        if (found.equals(after)) {
          undo.forEach(line -> succeed(device, line));
        }
        device.faults().arm("system_server", "write:" + step, "kill", 1, false);
        device.settle();
        if (survives(device, command)) {
          break;
        }
      }
    }
    assertThat(tookEffect).startsWith(false).endsWith(true).isSorted();
    return tookEffect.size();
  }

  /** What the services answer and the files say about the app, less ids and times. */
  private List<String> state(RunningDevice device) throws IOException {
    List<String> facts = new ArrayList<>();
    facts.add(run(device, "pm list packages -u --show-versioncode " + APP).text());
    facts.add(run(device, "pm list users").text());
    facts.add(run(device, "appops get " + APP).text());
    run(device, "dumpsys package " + APP)
        .text()
        .lines()
        .filter(line -> line.contains(APP + ".READ"))
        .forEach(facts::add);
    try (Stream<Path> files = Files.walk(root.resolve("data"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        long mentions =
            Files.readString(file, ISO_8859_1)
                .lines()
                .filter(KilledWhileWritingIT::isAboutTheApp)
                .count();
        if (mentions > 0) {
          facts.add(file.getFileName() + " names the app on " + mentions + " lines");
        }
      }
    }
    return facts;
  }

  /** A boot adds an entry for each permission that is not granted, which is the same as none. */
  private static boolean isAboutTheApp(String line) {
    return line.contains(APP) && !line.contains("granted=\"false\" flags=\"0\"");
  }

  private RunningDevice boot() {
    return RunningDevice.boot(zygote, DeviceOptions.defaults().withRoot(root));
  }

  private PendingCommand run(RunningDevice device, String line) {
    List<String> words =
        Stream.of(line.split(" "))
            .map(word -> word.endsWith(".xml") ? folder.resolve(word).toString() : word)
            .toList();
    return device.run(device.systemServer(), words, 2000);
  }

  private void succeed(RunningDevice device, String line) {
    assertThat(run(device, line).text()).matches("(?s)|Success.*|Current settings written.*");
  }

  private boolean survives(RunningDevice device, String line) {
    try {
      succeed(device, line);
      return true;
    } catch (DeviceException died) {
      assertThat(died).hasMessageContaining("system_server");
      return false;
    }
  }
}
