package android.os;

import org.jspecify.annotations.Nullable;

/** A failure with a service's own code, which Binder carries. */
public class ServiceSpecificException extends RuntimeException {
  public final int errorCode;

  public ServiceSpecificException(int errorCode, @Nullable String message) {
    super(message);
    this.errorCode = errorCode;
  }

  public ServiceSpecificException(int errorCode) {
    this(errorCode, null);
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // The code is no part of the message.
  public String toString() {
    return super.toString() + " (code " + errorCode + ")";
  }
}
