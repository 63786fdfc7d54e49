package dev.bindersim.it.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A running process that a test types at and watches. */
final class Conversation implements AutoCloseable {
  private final Path output;
  private final Process process;
  private int seen;

  Conversation(ProcessBuilder builder) throws IOException {
    output = Files.createTempFile(builder.directory().toPath(), ".conversation", "");
    process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
  }

  Process process() {
    return process;
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits for {@code text} to come after what was last expected. */
  void expect(String text) throws IOException {
    await()
        .atMost(Workspace.PATIENCE)
        .failFast(
            () -> assertThat(process.isAlive() || unseen().contains(text)).as(unseen()).isTrue())
        .untilAsserted(() -> assertThat(unseen()).contains(text));
    seen += unseen().indexOf(text) + text.length();
  }

  String everything() throws IOException {
    return Workspace.read(output);
  }

  int awaitExit() {
    await().atMost(Workspace.PATIENCE).until(() -> !process.isAlive());
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private String unseen() throws IOException {
    return everything().substring(seen);
  }
}
