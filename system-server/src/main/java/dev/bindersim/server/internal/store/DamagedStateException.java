package dev.bindersim.server.internal.store;

import org.jspecify.annotations.Nullable;

/** A stored file cannot be used. The message names it; the device does not boot. */
public final class DamagedStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Describes the {@code problem} of the file that the device calls {@code path}. */
  public DamagedStateException(String path, String problem, @Nullable Throwable cause) {
    super(
        "Cannot read "
            + path
            + ": "
            + problem
            + ". The file was left untouched; repair it, or wipe the device's data.",
        cause);
  }

  /** Describes the absence of a file that every device has from its first boot on. */
  public static DamagedStateException missing(String path) {
    return new DamagedStateException(
        "Cannot read "
            + path
            + ": it is missing, although the device has other stored state. Nothing was changed;"
            + " restore the file, or wipe the device's data.");
  }

  private DamagedStateException(String message) {
    super(message);
  }
}
