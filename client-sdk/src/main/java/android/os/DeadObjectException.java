package android.os;

import org.jspecify.annotations.Nullable;

/** The process behind a binder is gone. */
public class DeadObjectException extends RemoteException {
  public DeadObjectException() {}

  public DeadObjectException(@Nullable String message) {
    super(message);
  }
}
