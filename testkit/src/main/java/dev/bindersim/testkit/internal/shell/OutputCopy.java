package dev.bindersim.testkit.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Keeps the start of what a line prints, while all of it goes where it was going. */
final class OutputCopy {
  private static final int MAX_BYTES = 4 << 20;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  ShellStreams of(ShellStreams streams) {
    return streams.withOut(copying(streams.out())).withErr(copying(streams.err()));
  }

  String text() {
    return kept.toString(UTF_8);
  }

  private OutputStream copying(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] data, int offset, int length) throws IOException {
        out.write(data, offset, length);
        kept.write(data, offset, Math.max(0, Math.min(length, MAX_BYTES - kept.size())));
      }
    };
  }
}
