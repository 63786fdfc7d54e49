package dev.bindersim.testkit.internal.shell;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A command run with {@code &}. It has a thread only to keep its place: it and the shell take
 * turns, so that a scenario's events happen in one order.
 */
final class Job {
  private final RunningDevice device;
  private final CapturedOutput output = new CapturedOutput();
  private final ShellCall call;
  private final Thread thread;

  /** What the job has paused for; null while it runs and once it has finished. */
  @GuardedBy("this")
  private @Nullable PendingCommand pausedFor;

  @GuardedBy("this")
  private boolean finished;

  @GuardedBy("this")
  private int status;

  @GuardedBy("this")
  private @Nullable RuntimeException failure;

  Job(ShellCall parent, ShellCommand.Action action) {
    device = parent.device();
    call = parent.inBackground(this, ShellStreams.capturing(output));
    thread = new Thread(() -> run(action), "shell-job");
    thread.setDaemon(true);
  }

  /** Runs the job until it finishes or has to wait. */
  void start() throws InterruptedException {
    thread.start();
    awaitPause();
  }

  /** Gives the job a turn, if what it waits for is done. */
  synchronized void advance() throws InterruptedException {
    while (pausedFor != null && pausedFor.done()) {
      pausedFor = null;
      notifyAll();
      awaitPause();
    }
  }

  /** Waits for the end, which the device's time limit bounds. */
  void finish() throws InterruptedException {
    for (PendingCommand awaited; (awaited = awaitPause()) != null; advance()) {
      device.await(awaited);
    }
  }

  /** Hands the finished job's output and failure to the command that waited for it. */
  int reportTo(ShellCall waiter) throws IOException {
    waiter.streams().out().write(output.bytes());
    waiter.session().join(call.session());
    synchronized (this) {
      if (failure != null) {
        throw failure;
      }
      return status;
    }
  }

  void abandon() {
    thread.interrupt();
  }

  /** Called on the job's own thread, in place of blocking the shell. */
  void await(PendingCommand command) throws InterruptedException {
    device.settleAroundCommands();
    if (!command.done()) {
      pause(command);
    }
    device.await(command);
  }

  private synchronized void pause(PendingCommand command) throws InterruptedException {
    pausedFor = command;
    notifyAll();
    while (pausedFor != null) {
      wait();
    }
  }

  /** Returns what the job has paused for, or null if it has finished. */
  private synchronized @Nullable PendingCommand awaitPause() throws InterruptedException {
    while (pausedFor == null && !finished) {
      wait();
    }
    return pausedFor;
  }

  private void run(ShellCommand.Action action) {
    int result = 1;
    RuntimeException problem = null;
    try {
      result = action.run(call);
    } catch (RuntimeException e) {
      problem = e;
    } catch (IOException | InterruptedException e) {
      problem = new DeviceException("a background command was cut short: " + e);
    } finally {
      synchronized (this) {
        status = result;
        failure = problem;
        pausedFor = null;
        finished = true;
        notifyAll();
      }
    }
  }
}
