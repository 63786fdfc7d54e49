package android.app;

/** A service may not be started in its app's present state. */
public abstract class ServiceStartNotAllowedException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  ServiceStartNotAllowedException(String message) {
    super(message);
  }
}
