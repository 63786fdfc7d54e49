package dev.bindersim.sdk.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Sends each line of {@code System.out} or {@code System.err} to the device's log. */
final class LogStream extends OutputStream {
  private static final int MAX_LINE_BYTES = 4000;

  private final int priority;
  private final String tag;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  private LogStream(int priority, String tag) {
    this.priority = priority;
    this.tag = tag;
  }

  static PrintStream open(int priority, String tag) {
    return new PrintStream(new LogStream(priority, tag), false, UTF_8);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i]);
    }
  }

  @Override
  public synchronized void write(int value) {
    boolean insideCharacter = (value & 0xc0) == 0x80;
    if (value == '\n' || (line.size() >= MAX_LINE_BYTES && !insideCharacter)) {
      Launcher.log(priority, tag, line.toString(UTF_8));
      line.reset();
    }
    if (value != '\n') {
      line.write(value);
    }
  }
}
