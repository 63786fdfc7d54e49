package dev.bindersim.cli.internal.remote;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.shell.BytePipe;
import dev.bindersim.testkit.internal.shell.BytePipe.BrokenPipeException;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The serving side of a connection that carries {@link Frame}s. The connection has a reading and a
 * writing thread of its own, so that interrupting a command can neither close it nor tear a frame.
 */
public final class FramedSession {
  private static final int MAX_QUEUED_FRAMES = 64;
  private static final int MAX_FRAME_BYTES = 32 * 1024;
  private static final Pattern WINDOW = Pattern.compile("([1-9]\\d{0,3})x([1-9]\\d{0,3}),");

  private final InputStream connectionIn;
  private final OutputStream connectionOut;
  private final BytePipe stdin = new BytePipe();
  private final BlockingQueue<Frame> outgoing = new ArrayBlockingQueue<>(MAX_QUEUED_FRAMES);
  private final AtomicBoolean inputRequested;
  private final RemoteUser user;
  private volatile boolean cancelled;

  @GuardedBy("this")
  private @Nullable Thread worker;

  /** What the client asked for. */
  @FunctionalInterface
  public interface Work {
    /** Returns the exit status. */
    int run(RemoteUser user) throws IOException, InterruptedException;
  }

  /** With {@code inputOnRequest}, the client sends standard input only once it is asked to. */
  public FramedSession(InputStream in, OutputStream out, boolean inputOnRequest) {
    connectionIn = in;
    connectionOut = out;
    inputRequested = new AtomicBoolean(!inputOnRequest);
    user =
        new RemoteUser(
            new ShellStreams(
                new Input(), new Output(Frame.STDOUT), new Output(Frame.STDERR), true));
  }

  /** Does the work on this thread, and returns when the client has been sent its exit status. */
  public void serve(Work work) throws IOException, InterruptedException {
    Thread writer = Threads.start("shell-output", this::writeFrames);
    int status = 1;
    try {
      setWorker(Thread.currentThread());
      Threads.start("shell-input", this::readFrames);
      status = work.run(user);
    } finally {
      setWorker(null);
      // A cancel that came too late to stop the work must not stop the goodbye.
      Thread.interrupted();
      stdin.closeReader();
      outgoing.put(new Frame(Frame.EXIT, new byte[] {(byte) status}));
      writer.join();
    }
  }

  /** Ends the work, because the client has gone. */
  public synchronized void cancel() {
    if (!cancelled && worker != null) {
      worker.interrupt();
    }
    cancelled = true;
    stdin.closeWriter();
  }

  private synchronized void setWorker(@Nullable Thread thread) {
    worker = thread;
    if (cancelled && thread != null) {
      thread.interrupt();
    }
  }

  private void readFrames() {
    try {
      while (true) {
        Frame frame = Frame.read(connectionIn);
        switch (frame.kind()) {
          case Frame.STDIN -> offerInput(frame.data());
          case Frame.STDIN_CLOSED -> stdin.closeWriter();
          case Frame.WINDOW_SIZE -> resize(new String(frame.data(), US_ASCII));
          default -> {}
        }
      }
    } catch (IOException e) {
      cancel();
    }
  }

  private void offerInput(byte[] data) throws IOException {
    try {
      stdin.writer().write(data);
    } catch (BrokenPipeException e) {
      // The command is done with its input, and its output may still be on the way.
    }
  }

  private void resize(String size) {
    Matcher match = WINDOW.matcher(size);
    if (match.lookingAt()) {
      user.resize(
          new RemoteUser.Window(
              Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))));
    }
  }

  /** Goes on taking frames after a failure, so that nobody waits for room in the queue. */
  private void writeFrames() {
    OutputStream output = new BufferedOutputStream(connectionOut, 2 * MAX_FRAME_BYTES);
    boolean broken = false;
    for (boolean last = false; !last; ) {
      try {
        Frame frame = outgoing.take();
        last = frame.kind() == Frame.EXIT;
        if (!broken) {
          frame.writeTo(output);
          if (last || outgoing.isEmpty()) {
            output.flush();
          }
        }
      } catch (IOException | InterruptedException e) {
        broken = true;
        cancel();
      }
    }
  }

  private void send(Frame frame) throws IOException {
    if (cancelled) {
      throw new BrokenPipeException();
    }
    try {
      outgoing.put(frame);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private final class Input extends FilterInputStream {
    Input() {
      super(stdin.reader());
    }

    @Override
    public int read() throws IOException {
      request();
      return super.read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      request();
      return super.read(target, offset, length);
    }

    private void request() throws IOException {
      if (!inputRequested.getAndSet(true)) {
        send(new Frame(Frame.STDIN_WANTED));
      }
    }
  }

  private final class Output extends OutputStream {
    private final int kind;

    Output(int kind) {
      this.kind = kind;
    }

    @Override
    public void write(int value) throws IOException {
      send(new Frame(kind, new byte[] {(byte) value}));
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      for (int start = offset; start < offset + length; start += MAX_FRAME_BYTES) {
        int end = Math.min(offset + length, start + MAX_FRAME_BYTES);
        send(new Frame(kind, Arrays.copyOfRange(source, start, end)));
      }
    }

    @Override
    public void flush() throws IOException {
      if (cancelled) {
        throw new BrokenPipeException();
      }
    }
  }
}
