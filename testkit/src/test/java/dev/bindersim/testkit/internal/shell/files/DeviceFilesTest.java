package dev.bindersim.testkit.internal.shell.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.shell.Uids;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceFilesTest {
  @TempDir Path host;
  private Path root;

  @BeforeEach
  void createDevice() throws IOException {
    root = host.resolve("device");
    DeviceFiles.prepare(root);
    Files.writeString(host.resolve("outside"), "the host's");
    Files.writeString(
        Files.createDirectories(root.resolve("data/system")).resolve("packages.list"),
        "com.a 10000 0\ncom.settings 1000 0\n");
    for (String name : new String[] {"com.a", "com.settings"}) {
      Files.writeString(
          Files.createDirectories(root.resolve("data/user/0/" + name)).resolve("secret"), name);
    }
  }

  private DeviceFiles as(int uid) {
    return new DeviceFiles(root, uid, "/data/local/tmp");
  }

  @Test
  void dotsStopAtTheRoot() throws IOException {
    assertThat(as(Uids.ROOT).writable("../../../../../outside")).isEqualTo(root.resolve("outside"));
    assertThatThrownBy(() -> as(Uids.ROOT).read("/../outside"))
        .isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void linksLeadNowhereOutside() throws IOException {
    Path folder = root.resolve("data/local/tmp");
    Files.createSymbolicLink(folder.resolve("absolute"), host.resolve("outside"));
    Files.createSymbolicLink(folder.resolve("relative"), Path.of("../../../.."));
    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    for (String path : new String[] {"absolute", "relative/outside"}) {
      assertThatThrownBy(() -> as(Uids.ROOT).read(path)).isInstanceOf(NoSuchFileException.class);
      assertThat(as(Uids.ROOT).writable(path)).startsWithRaw(root);
    }
    assertThatThrownBy(() -> as(Uids.ROOT).read("loop")).hasMessageContaining("Too many");
  }

  @Test
  @DisplayName("R46 an app's data folder is closed to other uids, by any path")
  void dataFolderIsPrivate() throws IOException {
    Files.createSymbolicLink(
        root.resolve("data/local/tmp/link"), root.resolve("data/user/0/com.a"));
    for (String folder : new String[] {"/data/user/0/com.a", "/data/data/com.a", "link"}) {
      String path = folder + "/secret";
      assertThatThrownBy(() -> as(Uids.SHELL).read(path)).isInstanceOf(AccessDeniedException.class);
      assertThatThrownBy(() -> as(Uids.SHELL).locate(path))
          .isInstanceOf(AccessDeniedException.class);
      assertThatThrownBy(() -> as(Uids.SYSTEM).read(path))
          .isInstanceOf(AccessDeniedException.class);
      assertThat(as(Uids.ROOT).readable(path)).hasContent("com.a");
    }
    assertThat(as(Uids.SYSTEM).readable("/data/data/com.settings/secret")).exists();
    assertThatThrownBy(() -> as(Uids.SHELL).list("/data/data"))
        .isInstanceOf(AccessDeniedException.class);
  }

  @Test
  void shellReadsTheSystemsStateButWritesOnlyItsOwnFolders() throws IOException {
    assertThat(as(Uids.SHELL).readable("/data/system/packages.list")).exists();
    assertThatThrownBy(() -> as(Uids.SHELL).writable("/data/system/packages.list"))
        .isInstanceOf(AccessDeniedException.class);
    assertThat(as(Uids.SHELL).writable("/sdcard/a"))
        .isEqualTo(root.resolve("storage/emulated/0/a"));
    assertThat(as(Uids.SHELL).writable("a")).isEqualTo(root.resolve("data/local/tmp/a"));
  }
}
