package dev.bindersim.proto.internal;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.MessageLite;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** How control messages lie in a pipe: a four-byte length, then the message. */
public final class Framing {
  public static final int MAX_MESSAGE_BYTES = 256 << 20;

  private Framing() {}

  /** Returns the bytes to write, in one piece so that a message costs one system call. */
  public static byte[] frame(MessageLite message) {
    int size = message.getSerializedSize();
    byte[] bytes = new byte[Integer.BYTES + size];
    ByteBuffer.wrap(bytes).putInt(size);
    try {
      message.writeTo(CodedOutputStream.newInstance(bytes, Integer.BYTES, size));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
  }

  /** Returns the next message's bytes, or null once the writer has gone, even part way. */
  public static byte @Nullable [] read(InputStream in) throws IOException {
    byte[] header = new byte[Integer.BYTES];
    if (in.readNBytes(header, 0, header.length) < header.length) {
      return null;
    }
    int size = ByteBuffer.wrap(header).getInt();
    if (size < 0 || size > MAX_MESSAGE_BYTES) {
      throw new IOException("something other than a control message is in the pipe");
    }
    byte[] body = new byte[size];
    return in.readNBytes(body, 0, size) == size ? body : null;
  }
}
