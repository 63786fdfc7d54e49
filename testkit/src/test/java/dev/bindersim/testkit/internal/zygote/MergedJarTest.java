package dev.bindersim.testkit.internal.zygote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergedJarTest {
  private static final String SERVICE = "/META-INF/services/a.Service";

  @TempDir Path folder;

  @Test
  void answersAsTheClassPathDid() throws IOException {
    Path first = jar("first", Map.of("/a/Same.class", "one", SERVICE, "a.One"));
    Path second =
        jar(
            "second",
            Map.of("/a/Same.class", "two", SERVICE, "a.Two", "/META-INF/MANIFEST.MF", "Sealed"));
    Path merged = folder.resolve("merged.jar");

    MergedJar.write(List.of(first, second), merged);

    try (FileSystem jar = FileSystems.newFileSystem(merged)) {
      assertThat(jar.getPath("/a/Same.class")).hasContent("one");
      assertThat(Files.readAllLines(jar.getPath(SERVICE))).containsExactly("a.One", "a.Two");
      assertThat(jar.getPath("/META-INF/MANIFEST.MF")).doesNotExist();
    }
  }

  private Path jar(String name, Map<String, String> entries) throws IOException {
    Path file = folder.resolve(name + ".jar");
    try (FileSystem jar = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        Path path = jar.getPath(entry.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, entry.getValue());
      }
    }
    return file;
  }
}
