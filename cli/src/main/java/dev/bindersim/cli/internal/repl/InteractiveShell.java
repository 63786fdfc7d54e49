package dev.bindersim.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.cli.internal.remote.RemoteUser;
import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.Uids;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.jspecify.annotations.Nullable;

/**
 * A shell for someone at a terminal. Editing happens here, beside the device, and the client only
 * passes keys and output along, so {@code adb shell} gets the same history and completion.
 */
final class InteractiveShell implements Closeable {
  private static final int INTERRUPTED = 128 + 2;
  private static final int HISTORY_LINES = 2000;

  private final ShellRequest request;
  private final ShellSession session;
  private final Terminal terminal;

  /** The thread that Ctrl-C interrupts, while it runs a command. */
  @GuardedBy("this")
  private @Nullable Thread running;

  InteractiveShell(ShellRequest request, ShellSession session, RemoteUser user, String type)
      throws IOException {
    this.request = request;
    this.session = session;
    // The name goes to infocmp and into resource paths.
    String knownType = type.matches("[A-Za-z][\\w.+-]{0,63}") ? type : "dumb";
    terminal =
        new ExternalTerminal(
            request.device().serial(),
            knownType,
            user.streams().in(),
            new BufferedOutputStream(user.streams().out()),
            UTF_8);
    terminal.handle(Terminal.Signal.INT, signal -> interruptCommand());
    terminal.handle(Terminal.Signal.TSTP, Terminal.SignalHandler.SIG_IGN);
    user.watchWindow(
        window -> {
          terminal.setSize(new Size(window.columns(), window.rows()));
          terminal.raise(Terminal.Signal.WINCH);
        });
  }

  /** Reads and runs lines until {@code exit} or Ctrl-D. */
  LineResult converse() throws IOException {
    LineReader reader = newReader();
    terminal.writer().println("'help' lists the commands, Tab completes, and Ctrl-D leaves.");
    int status = 0;
    while (!session.hasExited()) {
      try {
        status = run(reader.readLine(prompt())).status();
      } catch (UserInterruptException e) {
        status = INTERRUPTED;
      } catch (EndOfFileException e) {
        break;
      } catch (IOError e) {
        throw new IOException(e);
      }
    }
    return new LineResult(status, null);
  }

  /** Runs a line until it ends or the user presses Ctrl-C. */
  LineResult run(String line) throws IOException {
    OutputStream output = new Unbuffered(terminal.output());
    setRunning(Thread.currentThread());
    try {
      return request.run(
          session, line, new ShellStreams(InputStream.nullInputStream(), output, output, true));
    } catch (InterruptedException | InterruptedIOException e) {
      Thread.currentThread().interrupt();
      return new LineResult(INTERRUPTED, null);
    } finally {
      setRunning(null);
      if (Thread.interrupted()) {
        // The prompt does not belong behind the echoed ^C.
        output.write(new byte[] {'\n'});
      }
    }
  }

  @Override
  public void close() throws IOException {
    terminal.flush();
    terminal.close();
  }

  private LineReader newReader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .parser(new DefaultParser().eofOnUnclosedQuote(true).eofOnEscapedNewLine(true))
        .completer(new ShellCompleter(new Completions(session)))
        .variable(LineReader.HISTORY_FILE, request.device().historyFile())
        .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_LINES)
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "> ")
        // History expansion would also eat the backslashes that the shell is to see.
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, false)
        .build();
  }

  private String prompt() {
    String sign = session.uid() == Uids.ROOT ? " # " : " $ ";
    return request.device().serial() + ":" + session.workingFolder().replace("%", "%%") + sign;
  }

  private synchronized void setRunning(@Nullable Thread thread) {
    running = thread;
  }

  private synchronized void interruptCommand() {
    if (running != null) {
      running.interrupt();
    }
  }

  /** Shows each line of {@code logcat} as it comes. */
  private static final class Unbuffered extends FilterOutputStream {
    Unbuffered(OutputStream target) {
      super(target);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      out.write(source, offset, length);
      out.flush();
    }
  }
}
