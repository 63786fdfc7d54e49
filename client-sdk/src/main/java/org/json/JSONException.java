package org.json;

/** Text that is not JSON, a value that is missing or of another type, or a misplaced write. */
public class JSONException extends Exception {
  private static final long serialVersionUID = 1L;

  public JSONException(String message) {
    super(message);
  }

  public JSONException(String message, Throwable cause) {
    super(message, cause);
  }

  public JSONException(Throwable cause) {
    super(cause);
  }
}
