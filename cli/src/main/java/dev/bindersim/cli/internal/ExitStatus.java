package dev.bindersim.cli.internal;

/** The exit statuses of every {@code bindersim} command. */
public final class ExitStatus {
  public static final int SUCCESS = 0;

  /** A differing step, a finding or a failed command. */
  public static final int FAILURE = 1;

  public static final int UNUSABLE_INPUT = 2;

  private ExitStatus() {}
}
