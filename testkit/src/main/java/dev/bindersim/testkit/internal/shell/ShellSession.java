package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.TraceSteps;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One user's conversation with a {@link DeviceShell}: who they are, their variables and their
 * working folder. It runs one line at a time; open several sessions to run several.
 */
public final class ShellSession {
  private final DeviceShell shell;
  private final UserFiles files;
  private final ShellVariables variables = new ShellVariables();

  /** The current uid first, then those that {@code exit} returns to after a bare {@code su}. */
  private final Deque<Integer> uids = new ArrayDeque<>();

  // Volatile because the commands of a pipeline, and background jobs, have threads of their own.
  private volatile String workingFolder = "/";
  private volatile int lastStatus;
  private volatile @Nullable String misuse;
  private volatile boolean exited;
  private volatile @Nullable StepObserver observer;

  ShellSession(DeviceShell shell, UserFiles files, int uid) {
    this.shell = shell;
    this.files = files;
    uids.push(uid);
  }

  /**
   * Runs a command line, and returns when the device has settled.
   *
   * @throws DeviceException if it does not settle in time, or system_server has died
   */
  public ShellResult run(String line) {
    CapturedOutput output = new CapturedOutput();
    try {
      LineResult outcome = run(line, ShellStreams.capturing(output));
      return new ShellResult(outcome.status(), output.text(), outcome.misuse());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeviceException(DeviceException.Kind.INTERRUPTED, "interrupted");
    } catch (IOException e) {
      throw new DeviceException("cannot run " + line + ": " + IoProblems.describe(e));
    }
  }

  /** Runs one command whose words are already split, as {@link #run(String)} does. */
  public ShellResult run(List<String> words) {
    return run(Word.join(words));
  }

  /**
   * Runs a command line on the caller's streams.
   *
   * @throws IOException if the streams fail
   */
  public LineResult run(String line, ShellStreams streams)
      throws IOException, InterruptedException {
    misuse = null;
    exited = false;
    TraceSteps.mark(shell.device(), line);
    StepObserver watching = observer;
    int status = watching == null ? interpret(line, streams) : interpret(line, streams, watching);
    return new LineResult(status, misuse);
  }

  private int interpret(String line, ShellStreams streams)
      throws IOException, InterruptedException {
    return new Interpreter(new ShellCall(this, streams)).runLine(line);
  }

  private int interpret(String line, ShellStreams streams, StepObserver watching)
      throws IOException, InterruptedException {
    OutputCopy copy = new OutputCopy();
    int status = StepObserver.UNFINISHED;
    watching.starting(line);
    try {
      status = interpret(line, copy.of(streams));
      return status;
    } finally {
      watching.finished(line, copy.text(), status);
    }
  }

  /** Has {@code follower} told of each line from the next one on. */
  public void observe(StepObserver follower) {
    observer = follower;
  }

  /** What follows this session, or the one that it is a subshell of. */
  public @Nullable StepObserver observer() {
    return observer;
  }

  public DeviceShell shell() {
    return shell;
  }

  public UserFiles files() {
    return files;
  }

  public ShellVariables variables() {
    return variables;
  }

  /** The uid that commands run as. */
  public int uid() {
    synchronized (uids) {
      return uids.element();
    }
  }

  /** Runs the commands that follow as {@code uid}, until {@code exit}. */
  public void switchUser(int uid) {
    synchronized (uids) {
      uids.push(uid);
    }
  }

  /** Leaves the latest {@link #switchUser}, or else ends the line and the session. */
  public void exit() {
    synchronized (uids) {
      if (uids.size() > 1) {
        uids.pop();
      } else {
        exited = true;
      }
    }
  }

  /** Whether the last line asked to end the session. */
  public boolean hasExited() {
    return exited;
  }

  /** The device path that relative ones start from. */
  public String workingFolder() {
    return workingFolder;
  }

  public void setWorkingFolder(String folder) {
    workingFolder = folder;
  }

  /** The status of the last command, which is {@code $?}. */
  public int lastStatus() {
    return lastStatus;
  }

  void setLastStatus(int status) {
    lastStatus = status;
  }

  /** Records that a command of the current line was unusable; the first cause is kept. */
  void noteMisuse(String problem) {
    if (misuse == null) {
      misuse = problem;
    }
  }

  /** A session that starts as this one is, for a subshell. */
  ShellSession fork(int uid) {
    ShellSession child = new ShellSession(shell, files, uid);
    variables.all().forEach((name, value) -> child.variables.assign(name + "=" + value));
    child.workingFolder = workingFolder;
    child.lastStatus = lastStatus;
    child.observer = observer;
    return child;
  }

  /** Takes over what a finished subshell found unusable. */
  void join(ShellSession child) {
    String problem = child.misuse;
    if (problem != null) {
      noteMisuse(problem);
    }
  }
}
