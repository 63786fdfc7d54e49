package android.os;

import org.jspecify.annotations.Nullable;

/** An app tried to give a {@code file:} URI to another (G23). */
public class FileUriExposedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FileUriExposedException(@Nullable String message) {
    super(message);
  }
}
