package android.util;

/** An activity overrode a lifecycle method without calling its superclass's. */
public final class SuperNotCalledException extends AndroidRuntimeException {
  private static final long serialVersionUID = 1L;

  public SuperNotCalledException(String message) {
    super(message);
  }
}
