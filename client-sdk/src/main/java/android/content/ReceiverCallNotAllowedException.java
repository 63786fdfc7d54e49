package android.content;

import android.util.AndroidRuntimeException;

/** A manifest receiver tried to register a receiver or to bind a service. */
public class ReceiverCallNotAllowedException extends AndroidRuntimeException {
  private static final long serialVersionUID = 1L;

  public ReceiverCallNotAllowedException(String message) {
    super(message);
  }
}
