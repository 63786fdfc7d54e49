package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the walk-through of docs/cluster.md as it is written, with the real adb. */
@Tag("ci")
class WalkThroughIT {
  private static final Pattern CONSOLE = Pattern.compile("(?s)```console\n(.*?)```");

  @Test
  void everyCommandPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    String transcript =
        CONSOLE
            .matcher(Files.readString(Project.ROOT.resolve("docs/cluster.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    try (Workspace workspace = new Workspace(folder);
        AdbServer adb = new AdbServer(workspace, folder)) {
      workspace.write("examples/manifests/notes.xml", Project.NOTES);
      workspace.write("examples/manifests/reader.xml", Project.READER);
      HostSession session = new HostSession(workspace, transcript);
      try {
        session.check(adb.asClient(session.shell()));
      } finally {
        workspace.bindersim("down").output();
      }
      assertThat(workspace.resolve("trace.html"))
          .content()
          .contains("<html", "com.example.reader", "depends on provider");
    }
  }
}
