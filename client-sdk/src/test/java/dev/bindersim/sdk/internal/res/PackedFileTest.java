package dev.bindersim.sdk.internal.res;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedFileTest {
  @Test
  void interruptedThreadCanReadAnAsset(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("base.apk"), "abcdef");
    Thread.currentThread().interrupt();
    try (InputStream asset = new PackedFile("base.apk", 2, 3, false).open(folder)) {
      assertThat(asset).hasContent("cde");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
