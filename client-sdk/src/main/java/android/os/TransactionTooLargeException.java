package android.os;

import org.jspecify.annotations.Nullable;

/** A large transaction did not fit the receiver's buffer. */
public class TransactionTooLargeException extends RemoteException {
  public TransactionTooLargeException() {}

  public TransactionTooLargeException(@Nullable String message) {
    super(message);
  }
}
