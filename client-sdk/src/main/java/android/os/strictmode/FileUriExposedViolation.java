package android.os.strictmode;

/** A {@code file:} URI left its app. */
public final class FileUriExposedViolation extends Violation {
  private static final long serialVersionUID = 1L;

  public FileUriExposedViolation(String message) {
    super(message);
  }
}
