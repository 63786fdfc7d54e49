package dev.bindersim.testkit.internal.zygote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.Framing;
import dev.bindersim.proto.internal.FromProcess;
import dev.bindersim.proto.internal.PeerInfo;
import dev.bindersim.proto.internal.RunFolder;
import dev.bindersim.proto.internal.ToProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One JVM that the zygote started, and the pipes to it. */
public final class ChildJvm {
  /** A message this small fits the pipe, so writing it never blocks its sender. */
  private static final int DIRECT_WRITE_BYTES = 4096;

  private static final int MAX_ERROR_BYTES = 16 << 10;

  private final Zygote zygote;
  private final Process process;
  private final RunFolder folder;
  private final int serial;
  private volatile boolean ready;
  private volatile String problem = "";

  @GuardedBy("this")
  private final Queue<byte[]> backlog = new ArrayDeque<>();

  @GuardedBy("this")
  private @Nullable Owner owner;

  @GuardedBy("this")
  private boolean ended;

  /** The device that a JVM was given to. Called on the JVM's reading thread. */
  public interface Owner {
    void received(FromProcess message);

    /** Comes after the last message. A signal shows as 128 plus its number. */
    void exited(int exitValue, String errorOutput);
  }

  ChildJvm(Zygote zygote, Process process, RunFolder folder, int serial) {
    this.zygote = zygote;
    this.process = process;
    this.folder = folder;
    this.serial = serial;
  }

  public int pid() {
    return (int) process.pid();
  }

  /** Unlike a pid, never used again by this zygote. */
  public int serial() {
    return serial;
  }

  /** Whether the JVM got as far as listening on its socket. */
  public boolean ready() {
    return ready;
  }

  /** Never blocks. What is sent to a dead process is dropped. */
  public synchronized void send(ToProcess message) {
    byte[] bytes = Framing.frame(message);
    if (backlog.isEmpty() && bytes.length <= DIRECT_WRITE_BYTES) {
      write(bytes);
      return;
    }
    backlog.add(bytes);
    if (backlog.size() == 1) {
      startThread("writer", this::writeBacklog);
    }
  }

  /** SIGKILL. Through the handle, because Process.destroy would also drop unread messages. */
  public void kill() {
    process.toHandle().destroyForcibly();
  }

  /** Sends a signal that Java has no call for, such as STOP. */
  public void signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + pid()).start().waitFor();
  }

  /** Returns false if the JVM has already ended. */
  synchronized boolean giveTo(Owner device) {
    owner = device;
    return !ended;
  }

  void startReading() {
    startThread("reader", this::read);
  }

  /** Returns the exit value. An interrupt is kept for later. */
  public int awaitExit() {
    boolean interrupted = false;
    while (process.isAlive()) {
      try {
        process.waitFor();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return process.exitValue();
  }

  private void read() {
    try (InputStream in = process.getInputStream()) {
      for (byte[] bytes = Framing.read(in); bytes != null; bytes = Framing.read(in)) {
        dispatch(FromProcess.parseFrom(bytes));
      }
    } catch (IOException | RuntimeException e) {
      problem = "bindersim ended this process: " + e + "\n";
      kill();
    }
    int exitValue = awaitExit();
    String errors = problem + errorOutput();
    RunFolder.deleteTree(folder.binderSocket(serial));
    RunFolder.deleteTree(folder.descriptorSocket(serial));
    RunFolder.deleteTree(folder.errorFile(serial));
    Owner device;
    synchronized (this) {
      ended = true;
      device = owner;
    }
    zygote.ended(this, device != null);
    if (device != null) {
      device.exited(exitValue, errors);
    }
  }

  private void dispatch(FromProcess message) {
    Owner device;
    synchronized (this) {
      device = owner;
    }
    if (message.hasReady()) {
      ready = true;
      zygote.replenish();
    } else if (device != null) {
      device.received(message);
    } else if (message.hasPeerQuery()) {
      // A spare serves nobody.
      send(
          ToProcess.newBuilder()
              .setPeer(PeerInfo.newBuilder().setQueryId(message.getPeerQuery().getId()))
              .build());
    }
  }

  private String errorOutput() {
    try (InputStream in = Files.newInputStream(folder.errorFile(serial))) {
      return new String(in.readNBytes(MAX_ERROR_BYTES), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  private void writeBacklog() {
    byte[] next;
    synchronized (this) {
      next = backlog.peek();
    }
    while (next != null) {
      write(next);
      synchronized (this) {
        backlog.remove();
        next = backlog.peek();
      }
    }
  }

  private void write(byte[] bytes) {
    try {
      OutputStream out = process.getOutputStream();
      out.write(bytes);
      out.flush();
    } catch (IOException dead) {
      // The reading thread reports the death.
    }
  }

  private void startThread(String role, Runnable work) {
    Thread thread = new Thread(work, "bindersim-" + role + "-" + pid());
    thread.setDaemon(true);
    thread.start();
  }
}
