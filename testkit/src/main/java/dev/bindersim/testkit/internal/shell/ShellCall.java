package dev.bindersim.testkit.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a running command works with. */
public final class ShellCall {
  /** The most that a command may send to a process as its standard input. */
  private static final int MAX_INPUT_BYTES = 32 * 1024 * 1024;

  private static final int MAX_DEPTH = 32;

  private final ShellSession session;
  private final ShellStreams streams;
  private final @Nullable Job job;
  private final int depth;

  ShellCall(ShellSession session, ShellStreams streams) {
    this(session, streams, null, 0);
  }

  private ShellCall(ShellSession session, ShellStreams streams, @Nullable Job job, int depth) {
    this.session = session;
    this.streams = streams;
    this.job = job;
    this.depth = depth;
  }

  public ShellSession session() {
    return session;
  }

  public RunningDevice device() {
    return session.shell().device();
  }

  public ShellStreams streams() {
    return streams;
  }

  /** The uid that the command runs as. */
  public int uid() {
    return session.uid();
  }

  /** The device's files, as this uid sees them. */
  public DeviceFiles deviceFiles() {
    return new DeviceFiles(device().root(), uid(), session.workingFolder());
  }

  /**
   * The host path of a file or folder to read: the user's if there is one, else the device's.
   *
   * @throws UsageException if there is neither
   */
  public Path inputFile(String name) {
    Optional<Path> own = session.files().locate(name).filter(Files::exists);
    try {
      return own.isPresent() ? own.get() : deviceFiles().readable(name);
    } catch (IOException e) {
      throw UsageException.complete(name + ": " + IoProblems.describe(e));
    }
  }

  /**
   * The host path of a file to write: the user's, or on the device for a caller who has no files of
   * their own.
   *
   * @throws UsageException if the device does not let this uid write there
   */
  public Path outputFile(String name) {
    Optional<Path> own = session.files().locate(name);
    try {
      return own.isPresent() ? own.get() : deviceFiles().writable(name);
    } catch (IOException e) {
      throw UsageException.complete(
          name + ": " + IoProblems.describe(e) + "; the shell writes to /data/local/tmp");
    }
  }

  /** Prints a line to standard output. */
  public void print(String line) throws IOException {
    streams.out().write((line + "\n").getBytes(UTF_8));
  }

  /** Prints a listing, sorted as plain strings, and returns the status of success. */
  public int printSorted(Collection<String> lines) throws IOException {
    for (String line : lines.stream().sorted().toList()) {
      print(line);
    }
    return 0;
  }

  /** Prints a line to standard error, and returns the status of failure. */
  public int fail(String line) throws IOException {
    streams.err().write((line + "\n").getBytes(UTF_8));
    return 1;
  }

  /** Reads all of standard input. */
  public byte[] readInput() throws IOException {
    byte[] input = streams.in().readNBytes(MAX_INPUT_BYTES + 1);
    if (input.length > MAX_INPUT_BYTES) {
      throw UsageException.complete("standard input is over " + (MAX_INPUT_BYTES >> 20) + " MiB");
    }
    return input;
  }

  /**
   * Waits until {@code command} is done and the device has settled. Under {@code &}, this is where
   * the shell goes on without the command.
   */
  public void await(PendingCommand command) throws InterruptedException {
    if (job == null) {
      StepObserver observer = session.observer();
      if (observer != null) {
        observer.awaiting(command);
      }
      device().await(command);
    } else {
      job.await(command);
    }
  }

  /** Waits for the background jobs and prints what they printed; returns the last one's status. */
  public int awaitJobs() throws IOException, InterruptedException {
    return job == null ? session.shell().jobs().finishAll(this) : 0;
  }

  /** Runs {@code action} in a subshell of {@code uid}. */
  public int inSubshell(int uid, ShellCommand.Action action)
      throws IOException, InterruptedException {
    if (depth == MAX_DEPTH) {
      throw UsageException.complete("shells are nested more than " + MAX_DEPTH + " deep");
    }
    ShellSession child = session.fork(uid);
    try {
      return action.run(new ShellCall(child, streams, job, depth + 1));
    } finally {
      session.join(child);
    }
  }

  /** Runs a command line in this call's session, on its streams. */
  public int runLine(String line) throws IOException, InterruptedException {
    return new Interpreter(this).runLine(line);
  }

  /**
   * Marks the line as unusable without changing what it prints, for when the device has already
   * complained in Android's words.
   */
  public void noteMisuse(List<String> words, String problem) {
    UsageException explained =
        session.shell().commands().withNearestForm(new UsageException(problem), words);
    session.noteMisuse(explained.getMessage());
  }

  ShellCall with(ShellStreams replacement) {
    return new ShellCall(session, replacement, job, depth);
  }

  ShellCall inBackground(Job owner, ShellStreams replacement) {
    return new ShellCall(session.fork(uid()), replacement, owner, depth);
  }

  boolean isInBackground() {
    return job != null;
  }
}
