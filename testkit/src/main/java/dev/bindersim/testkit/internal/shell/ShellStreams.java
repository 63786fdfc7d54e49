package dev.bindersim.testkit.internal.shell;

import java.io.InputStream;
import java.io.OutputStream;

/**
 * A command's three streams.
 *
 * @param live whether someone watches the output as it comes and can end the command. Only then
 *     does {@code logcat} follow the log, and do the commands of a pipeline run side by side.
 */
public record ShellStreams(InputStream in, OutputStream out, OutputStream err, boolean live) {
  /** No input, and both kinds of output together in {@code sink}. */
  public static ShellStreams capturing(OutputStream sink) {
    return new ShellStreams(InputStream.nullInputStream(), sink, sink, false);
  }

  ShellStreams withIn(InputStream replacement) {
    return new ShellStreams(replacement, out, err, live);
  }

  ShellStreams withOut(OutputStream replacement) {
    return new ShellStreams(in, replacement, err, live);
  }

  ShellStreams withErr(OutputStream replacement) {
    return new ShellStreams(in, out, replacement, live);
  }
}
