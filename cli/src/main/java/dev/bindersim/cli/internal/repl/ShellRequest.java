package dev.bindersim.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.cli.internal.remote.RemoteUser;
import dev.bindersim.cli.internal.remote.ShellHost;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.syntax.ScriptParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * A shell that {@code bindersim shell} or {@code adb shell} asks for.
 *
 * @param command one command line; if empty, the lines come from standard input
 * @param terminalType the {@code TERM} of the user's terminal, or null if they have none
 */
public record ShellRequest(
    ShellHost device, UserFiles files, int uid, String command, @Nullable String terminalType) {

  /** Serves the request to its end. */
  public LineResult serve(RemoteUser user) throws IOException, InterruptedException {
    ShellSession session;
    try {
      session = device.open(files, uid);
    } catch (DeviceException e) {
      return failed(e, user.streams());
    }
    try {
      if (terminalType == null) {
        return command.isEmpty()
            ? runLines(session, user.streams())
            : run(session, command, user.streams());
      }
      try (InteractiveShell shell = new InteractiveShell(this, session, user, terminalType)) {
        return command.isEmpty() ? shell.converse() : shell.run(command);
      }
    } finally {
      if (command.isEmpty()) {
        device.endRecordingOf(session);
      }
    }
  }

  /** Runs a line; a device that is stuck or dead is that line's failure, not the session's. */
  LineResult run(ShellSession session, String line, ShellStreams streams)
      throws IOException, InterruptedException {
    try {
      return device.run(session, line, streams);
    } catch (DeviceException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return failed(e, streams);
    }
  }

  /** A script on standard input. Its commands get no input, which would be the script itself. */
  private LineResult runLines(ShellSession session, ShellStreams streams)
      throws IOException, InterruptedException {
    Reader script = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
    ShellStreams withoutInput =
        new ShellStreams(InputStream.nullInputStream(), streams.out(), streams.err(), true);
    int status = 0;
    String misuse = null;
    for (String line; !session.hasExited() && (line = readLine(script)) != null; ) {
      LineResult outcome = run(session, line, withoutInput);
      status = outcome.status();
      misuse = misuse == null ? outcome.misuse() : misuse;
    }
    return new LineResult(status, misuse);
  }

  /** Keeps just enough of an overlong line for the parser to refuse it. */
  private static @Nullable String readLine(Reader script) throws IOException {
    StringBuilder line = new StringBuilder();
    boolean escaped = false;
    for (int next; (next = script.read()) >= 0; escaped = next == '\\' && !escaped) {
      if (next == '\n' && !escaped) {
        return line.toString();
      }
      boolean byteOrderMark = next == 0xFEFF && line.isEmpty();
      if (!byteOrderMark && line.length() <= ScriptParser.MAX_LENGTH) {
        line.append((char) next);
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private LineResult failed(DeviceException failure, ShellStreams streams) throws IOException {
    streams.err().write((device.serial() + ": " + failure.getMessage() + "\n").getBytes(UTF_8));
    return new LineResult(1, null);
  }
}
