package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bindersim.it.shell.Workspace.Ran;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("ci")
class ClusterIT {
  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
  }

  @AfterEach
  void stopCluster() throws Exception {
    workspace.bindersim("down").output();
    workspace.close();
  }

  @Test
  void devicesAreIndependentKeepTheirDataAndComeBackAfterAnyDeath() throws Exception {
    assertThat(workspace.bindersim("shell", "procs").err()).contains("bindersim up");
    assertThat(workspace.bindersim("up", "--devices", "2").output())
        .isEqualTo("sim-1 device\nsim-2 device\n");
    for (Path folder : List.of(workspace.home().resolve("devices"), socket().getParent())) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
          .isEqualTo("rwx------");
    }
    assertThat(workspace.bindersim("shell", "procs").status()).isEqualTo(2);
    assertThat(shell("sim-1", "pm install notes.xml").output()).isEqualTo("Success\n");
    String query = "as com.example.reader content query --uri content://notes/a";
    assertThat(shell("sim-1", "pm install reader.xml; " + query).output()).contains("Row: 0");
    // The reference goes after a delay, which only the real clock ends without a `sleep`.
    await().atMost(Workspace.PATIENCE).until(() -> shell("sim-1", "refs").output().isEmpty());
    long first = Long.parseLong(shell("sim-1", "pidof system_server").output().strip());
    String second = shell("sim-2", "pm list packages -3; pidof system_server").output();
    assertThat(second).matches("\\d+\n");

    ProcessHandle.of(first).orElseThrow().destroyForcibly();
    await()
        .atMost(Workspace.PATIENCE)
        .until(() -> workspace.bindersim("devices").output().equals("sim-1 dead\nsim-2 device\n"));
    assertThat(shell("sim-1", "procs").err()).contains("the device is dead", "system_server");
    assertThat(workspace.bindersim("up").output()).isEqualTo("sim-1 device\nsim-2 device\n");
    assertThat(shell("sim-2", "pidof system_server").output()).isEqualTo(second);

    // A killed cluster leaves its lock file and its address behind.
    List<ProcessHandle> orphans = cluster().descendants().toList();
    cluster().destroyForcibly();
    await()
        .atMost(Workspace.PATIENCE)
        .until(() -> orphans.stream().noneMatch(Workspace::isRunning));
    assertThat(workspace.bindersim("devices").output()).isEmpty();
    try (Conversation rival = new Conversation(workspace.process(Workspace.command("up")))) {
      assertThat(workspace.bindersim("up").output()).isEqualTo("sim-1 device\n");
      assertThat(rival.awaitExit()).isZero();
    }
    assertThat(shell("sim-1", "pm list packages -3").output())
        .contains("package:com.example.notes\n", "package:com.example.reader\n");

    Path socket = socket();
    List<ProcessHandle> children = cluster().descendants().toList();
    workspace.bindersim("down", "--wipe").output();
    assertThat(children).isNotEmpty().noneMatch(Workspace::isRunning);
    assertThat(socket).doesNotExist();
    assertThat(workspace.home().resolve("devices")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX) // For the options of script(1), which gives the shell a terminal.
  void interactiveShellCompletesRemembersAndRecords() throws Exception {
    workspace.write("bindersim-home/cluster/address", "left by a power cut\0");
    workspace.bindersim("up").output();
    assertThat(workspace.bindersim("shell", "echo", "a  b", "$?").output()).isEqualTo("a  b $?\n");
    assertThat(workspace.bindersim("shell", "pm", "clear", "com.example.none").status())
        .isEqualTo(1);
    assertThat(workspace.bindersim("shell", "porcs").status()).isEqualTo(2);
    Files.createDirectory(workspace.resolve("saved"));

    ProcessBuilder onTerminal =
        workspace.process(
            List.of("script", "-qec", Word.join(Workspace.command("shell")), "/dev/null"));
    onTerminal.environment().put("TERM", "xterm");
    try (Conversation shell = new Conversation(onTerminal)) {
      enter(shell, "rec\tsaved/session.sim", "Recording to");
      enter(shell, "pm install not\t", "Success");
      enter(shell, "as com.example.n\tcontent gett\t--uri content://n\t/a", "Result: vnd.android");
      enter(shell, "logcat | grep beginning", "beginning of main");
      shell.type("\003");
      enter(shell, "su", "sim-1:/ # ");
      shell.type("exit\r");
      enter(shell, "echo one$?", "one0");
      enter(shell, "\020", "one0");
      shell.expect("sim-1:/ $ ");
      shell.type("\004");
      assertThat(shell.awaitExit()).isZero();
      assertThat(shell.everything())
          .as("questions to the terminal")
          .doesNotContain("$p", "\033[6n", "\033[c");
    }

    assertThat(workspace.home().resolve("cluster/history")).content().contains("echo one");
    assertThat(workspace.resolve("saved/session.sim"))
        .content()
        .contains(
            "$ pm install ../notes.xml\nSuccess\n", "gettype --uri content://notes/a\nResult: ")
        .doesNotContain("logcat");
    assertThat(workspace.bindersim("run", "saved").output()).endsWith("1 passed, 0 failed\n");
  }

  private static void enter(Conversation shell, String keys, String answer) throws IOException {
    shell.expect("sim-1:/ $ ");
    shell.type(keys + "\r");
    shell.expect(answer);
  }

  private Ran shell(String serial, String line) throws Exception {
    return workspace.bindersim("-s", serial, "shell", line);
  }

  private ProcessHandle cluster() throws IOException {
    return ProcessHandle.of(Long.parseLong(address().get(0))).orElseThrow();
  }

  private Path socket() throws IOException {
    return Path.of(address().get(1));
  }

  private List<String> address() throws IOException {
    return Files.readAllLines(workspace.home().resolve("cluster/address"));
  }
}
