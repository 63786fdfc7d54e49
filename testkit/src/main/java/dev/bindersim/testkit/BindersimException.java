package dev.bindersim.testkit;

import org.jspecify.annotations.Nullable;

/** A device could not do what was asked: it is down, a step timed out, or a subclass says more. */
public class BindersimException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes an exception that has no cause yet.
   *
   * @param message what went wrong
   */
  public BindersimException(String message) {
    super(message);
  }

  /**
   * Makes an exception with a cause.
   *
   * @param message what went wrong
   * @param cause what led to it
   */
  public BindersimException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
