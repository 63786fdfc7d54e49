package android.util;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Encodes what it is given. The last group comes on closing. */
public class Base64OutputStream extends FilterOutputStream {
  private static final int GROUP = 3;
  private static final int BYTES_PER_LINE = 57;

  private final int flags;

  /** Less than a group, which waits for more. */
  private byte[] held = new byte[0];

  private int bytesOnLine;

  public Base64OutputStream(OutputStream out, int flags) {
    super(out);
    this.flags = flags;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    if (count <= 0) {
      return;
    }
    byte[] all = Arrays.copyOf(held, held.length + count);
    System.arraycopy(bytes, offset, all, held.length, count);
    int whole = all.length - all.length % GROUP;
    held = Arrays.copyOfRange(all, whole, all.length);
    for (int at = 0; at < whole; ) {
      int length = Math.min(whole - at, BYTES_PER_LINE - bytesOnLine);
      bytesOnLine = (bytesOnLine + length) % BYTES_PER_LINE;
      out.write(Base64.encode(all, at, length, bytesOnLine == 0 ? flags : flags | Base64.NO_WRAP));
      at += length;
    }
  }

  @Override
  public void close() throws IOException {
    Closeable ending = (flags & Base64.NO_CLOSE) == 0 ? out : out::flush;
    try (ending) {
      // With nothing held, the last line gets no line break: Android's stream omits it too.
      out.write(Base64.encode(held, flags));
      held = new byte[0];
      bytesOnLine = 0;
    }
  }
}
