package dev.bindersim.cli.internal.remote;

import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.UserFiles;
import java.io.IOException;
import java.nio.file.Path;

/** A device of a cluster, as those who connect to it see it. */
public interface ShellHost {
  String serial();

  /** The host folder that is the device's {@code /}. */
  Path root() throws IOException;

  /** Where the interactive shell keeps the lines typed. */
  Path historyFile();

  /**
   * A new session.
   *
   * @throws dev.bindersim.testkit.internal.device.DeviceException if the device is not running
   */
  ShellSession open(UserFiles files, int uid);

  /** Runs a line that the user typed, and records it if a recording is on. */
  LineResult run(ShellSession session, String line, ShellStreams streams)
      throws IOException, InterruptedException;

  /** Ends the recording, if {@code session} began it. */
  void endRecordingOf(ShellSession session);
}
