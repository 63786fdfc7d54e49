package android.os.strictmode;

/** What a StrictMode listener is given. */
public abstract class Violation extends Throwable {
  private static final long serialVersionUID = 1L;

  Violation(String message) {
    super(message);
  }
}
