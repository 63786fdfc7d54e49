package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.cli.internal.remote.Frame;
import dev.bindersim.cli.internal.remote.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A connection to the cluster's process, good for one request. */
final class ClusterClient implements Closeable {
  private final SocketChannel channel;
  private final OutputStream output;
  private final Path log;

  private ClusterClient(SocketChannel channel, Path log) {
    this.channel = channel;
    this.output = ChannelStreams.output(channel);
    this.log = log;
  }

  /** Connects, or returns null if there is no socket or only one that a dead cluster left. */
  static @Nullable ClusterClient connect(ClusterFiles files) throws IOException {
    Path socket = files.socket();
    if (socket == null) {
      return null;
    }
    try {
      return new ClusterClient(SocketChannel.open(UnixDomainSocketAddress.of(socket)), files.log());
    } catch (SocketException e) {
      return null;
    }
  }

  /** Sends the request, relays the streams, and returns the exit status. */
  int run(Request request, Terminal terminal) throws IOException {
    send(request);
    return relay(terminal);
  }

  void send(Request request) throws IOException {
    request.writeTo(output);
  }

  /** Sends a frame, unless the cluster has finished, which {@link #relay} will report. */
  void offer(Frame frame) {
    try {
      frame.writeTo(output);
    } catch (IOException e) {
      // See above.
    }
  }

  int relay(Terminal terminal) {
    InputStream input = ChannelStreams.input(channel);
    try {
      while (true) {
        Frame frame = Frame.read(input);
        byte[] data = frame.data();
        switch (frame.kind()) {
          case Frame.STDOUT -> terminal.out().write(data, 0, data.length);
          case Frame.STDERR -> terminal.err().write(data, 0, data.length);
          case Frame.STDIN_WANTED -> Threads.start("stdin", () -> sendInput(terminal.in()));
          case Frame.EXIT -> {
            return Byte.toUnsignedInt(data[0]);
          }
          default -> {}
        }
        if (terminal.out().checkError()) {
          // The reader of a pipe has had enough, as with `shell logcat | head`.
          return 0;
        }
      }
    } catch (IOException e) {
      throw CommandException.failed("the cluster has stopped; its log is " + log);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void sendInput(InputStream input) {
    byte[] buffer = new byte[32 * 1024];
    try {
      for (int count; (count = input.read(buffer)) >= 0; ) {
        new Frame(Frame.STDIN, Arrays.copyOf(buffer, count)).writeTo(output);
      }
    } catch (IOException e) {
      // Input that cannot be read, or is no longer wanted, has ended.
    }
    offer(new Frame(Frame.STDIN_CLOSED));
  }
}
