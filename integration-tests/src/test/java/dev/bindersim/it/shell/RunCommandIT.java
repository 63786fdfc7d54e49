package dev.bindersim.it.shell;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bindersim.cli.internal.Main;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.it.shell.Workspace.Ran;
import dev.bindersim.testkit.internal.zygote.Home;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class RunCommandIT {
  private static final String STUCK =
      """
      $ pm install notes.xml
      Success
      $ pm install reader.xml
      Success
      $ fault com.example.notes query hang
      $ as com.example.reader content query --uri content://notes/items &
      $ wait
      $ echo on
      on
      """;

  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
  }

  @AfterEach
  void closeWorkspace() throws IOException {
    workspace.close();
  }

  static Ran inThisJvm(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(arguments),
            new Terminal(
                InputStream.nullInputStream(),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                false));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void severalFilesPrintALineEachADiffAndJunitXml() throws Exception {
    Path good = workspace.write("all/a.sim", "$ echo a\na\n");
    Path bad = workspace.write("all/b.sim", "$ echo '<new>\033'\nold\n$ echo on\non\n");
    Path report = workspace.resolve("reports/run.xml");

    Ran ran = inThisJvm("run", "--junit-xml", report.toString(), good.getParent().toString());

    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.out())
        .containsSubsequence("ok   " + good, "FAIL " + bad, bad + ":1: differs", "- old", "+ <new>")
        .doesNotContain("\033")
        .endsWith("2 steps matched, 1 differed\n1 passed, 1 failed\n");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("tests") + "/" + suite.getAttribute("failures")).isEqualTo("2/1");
    assertThat(suite.getTextContent()).contains("+ <new>");
  }

  @Test
  void updateRewritesOnlyItsShardAndKeepsTheEncoding() throws Exception {
    Path other = workspace.write("all/a.sim", "$ echo a\nwrong\n");
    Path file = workspace.resolve("all/b.sim");
    Files.writeString(file, "\ufeff$ echo café\r\nold\r\n$ echo ab\r\na...\r\n", UTF_16LE);

    Ran ran = inThisJvm("run", "--update", "--shard", "2/2", file.getParent().toString());

    assertThat(ran.output()).contains("Updated 1 step").endsWith("1 passed, 0 failed\n");
    assertThat(file)
        .content(UTF_16LE)
        .isEqualTo("\ufeff$ echo café\r\ncafé\r\n$ echo ab\r\na...\r\n");
    assertThat(other).content().contains("wrong");
  }

  @Test
  void everyUnusableFileIsNamedAndNoneIsRun() throws Exception {
    Path good = workspace.write("good.sim", "$ procs\n");
    Path typo = workspace.write("typo.sim", "$ procs\n\n$ exitz\n");
    Path missing = workspace.resolve("missing.sim");

    Ran ran = inThisJvm("run", good.toString(), typo.toString(), missing.toString());

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.err())
        .contains(typo + ":3: unknown command 'exitz'", missing + ": No such file or directory");
  }

  @Test
  void mistakeThatOnlyTheDeviceSeesIsUnusableInputToo() throws Exception {
    Path verb =
        workspace.write("a.sim", "$ pm install notes.xml\n...\n$ as com.example.notes notify\n");
    Path subcommand = workspace.write("b.sim", "$ pm frobnicate\n");

    Ran ran = inThisJvm("run", "--update", verb.toString(), subcommand.toString());

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err())
        .contains(
            verb + ":3: as: ", "PROCESS notify URI", subcommand + ":1: pm: unknown subcommand");
    assertThat(subcommand).hasContent("$ pm frobnicate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rnu",
        "help rnu",
        "run",
        "run --jobs 0 a",
        "run --shard 3/2 a",
        "run --timeout x a",
        "up --devices 0"
      })
  void badCommandLineIsUnusableInput(String line) {
    Ran ran = inThisJvm(line.split(" "));
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).startsWith("bindersim: ").doesNotContain("\tat ");
  }

  static Stream<String> commands() {
    String listed = inThisJvm("--help").output().split("Commands:")[1].split("\n\n")[0];
    return Pattern.compile("(?m)^  (\\S+)").matcher(listed).results().map(name -> name.group(1));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExampleAndIsCompleted(String command) {
    assertThat(inThisJvm(command, "--help").output())
        .contains("Usage: bindersim " + command, "Example");
    assertThat(inThisJvm("completion").output()).contains("_picocli_bindersim_" + command);
  }

  @Test
  void stepThatCannotFinishNamesWhoWaitsForWhomAndTheRunGoesOn() throws Exception {
    Path file = workspace.write("stuck.sim", STUCK);

    Ran ran = inThisJvm("run", "--timeout", "10", file.toString());

    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.out().substring(ran.out().indexOf(file + ":7: did not finish")))
        .containsPattern("com.example.reader.*com.example.notes")
        .contains("hang")
        .endsWith("5 steps matched, 1 differed\n0 passed, 1 failed\n");
  }

  @Test
  void jvmThatCannotStartShowsItsLog() throws Exception {
    workspace.write("a.sim", "$ procs\n");
    ProcessBuilder run = workspace.process(Workspace.command("run", "a.sim"));
    run.environment().put("BINDERSIM_DEVICE_JAVA_OPTS", "-XX:+NoSuchFlag");

    Ran ran = workspace.run(run, "");

    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("a.sim: system_server", "Unrecognized VM option 'NoSuchFlag'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  void nothingIsLeftAfterTheLauncherIsSignalled(String signal) throws Exception {
    workspace.write("stuck.sim", STUCK);
    try (Conversation run =
        new Conversation(workspace.process(Workspace.command("run", "stuck.sim")))) {
      run.expect("$ wait");
      long pid = run.process().pid();
      List<ProcessHandle> children = run.process().descendants().toList();
      String sockets = "glob:**/bindersim-run-" + pid + "-*";
      assertThat(children).hasSizeGreaterThanOrEqualTo(3);
      assertThat(Home.shortTempFolder()).isDirectoryContaining(sockets);

      // A build that runs in the background hands down an ignored SIGINT; SIGTERM ends a JVM alike.
      String kill = "kill -s " + signal + " " + pid + "; kill " + pid + " || true";
      workspace.run(workspace.process(List.of("sh", "-c", kill)), "").output();

      assertThat(run.awaitExit()).isGreaterThan(128);
      await()
          .atMost(Workspace.PATIENCE)
          .until(() -> children.stream().noneMatch(Workspace::isRunning));
      assertThat(Home.shortTempFolder()).isDirectoryNotContaining(sockets);
    }
  }
}
