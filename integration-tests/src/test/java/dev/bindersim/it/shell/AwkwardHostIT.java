package dev.bindersim.it.shell;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hosts that are not like a developer's. A user namespace gives a test a small disk of its own, or
 * takes root's rights away, whoever runs it.
 */
@Tag("ci")
@EnabledOnOs(OS.LINUX)
class AwkwardHostIT {
  private static final String[] ABLE_TO_MOUNT = {"unshare", "--map-root-user", "--mount"};
  private static final String[] NOT_ROOT = {"unshare", "--map-user=4321", "--map-group=4321"};

  /** Its words have an I or an i wherever case is changed, which Turkish does otherwise. */
  private static final String MAIN_JOB =
      """
      $ pm install notes.xml; pm install reader.xml
      Success
      Success
      $ appops set com.example.reader READ_CLIPBOARD ignore; appops get com.example.reader READ_CLIPBOARD
      READ_CLIPBOARD: ignore
      $ as com.example.reader content query --uri content://notes/ITEMS --hold c
      Row: 0 uri=content://notes/ITEMS, caller=com.example.reader
      $ kill -int com.example.notes
      $ logcat -v tag -e 'depends on' '*:i' | grep -ci KILLING
      1
      $ procs
      """;

  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws Exception {
    workspace = new Workspace(folder);
    workspace.write("job.sim", MAIN_JOB);
    assumeTrue(
        workspace.run(workspace.process(List.of("sh", "-c", "unshare -rm true")), "").status() == 0,
        "this system gives no user namespaces");
  }

  @AfterEach
  void stopCluster() throws Exception {
    workspace.bindersim("down").output();
    workspace.close();
  }

  @Test
  void turkishUserWithALongAwkwardHomeAndTheNewestJdk() throws Exception {
    HostSession session =
        new HostSession(
            workspace,
            """
            $ id -u
            4321
            $ unset BINDERSIM_HOME XDG_DATA_HOME XDG_CACHE_HOME; export LC_ALL=tr_TR.UTF-8
            $ export BINDERSIM_JAVA_OPTS='-Duser.language=tr -Duser.country=TR'
            $ top=$PWD; export HOME="$top/İş 100% (ev)/$(printf %0200d 0)/$(printf %0200d 1)"
            $ mkdir -p "$HOME" && cp *.xml job.sim "$HOME" && cd "$HOME"
            $ bindersim run job.sim | tail -n 1
            1 passed, 0 failed
            $ ls .cache/bindersim/*/*.jsa
            .cache/bindersim/image-.../classes-....jsa
            $ bindersim up; bindersim shell pm install notes.xml; bindersim down
            Starting 1 device
            sim-1 device
            Success
            $ cd "$top"; rm -r İş*
            """);
    ProcessBuilder shell = session.shell(NOT_ROOT);
    shell.environment().put("JAVA_HOME", newestJdk().toString());
    session.check(shell);
  }

  @Test
  void damagedCacheIsMadeAgainAndReadOnlyHomeIsNamed() throws Exception {
    HostSession session =
        new HostSession(
            workspace,
            """
            $ export BINDERSIM_HOME=$PWD/own; mkdir own; chmod a-w own
            $ for command in 'run job.sim' up; do bindersim $command; echo $?; done
            bindersim: cannot prepare the device's files in .../own/cache (...). Set BINDERSIM_HOME to a writable folder...
            1
            bindersim: cannot keep devices in .../own (...). Set BINDERSIM_HOME to a writable folder.
            1
            $ bindersim devices && bindersim down; echo $?
            0
            $ chmod u+w own; bindersim run job.sim | tail -n 1
            1 passed, 0 failed
            $ chmod u+w own/cache/*/*.jsa
            $ dd if=/dev/urandom of="$(echo own/cache/*/*.jsa)" bs=1M seek=1 count=20 conv=notrunc status=none
            $ bindersim run job.sim | tail -n 1
            1 passed, 0 failed
            $ truncate -s 1000 own/cache/*/lib/client-sdk.jar; bindersim run job.sim | tail -n 1
            1 passed, 0 failed
            """);
    session.check(session.shell(NOT_ROOT));
  }

  @Test
  void fullDiskIsNamedAndLosesNothing() throws Exception {
    HostSession session =
        new HostSession(
            workspace,
            """
            $ disk=$BINDERSIM_HOME/devices; mkdir $disk && mount -t tmpfs -o size=8m none $disk
            $ fill() { cat /dev/zero >$disk/filler 2>/dev/null; }
            $ bindersim up 2>/dev/null; bindersim shell pm install notes.xml
            sim-1 device
            Success
            $ cp old.sim $disk; fill
            $ bindersim shell pm install reader.xml
            Failure [INSTALL_FAILED_INSUFFICIENT_STORAGE: ...No space left on device...]
            $ bindersim shell 'echo a >/sdcard/a; content query --uri content://notes/a'
            echo: No space left on device
            Row: 0 uri=content://notes/a, caller=com.android.shell
            $ bindersim run --update $disk/old.sim >/dev/null; cmp old.sim $disk/old.sim
            ...old.sim: not updated: No space left on device
            $ BINDERSIM_HOME=$disk/home bindersim run old.sim
            bindersim: cannot prepare the device's files in ...No space left on device...
            $ bindersim down; echo $?
            bindersim: sim-1: the latest changes were not saved: ...No space left on device
            1
            $ fill; bindersim up
            Starting 1 device
            bindersim: sim-1: ...No space left on device...
            sim-1 dead
            $ rm $disk/filler; bindersim up 2>/dev/null; bindersim shell pm list packages -3
            sim-1 device
            package:com.example.notes
            $ bindersim shell pm install reader.xml
            Success
            """);
    workspace.write("old.sim", "$ echo new\nold\n");
    session.check(session.shell(ABLE_TO_MOUNT));
  }

  /** Among those installed beside the one that runs the tests. */
  private static Path newestJdk() throws IOException {
    try (Stream<Path> jdks = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      return jdks.max(Comparator.comparingInt(AwkwardHostIT::versionOf)).orElseThrow();
    }
  }

  private static int versionOf(Path jdk) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(jdk.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException noJdk) {
      return 0;
    }
  }
}
