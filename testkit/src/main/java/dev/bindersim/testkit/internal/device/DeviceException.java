package dev.bindersim.testkit.internal.device;

/** A device cannot go on, or cannot finish a step. The message is for the user, and is complete. */
public final class DeviceException extends RuntimeException {
  private final Kind kind;

  /** What stopped the device or the step. */
  public enum Kind {
    FAILED,
    TIMED_OUT,
    INTERRUPTED
  }

  public DeviceException(String message) {
    this(Kind.FAILED, message);
  }

  public DeviceException(String message, Throwable cause) {
    this(message);
    initCause(cause);
  }

  public DeviceException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  static DeviceException interrupted() {
    Thread.currentThread().interrupt();
    return new DeviceException(Kind.INTERRUPTED, "interrupted");
  }
}
