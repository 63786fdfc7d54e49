package dev.bindersim.testkit.internal.scenario;

/** A scenario that cannot be used. The message starts with the file and, if known, the line. */
public final class ScenarioException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A problem with the file as a whole. */
  public ScenarioException(String file, String problem) {
    super(file + ": " + problem);
  }

  /** A problem on one line, counted from 1. */
  public ScenarioException(String file, int line, String problem) {
    super(file + ":" + line + ": " + problem);
  }
}
