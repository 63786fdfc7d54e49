package dev.bindersim.server.internal.pm.apk;

/** Binary data that does not follow its format. The message says how. */
final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FormatException(String message) {
    super(message);
  }
}
