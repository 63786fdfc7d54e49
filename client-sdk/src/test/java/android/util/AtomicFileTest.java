package android.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void onlyAFinishedWriteReplacesTheFile(@TempDir Path folder) throws IOException {
    AtomicFile file = new AtomicFile(folder.resolve("new/state").toFile());
    FileOutputStream finished = file.startWrite();
    finished.write(1);
    file.finishWrite(finished);
    FileOutputStream failed = file.startWrite();
    failed.write(2);
    file.failWrite(failed);
    try (FileOutputStream abandoned = file.startWrite()) {
      abandoned.write(3);
    }
    assertThat(file.readFully()).containsExactly(1);
    assertThat(folder.resolve("new").toFile().list()).containsExactly("state");
  }
}
