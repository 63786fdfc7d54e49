package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import dev.bindersim.it.shell.Workspace.Ran;
import dev.bindersim.it.shell.app.Unruly;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of docs/limits.md, met by a launcher with a small heap. */
@Tag("ci")
class LimitsIT {
  private static final String MEMORY_CAP = "-Xmx320m";

  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    workspace.write("unruly.xml", Project.NOTES.replace(".Notes", Unruly.class.getName()));
    String classFile = Unruly.class.getName().replace('.', '/') + ".class";
    Path copy = workspace.resolve("code/" + classFile);
    Files.createDirectories(copy.getParent());
    Files.copy(AppBench.locationOf(Unruly.class).resolve(classFile), copy);
  }

  @AfterEach
  void closeWorkspace() throws IOException {
    workspace.close();
  }

  @Test
  void scenariosPastALimitAreRefusedBeforeAnyRuns() throws Exception {
    workspace.write("all/lines.sim", "$ procs\n" + "a\n".repeat(500_000));
    workspace.write("all/long.sim", "$ echo " + "a".repeat(5 << 20));
    workspace.write("all/words.sim", "$ " + "a;".repeat(2_000_000));
    workspace.write("all/nested.sim", "$ echo " + "$(".repeat(1_000_000));
    workspace.write("all/pipeline.sim", "$ " + "cat|".repeat(1000) + "cat");
    workspace.write(
        "all/files.sim",
        IntStream.range(0, 10_001)
            .mapToObj(i -> "-- " + i + " --\n")
            .collect(Collectors.joining("", "$ procs\n", "")));
    makeSparse("all/huge.sim", 8L << 30);

    Ran ran = workspace.run(capped("all"), "");

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err().lines())
        .containsExactly(
            "all/files.sim:10002: a scenario has at most 10000 inline files",
            "all/huge.sim: a scenario is at most 16 MiB",
            "all/lines.sim: a scenario has at most 500000 lines",
            "all/long.sim:1: syntax error: the line is longer than 4194304 characters",
            "all/nested.sim:1: syntax error: $(...) is nested more than 16 deep",
            "all/pipeline.sim:1: syntax error: a pipeline has at most 32 commands",
            "all/words.sim:1: syntax error: the line has more than 100000 words");
  }

  @Test
  void commandsAndPackagesPastALimitFailAndTheDeviceGoesOn() throws Exception {
    makeSparse("huge", 8L << 30);
    try (ZipOutputStream bomb =
        new ZipOutputStream(Files.newOutputStream(workspace.resolve("bomb.apk")))) {
      bomb.putNextEntry(new ZipEntry("AndroidManifest.xml"));
      bomb.write(new byte[65 << 20]);
    }
    workspace.write("huge.xml", "<manifest>" + " ".repeat(17 << 20) + "</manifest>");
    workspace.write("deep.xml", Project.READER.replace("<application/>", "<a>".repeat(50_000)));
    workspace.write("wide.xml", Project.READER.replace("<application/>", "<a/>".repeat(1_000_000)));
    ProcessBuilder run =
        cappedScenario(
            """
            $ A=a; %s
            syntax error: a word expands to more than 4194304 characters
            $ cat <huge | wc -c
            a command's output is kept up to 64 MiB, and this is more
            ...
            $ content write --uri content://notes/a <huge
            standard input is over 32 MiB
            $ A='sh -c "$A"'; export A; sh -c "$A"
            shells are nested more than 32 deep
            $ pm install huge.xml; pm install deep.xml; pm install wide.xml; pm install huge
            Failure [INSTALL_PARSE_FAILED...16 M...]
            Failure [INSTALL_PARSE_FAILED...deeper than 100...]
            Failure [INSTALL_PARSE_FAILED...more than 200,000 elements...]
            Failure [INSTALL_PARSE_FAILED...16 M...]
            $ pm install bomb.apk
            Failure [INSTALL_FAILED_INVALID_APK: bomb.apk expands too far...]
            $ pm install notes.xml; pm install reader.xml; as com.example.notes start
            Success
            Success
            """
                .formatted("A=$A$A; ".repeat(40)));
    assertThat(workspace.run(run, "").output()).endsWith("1 passed, 0 failed\n");
  }

  @Test
  void processPastTheLimitIsNamedAndStartsOnceThereIsRoom() throws Exception {
    ProcessBuilder run =
        cappedScenario(
            """
            $ pm install notes.xml; pm install reader.xml; as com.example.notes start
            ...
            $ as com.example.reader start
            $ am force-stop com.example.notes; as com.example.reader start; procs
            com.example.reader
            """);
    run.environment().put("BINDERSIM_MAX_PROCESSES", "2");
    assertThat(workspace.run(run, "").out())
        .contains("cannot start com.example.reader: bindersim runs at most 2 processes")
        .endsWith("2 steps matched, 1 differed\n0 passed, 1 failed\n");
  }

  @Test
  void appThatFloodsOrExitsHarmsOnlyItself() throws Exception {
    ProcessBuilder run =
        cappedScenario(
            """
                $ pm install --code code unruly.xml
                Success
                $ call='content call --uri content://notes --method'
                $ $call flood; logcat -v tag -s System.err | tail -n 1
                Result: Bundle[{}]
                W/System.err: the last line
                $ $call floodDescriptors; procs
                Result: Bundle[{}]
                com.example.notes
                $ content query --uri content://notes/a >/dev/null
                ...
                the output is cut here: a command may print 64 MiB
                $ call="as com.example.notes $call"
                $ $call hugeParcel; $call deepValues; $call deepIntent
                android.os.BadParcelableException: a parcel holds at most 256 MiB
                android.os.BadParcelableException: values in a parcel nest at most 200 deep
                android.os.BadParcelableException: values in a parcel nest at most 200 deep
                $ $call exit; exits
                Killed
                com.example.notes EXIT_SELF
                $ $call halt; exits
                Killed
                com.example.notes EXIT_SELF
                $ $call hoard
                java.lang.OutOfMemoryError: Java heap space
                """);
    assertThat(workspace.run(run, "").output()).endsWith("1 passed, 0 failed\n");
  }

  private ProcessBuilder cappedScenario(String text) throws IOException {
    return capped(workspace.write("limits.sim", text).toString());
  }

  private ProcessBuilder capped(String scenarios) {
    List<String> command = Workspace.command("run", scenarios);
    command.add(1, MEMORY_CAP);
    return workspace.process(command);
  }

  private void makeSparse(String name, long length) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(workspace.resolve(name).toFile(), "rw")) {
      file.setLength(length);
    }
  }
}
