package dev.bindersim.server.internal.pm.model;

import org.jspecify.annotations.Nullable;

/** A refused install. The message is what {@code pm install} prints after the code. */
public final class InstallException extends Exception {
  private static final long serialVersionUID = 1L;

  private final InstallCode code;

  /** Refuses with a code and a message that names the cause. */
  public InstallException(InstallCode code, String message) {
    this(code, message, null);
  }

  /** Refuses because of another exception, which the message must sum up. */
  public InstallException(InstallCode code, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  /** Returns why the install failed. */
  public InstallCode code() {
    return code;
  }

  /** Returns the line that {@code pm install} prints (M52). */
  public String failureLine() {
    return "Failure [" + code.printed() + ": " + getMessage() + "]";
  }
}
