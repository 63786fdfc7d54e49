package dev.bindersim.testkit.internal.shell;

/** A command that cannot be used as typed, as opposed to one that Android refuses. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong, which decides the shell's status and what is shown beside the message. */
  enum Kind {
    /** The command's nearest valid form is still to be added. */
    MALFORMED,
    COMPLETE,
    UNKNOWN_COMMAND
  }

  private final Kind kind;

  UsageException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** Arguments that fit none of the command's forms. The shell adds the nearest one. */
  public UsageException(String message) {
    this(Kind.MALFORMED, message);
  }

  /** A problem that showing the command's form would not help with, such as a missing file. */
  public static UsageException complete(String message) {
    return new UsageException(Kind.COMPLETE, message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  Kind kind() {
    return kind;
  }
}
