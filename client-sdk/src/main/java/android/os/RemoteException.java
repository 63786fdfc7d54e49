package android.os;

import android.util.AndroidException;
import org.jspecify.annotations.Nullable;

/** A call to another process failed. */
public class RemoteException extends AndroidException {
  public RemoteException() {}

  public RemoteException(@Nullable String message) {
    super(message);
  }

  public RemoteException(
      @Nullable String message,
      @Nullable Throwable cause,
      boolean enableSuppression,
      boolean writableStackTrace) {
    super(message, cause, enableSuppression, writableStackTrace);
  }

  public RuntimeException rethrowAsRuntimeException() {
    throw new RuntimeException(this);
  }

  public RuntimeException rethrowFromSystemServer() {
    throw this instanceof DeadObjectException
        ? new DeadSystemRuntimeException()
        : new RuntimeException(this);
  }
}
