package dev.bindersim.testkit.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Output kept in memory, up to a limit. */
public final class CapturedOutput extends OutputStream {
  static final int MAX_BYTES = 64 * 1024 * 1024;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    if (length > MAX_BYTES - bytes.size()) {
      throw UsageException.complete(
          "a command's output is kept up to " + (MAX_BYTES >> 20) + " MiB, and this is more");
    }
    bytes.write(data, offset, length);
  }

  /** What was written. */
  public byte[] bytes() {
    return bytes.toByteArray();
  }

  /** What was written, read as UTF-8. */
  public String text() {
    return bytes.toString(UTF_8);
  }
}
