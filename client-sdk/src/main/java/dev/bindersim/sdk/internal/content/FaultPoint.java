package dev.bindersim.sdk.internal.content;

import dev.bindersim.sdk.internal.process.Faults;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The places in an app process where the shell's {@code fault} command can strike. */
public enum FaultPoint {
  NONE(""),
  ATTACH("attach"),
  ON_CREATE("onCreate"),
  QUERY("query"),
  INSERT("insert"),
  UPDATE("update"),
  DELETE("delete"),
  CALL("call"),
  GET_TYPE("getType"),
  OPEN_FILE("openFile");

  /** The app's code. */
  @FunctionalInterface
  public interface Code<T extends @Nullable Object, E extends Exception> {
    @Nullable T run() throws E;
  }

  private final String before;
  private final String after;

  FaultPoint(String name) {
    before = name;
    after = name + ":after";
  }

  @SuppressWarnings(
      "NullAway") // The result is null only where T admits it, which NullAway cannot see.
  public <T extends @Nullable Object, E extends Exception> T around(Code<T, E> code) throws E {
    if (this == NONE) {
      return code.run();
    }
    Faults.reach(before);
    T result = code.run();
    boolean delivered = false;
    try {
      Faults.reach(after);
      delivered = true;
      return result;
    } finally {
      if (!delivered && result instanceof Closeable undelivered) {
        Closeables.closeOrLog(undelivered);
      }
    }
  }
}
