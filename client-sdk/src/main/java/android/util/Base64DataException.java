package android.util;

import java.io.IOException;

/** A stream met text that is not Base64. */
public class Base64DataException extends IOException {
  private static final long serialVersionUID = 1L;

  public Base64DataException(String message) {
    super(message);
  }
}
