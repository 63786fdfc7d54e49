package dev.bindersim.sdk.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.ParcelFileDescriptor;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How the far end of a reliable descriptor was closed. */
public record CloseStatus(Kind kind, String message) {
  public static final CloseStatus OK = new CloseStatus(Kind.OK, "");
  public static final CloseStatus DETACHED = new CloseStatus(Kind.DETACHED, "");
  static final CloseStatus DEAD = new CloseStatus(Kind.DEAD, "");

  /** The most that is sent, the kind included; a longer message is cut. */
  static final int MAX_BYTES = 1021;

  /** DEAD is never sent: it is what silence and a closed socket mean. */
  public enum Kind {
    OK('K'),
    ERROR('E'),
    DETACHED('D'),
    DEAD('X');

    private final char tag;

    Kind(char tag) {
      this.tag = tag;
    }
  }

  byte[] encode() {
    byte[] bytes = (kind.tag + message).getBytes(UTF_8);
    return Arrays.copyOf(bytes, Math.min(bytes.length, MAX_BYTES));
  }

  static CloseStatus decode(byte[] bytes, int length) {
    for (Kind kind : Kind.values()) {
      if (length > 0 && bytes[0] == kind.tag) {
        return new CloseStatus(kind, new String(bytes, 1, length - 1, UTF_8));
      }
    }
    return DEAD;
  }

  /** Returns null for an orderly close. */
  public @Nullable IOException asException() {
    return switch (kind) {
      case OK -> null;
      case ERROR -> new IOException("Remote error: " + message);
      case DETACHED -> new ParcelFileDescriptor.FileDescriptorDetachedException();
      case DEAD -> new IOException("Remote side is dead");
    };
  }
}
