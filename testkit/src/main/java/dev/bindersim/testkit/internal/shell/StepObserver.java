package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.device.PendingCommand;

/** Follows the lines of one session, on the thread that runs them. */
public interface StepObserver {
  /** The status of a line that the device gave up on. */
  int UNFINISHED = -1;

  void starting(String line);

  /** The line is about to wait, in the foreground, for a command that a process has been sent. */
  void awaiting(PendingCommand command);

  /** Always follows {@link #starting}. */
  void finished(String line, String output, int status);
}
