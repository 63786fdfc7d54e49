package dev.bindersim.testkit;

/** A process died while it was starting, or running the test's code. */
public final class ProcessDiedException extends BindersimException {
  private static final long serialVersionUID = 1L;

  /** The death. */
  private final Exit exit;

  /**
   * Makes an exception.
   *
   * @param exit the death
   * @param message who died, and why
   */
  public ProcessDiedException(Exit exit, String message) {
    super(message);
    this.exit = exit;
  }

  /** {@return the death, as the activity manager recorded it} */
  public Exit exit() {
    return exit;
  }
}
