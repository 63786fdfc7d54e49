package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.shell.syntax.Script.Direction;
import dev.bindersim.testkit.internal.shell.syntax.Script.Redirect;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The files that one command's {@code <} and {@code >} have opened. Output stays on the device. */
final class Redirections implements Closeable {
  private final ShellCall original;
  private final List<Closeable> opened = new ArrayList<>();
  private ShellStreams streams;

  Redirections(ShellCall original) {
    this.original = original;
    this.streams = original.streams();
  }

  /** Returns false, having said why, if the target cannot be opened. */
  boolean apply(Redirect redirect, String target) throws IOException {
    try {
      if (redirect.direction() == Direction.READ) {
        streams = streams.withIn(keep(open(target)));
      } else {
        OutputStream sink = create(redirect.direction(), target);
        streams = redirect.descriptor() == 1 ? streams.withOut(sink) : streams.withErr(sink);
      }
      return true;
    } catch (IOException e) {
      String verb = redirect.direction() == Direction.READ ? "open" : "create";
      original.fail("/system/bin/sh: can't " + verb + " " + target + ": " + IoProblems.describe(e));
      return false;
    }
  }

  /** The call with its streams redirected. */
  ShellCall call() {
    return original.with(streams);
  }

  @Override
  public void close() throws IOException {
    for (Closeable stream : opened) {
      stream.close();
    }
  }

  private InputStream open(String name) throws IOException {
    return original.session().files().exists(name)
        ? Files.newInputStream(original.inputFile(name))
        : original.deviceFiles().read(name);
  }

  private OutputStream create(Direction direction, String target) throws IOException {
    if (direction != Direction.DUPLICATE) {
      return keep(original.deviceFiles().write(target, direction == Direction.APPEND));
    }
    return switch (target) {
      case "1" -> streams.out();
      case "2" -> streams.err();
      default -> throw new IOException("Bad file descriptor");
    };
  }

  private <T extends Closeable> T keep(T stream) {
    opened.add(stream);
    return stream;
  }
}
