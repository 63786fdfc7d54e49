package dev.bindersim.cli.internal.remote;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import java.util.function.Consumer;

/** Whoever is at the other end of a connection: their streams, and the size of their window. */
public final class RemoteUser {
  private final ShellStreams streams;

  @GuardedBy("this")
  private Window window = new Window(24, 80);

  @GuardedBy("this")
  private Consumer<Window> windowListener = size -> {};

  /** A terminal's size in characters. */
  public record Window(int rows, int columns) {}

  public RemoteUser(ShellStreams streams) {
    this.streams = streams;
  }

  public ShellStreams streams() {
    return streams;
  }

  /** Tells {@code listener} the size now, and whenever it changes. */
  public synchronized void watchWindow(Consumer<Window> listener) {
    windowListener = listener;
    listener.accept(window);
  }

  synchronized void resize(Window size) {
    window = size;
    windowListener.accept(size);
  }
}
