package android.database;

import org.jspecify.annotations.Nullable;

/** A failure to parse or run SQL. Unlike its subclasses, it cannot cross processes (B38). */
public class SQLException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SQLException() {}

  public SQLException(@Nullable String message) {
    super(message);
  }

  public SQLException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
