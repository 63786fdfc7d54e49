package android.util;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Decodes what it reads, as {@link Base64#decode} would the whole. */
public class Base64InputStream extends FilterInputStream {
  private static final int GROUP = 4;

  private final int flags;

  /** Characters of a group that is not complete yet. */
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();

  private ByteArrayInputStream decoded = new ByteArrayInputStream(new byte[0]);
  private boolean padded;
  private int paddingOwed;
  private boolean ended;

  public Base64InputStream(InputStream in, int flags) {
    super(in);
    this.flags = flags;
  }

  @Override
  public int read() throws IOException {
    return ready().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int count) throws IOException {
    return ready().read(buffer, offset, count);
  }

  @Override
  public long skip(long count) throws IOException {
    return ready().skip(count);
  }

  @Override
  public int available() {
    return decoded.available();
  }

  /** As on Android, a read of the source that completes no byte looks like the end. */
  private InputStream ready() throws IOException {
    if (decoded.available() > 0 || ended) {
      return decoded;
    }
    byte[] chunk = new byte[2048];
    int length = in.read(chunk);
    ended = length < 0;
    for (int i = 0; i < length; i++) {
      if (Base64.counts(chunk[i], flags)) {
        take(chunk[i]);
      }
    }
    byte[] text = held.toByteArray();
    int rest = text.length % GROUP;
    require(!ended || (padded ? paddingOwed == 0 : rest != 1));
    int kept = ended || padded ? 0 : rest;
    held.reset();
    held.write(text, text.length - kept, kept);
    decoded = new ByteArrayInputStream(Base64.decode(text, 0, text.length - kept, flags));
    return decoded;
  }

  private void take(byte c) throws Base64DataException {
    if (padded) {
      require(c == '=' && paddingOwed-- > 0);
    } else if (c == '=') {
      int rest = held.size() % GROUP;
      require(rest >= 2);
      padded = true;
      paddingOwed = GROUP - rest - 1;
    } else {
      held.write(c);
    }
  }

  private static void require(boolean wellFormed) throws Base64DataException {
    if (!wellFormed) {
      throw new Base64DataException("bad base-64");
    }
  }

  @Override
  public boolean markSupported() {
    return false;
  }

  @Override
  public synchronized void mark(int limit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public synchronized void reset() {
    throw new UnsupportedOperationException();
  }
}
