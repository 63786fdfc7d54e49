package dev.bindersim.testkit.internal.shell;

/** Follows the lines of one session, on the thread that runs them. */
public interface StepObserver {
  /** The status of a line that the device gave up on. */
  int UNFINISHED = -1;

  void starting(String line);

  /** Always follows {@link #starting}. */
  void finished(String line, String output, int status);
}
