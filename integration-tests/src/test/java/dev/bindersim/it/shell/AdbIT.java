package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bindersim.it.shell.Workspace.Ran;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real adb client against a device of a cluster. */
@Tag("ci")
class AdbIT {
  private static Workspace workspace;
  private static AdbServer adb;
  private static String address;

  @BeforeAll
  static void connect(@TempDir Path folder) throws Exception {
    workspace = new Workspace(folder);
    // The device starts before the user has a key, which is read only when a client connects.
    address = workspace.bindersim("up", "--adb").output().strip().split(" ")[2];
    adb = new AdbServer(workspace, folder);
    assertThat(adb.run("connect", address).output()).isEqualTo("connected to " + address + "\n");
  }

  @AfterAll
  static void stop() throws Exception {
    if (adb != null) {
      adb.close();
    }
    if (workspace != null) {
      workspace.bindersim("down").output();
      workspace.close();
    }
  }

  @Test
  void deviceIsListed() throws Exception {
    assertThat(address).startsWith("127.0.0.1:");
    assertThat(adb.run("devices", "-l").output())
        .containsPattern(address + " +device product:bindersim");
  }

  @Test
  void shellCarriesStatusStreamsAndInput() throws Exception {
    assertThat(adb.run("shell", "echo out; echo err >&2; exit 7"))
        .isEqualTo(new Ran(7, "out\n", "err\n"));
    assertThat(adb.run("shell", "nosuch").status()).isEqualTo(127);
    assertThat(adb.run("exec-out", "getprop", "ro.build.version.sdk").output()).isEqualTo("33\n");
    String large = "a line of input\n".repeat(100_000);
    assertThat(workspace.run(adb.process("shell", "cat"), large).output()).isEqualTo(large);
    assertThat(workspace.run(adb.process("shell"), "A=1\necho $A\nexit 3\n"))
        .isEqualTo(new Ran(3, "1\n", ""));
  }

  @Test
  void interactiveShellEditsLines() throws Exception {
    try (Conversation shell = new Conversation(adb.process("shell", "-tt"))) {
      shell.expect("sim-1:/ $ ");
      shell.type("whoa\t\r");
      shell.expect("shell\r\n");
      shell.type("exit 5\r");
      assertThat(shell.awaitExit()).isEqualTo(5);
    }
  }

  @Test
  void installQueryKillAndReadTheLog() throws Exception {
    workspace.write("notes.apk", Project.NOTES);
    workspace.write("reader.apk", Project.READER);
    assertThat(adb.run("install", "-r", "notes.apk").output()).contains("Success");
    assertThat(adb.run("install", "--no-streaming", "reader.apk").output()).contains("Success");
    assertThat(adb.run("install-multiple", "reader.apk").output()).contains("Success");
    assertThat(adb.run("shell", "content query --uri content://notes/items").output())
        .isEqualTo("Row: 0 uri=content://notes/items, caller=com.android.shell\n");
    adb.run("shell", "as com.example.reader content query --uri content://notes/a --hold c")
        .output();

    try (Conversation logcat = new Conversation(adb.process("logcat", "-v", "brief"))) {
      logcat.expect("beginning of main");
      long pid = Long.parseLong(adb.run("shell", "pidof", "com.example.notes").output().strip());
      ProcessHandle.of(pid).orElseThrow().destroyForcibly();
      logcat.expect("depends on provider com.example.notes/.Notes");
    }

    assertThat(
            adb.run("logcat", "-d", "-v", "tag", "-e", "depends on", "ActivityManager:I", "*:S")
                .output())
        .containsPattern("(?m)^I/ActivityManager: Killing \\d+:com.example.reader/");
    assertThat(adb.run("uninstall", "com.example.reader").output()).isEqualTo("Success\n");
    workspace.write("broken.apk", "not a package");
    assertThat(adb.run("install", "broken.apk").err()).contains("Failure [INSTALL_PARSE_FAILED");
  }

  @Test
  void pushAndPullKeepFilesAndFolders() throws Exception {
    byte[] content = new byte[700_000];
    new Random(1).nextBytes(content);
    workspace.write("tree/deep/empty", "");
    Files.write(workspace.resolve("tree/a, b"), content);

    adb.run("push", "tree", "/sdcard/new/tree").output();
    adb.run("pull", "/storage/emulated/0/new/tree", "copy").output();

    assertThat(workspace.resolve("copy/a, b")).hasBinaryContent(content);
    assertThat(workspace.resolve("copy/deep/empty")).isEmptyFile();
  }

  @Test
  void clientThatHangsUpAheadOfItsDataLosesNoneAndLeavesOthersConnected() throws Exception {
    String lines = "a line of input\n".repeat(100_000);
    try (Conversation other = new Conversation(adb.process("shell", "cat"))) {
      other.type("before\n");
      other.expect("before");

      // exec-in returns once its socket has taken the data, which the sleep leaves waiting.
      workspace.run(adb.process("exec-in", "sleep 1; cat >/data/local/tmp/in"), lines).output();

      await()
          .atMost(Workspace.PATIENCE)
          .until(() -> adb.run("shell", "wc -l </data/local/tmp/in").out().equals("100000\n"));
      other.type("after\n");
      other.expect("after");
    }
  }

  @Test
  void noPathReachesOutsideTheDevice() throws Exception {
    String outside = workspace.resolve("notes.xml").toString();
    String climbing = "/data/local/tmp" + "/..".repeat(20) + outside;
    for (String path : new String[] {outside, climbing}) {
      assertThat(adb.run("pull", path, "stolen").status()).isNotZero();
      assertThat(adb.run("push", "reader.xml", path).status()).isNotZero();
      for (String command :
          new String[] {"cat ", "cat <", "su 0 cat ", "pm install ", "cmd package install "}) {
        assertThat(adb.run("shell", command + path).err()).contains("No such file or directory");
      }
      assertThat(adb.run("shell", "pm install -S 0 --res=" + path).err()).contains("No such file");
      assertThat(adb.run("shell", "su 0 record -f " + path).status()).isNotZero();
    }
    assertThat(workspace.resolve("stolen")).doesNotExist();
    assertThat(workspace.resolve("notes.xml")).hasContent(Project.NOTES);
  }

  @Test
  void rebootRestartsSystemServer() throws Exception {
    String before = adb.run("shell", "pidof system_server").output();
    adb.run("reboot").output();
    adb.run("wait-for-device").output();
    assertThat(adb.run("shell", "pidof system_server").output())
        .matches("\\d+\n")
        .isNotEqualTo(before);
  }

  @Test
  void clientWithAnotherKeyStaysUnauthorized() throws Exception {
    try (AdbServer stranger = new AdbServer(workspace, workspace.resolve("stranger"))) {
      assertThat(stranger.run("connect", address).out()).contains("failed to authenticate");
      await()
          .atMost(Workspace.PATIENCE)
          .until(() -> stranger.run("devices").out().contains(address + "\tunauthorized"));
      Ran ran = stranger.run("shell", "id");
      assertThat(ran.out()).isEmpty();
      assertThat(ran.err()).contains("unauthorized");
    }
  }
}
