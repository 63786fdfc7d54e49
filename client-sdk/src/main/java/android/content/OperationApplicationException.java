package android.content;

import org.jspecify.annotations.Nullable;

/** An operation of a batch failed. */
public class OperationApplicationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int yieldPointsPassed;

  public OperationApplicationException() {
    this(0);
  }

  public OperationApplicationException(@Nullable String message) {
    this(message, 0);
  }

  public OperationApplicationException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
    yieldPointsPassed = 0;
  }

  public OperationApplicationException(@Nullable Throwable cause) {
    super(cause);
    yieldPointsPassed = 0;
  }

  public OperationApplicationException(int yieldPointsPassed) {
    this(null, yieldPointsPassed);
  }

  public OperationApplicationException(@Nullable String message, int yieldPointsPassed) {
    super(message);
    this.yieldPointsPassed = yieldPointsPassed;
  }

  public int getNumSuccessfulYieldPoints() {
    return yieldPointsPassed;
  }
}
