package dev.bindersim.host.internal.verb;

/** The user's command is malformed, as opposed to refused by Android. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
