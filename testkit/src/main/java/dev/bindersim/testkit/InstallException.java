package dev.bindersim.testkit;

/** The package manager refused an install. The message holds its whole answer. */
public final class InstallException extends BindersimException {
  private static final long serialVersionUID = 1L;

  /** Android's name for the failure. */
  private final String code;

  /**
   * Makes an exception.
   *
   * @param code Android's name for the failure
   * @param message what was refused, and why
   */
  public InstallException(String code, String message) {
    super(message);
    this.code = code;
  }

  /** {@return Android's name for the failure, such as {@code INSTALL_FAILED_OLDER_SDK}} */
  public String code() {
    return code;
  }
}
