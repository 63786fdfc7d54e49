package dev.bindersim.cli.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Failures;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.cli.internal.remote.FramedSession;
import dev.bindersim.cli.internal.remote.RemoteUser;
import dev.bindersim.cli.internal.remote.Threads;
import dev.bindersim.cli.internal.repl.ShellRequest;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.ref.Reference;
import java.net.ProtocolException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * The background process of {@code bindersim up}. It holds the cluster's lock for its whole life,
 * and serves the other commands on a socket that only the user can reach.
 */
public final class ClusterServer {
  /** What it prints for whoever started it. */
  static final String LISTENING = "listening";

  static final String NOT_NEEDED = "another process has the lock";

  private static final long WATCH_SECONDS = 1;

  private final ClusterFiles files;
  private final BackgroundCluster cluster;
  private final Path socket;
  private final CountDownLatch stopped = new CountDownLatch(1);

  private ClusterServer(ClusterFiles files, Zygote zygote) throws IOException {
    this.files = files;
    this.cluster = new BackgroundCluster(files, zygote);
    this.socket = zygote.temporaryFolder("cluster").resolve("socket");
  }

  public static void main(String[] args) {
    int status = ExitStatus.SUCCESS;
    try {
      ClusterFiles files = ClusterFiles.ofUser();
      // Never closed: `down` takes its release for the end of this process.
      Closeable lock = files.tryLock();
      if (lock == null) {
        System.out.println(NOT_NEEDED);
      } else {
        try (Zygote zygote = Zygote.start(ZygoteOptions.defaults())) {
          new ClusterServer(files, zygote).run();
        } finally {
          Reference.reachabilityFence(lock);
        }
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      // Also to whoever started this process, since the log may be on a full disk.
      System.out.println(Failures.describe(e));
      ClusterLog.write(Failures.describe(e));
      status = ExitStatus.FAILURE;
    }
    System.exit(status);
  }

  private void run() throws IOException, InterruptedException {
    Object lockFile = Objects.requireNonNull(files.lockIdentity());
    ServerSocketChannel server = listen();
    System.out.println(LISTENING);
    while (!stopped.await(WATCH_SECONDS, TimeUnit.SECONDS)) {
      if (!lockFile.equals(files.lockIdentity())) {
        // Nobody could find this process again, and the next `up` would share its devices' data.
        ClusterLog.write("stopping, because " + files.folder() + " has been deleted");
        return;
      }
      if (!socket.equals(files.socket())) {
        // Cleaners of temporary folders remove old sockets.
        server.close();
        server = listen();
      }
    }
    files.withdraw();
  }

  private ServerSocketChannel listen() throws IOException {
    Files.deleteIfExists(socket);
    ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    server.bind(UnixDomainSocketAddress.of(socket));
    Files.setPosixFilePermissions(socket, PosixFilePermissions.fromString("rw-------"));
    files.publish(socket);
    Threads.start("cluster-accept", () -> acceptAll(server));
    return server;
  }

  private void acceptAll(ServerSocketChannel server) {
    while (server.isOpen()) {
      try {
        SocketChannel channel = server.accept();
        Threads.start("cluster-request", () -> serve(channel));
      } catch (IOException e) {
        if (server.isOpen()) {
          ClusterLog.write("cannot accept a command: " + Failures.describe(e));
        }
      }
    }
  }

  private void serve(SocketChannel channel) {
    try (channel) {
      InputStream input = ChannelStreams.input(channel);
      FramedSession session = new FramedSession(input, ChannelStreams.output(channel), true);
      session.serve(workFor(input));
    } catch (IOException | InterruptedException e) {
      // The command has gone, so there is nobody to tell.
    } finally {
      if (cluster.isStopped()) {
        stopped.countDown();
      }
    }
  }

  private FramedSession.Work workFor(InputStream input) throws IOException {
    try {
      Request request = Request.read(input);
      return user -> {
        try {
          return answer(request, user);
        } catch (RuntimeException | ProtocolException e) {
          return Failures.report(e, terminalOf(user));
        }
      };
    } catch (ProtocolException e) {
      return user -> Failures.report(e, terminalOf(user));
    }
  }

  private int answer(Request request, RemoteUser user) throws IOException, InterruptedException {
    Terminal terminal = terminalOf(user);
    return switch (request.verb()) {
      case Request.UP -> up(request, terminal);
      case Request.DEVICES -> {
        cluster.devices().forEach(device -> terminal.out().println(device.describe()));
        yield ExitStatus.SUCCESS;
      }
      case Request.SHELL -> shell(request, user);
      case Request.DOWN -> down(terminal);
      default -> throw CommandException.unusable("the cluster does not know " + request.verb());
    };
  }

  private int up(Request request, Terminal terminal) throws IOException, InterruptedException {
    String key = request.optional(Request.ADB_KEY);
    return cluster.up(
        Integer.parseInt(request.required(Request.COUNT)),
        key == null ? null : Path.of(key),
        Duration.ofMillis(Long.parseLong(request.required(Request.TIMEOUT_MILLIS))),
        new BootProgress(terminal, Boolean.parseBoolean(request.required(Request.PROGRESS))));
  }

  private int down(Terminal terminal) throws InterruptedException {
    List<String> problems = cluster.stop();
    problems.forEach(problem -> terminal.err().println("bindersim: " + Palette.visible(problem)));
    return problems.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private int shell(Request request, RemoteUser user) throws IOException, InterruptedException {
    LineResult outcome =
        new ShellRequest(
                cluster.choose(request.optional(Request.SERIAL)),
                UserFiles.in(Path.of(request.required(Request.FOLDER))),
                Uids.SHELL,
                request.required(Request.COMMAND),
                request.optional(Request.TERMINAL))
            .serve(user);
    if (outcome.misuse() != null) {
      return ExitStatus.UNUSABLE_INPUT;
    }
    return outcome.status() == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private static Terminal terminalOf(RemoteUser user) {
    return new Terminal(
        user.streams().in(),
        new PrintStream(user.streams().out(), true, UTF_8),
        new PrintStream(user.streams().err(), true, UTF_8),
        false);
  }
}
