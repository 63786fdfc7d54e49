package dev.bindersim.cli.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.cli.internal.CommandException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the cluster's background process, unless one is running. */
final class ClusterLauncher {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long RETRY_MILLIS = 100;

  /**
   * Takes the process out of reach of the terminal's Ctrl-C and hang-up: into a session of its own
   * where there is {@code setsid}, and otherwise into a process group of its own.
   */
  private static final String DETACH =
      "if command -v setsid >/dev/null; then exec setsid \"$@\"; fi; set -m; nohup \"$@\" &";

  private ClusterLauncher() {}

  /** A connection to the cluster, which is started first if need be. */
  static ClusterClient connectOrStart(ClusterFiles files) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() - deadline < 0) {
      ClusterClient client = ClusterClient.connect(files);
      if (client != null) {
        return client;
      }
      // A held lock with no listener is a cluster that is just starting, or just stopping.
      if (files.isLocked() || !start(files)) {
        Thread.sleep(RETRY_MILLIS);
      }
    }
    throw CommandException.failed(files.describeSilentOwner());
  }

  /** Returns whether the new process listens; it does not if another got the lock first. */
  private static boolean start(ClusterFiles files) throws IOException {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", DETACH, "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.add("-Xms16m");
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("bindersim."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(List.of("-cp", absoluteClassPath(), ClusterServer.class.getName()));
    long logged = Files.exists(files.log()) ? Files.size(files.log()) : 0;
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(new File("/"))
            .redirectInput(new File("/dev/null"))
            .redirectError(Redirect.appendTo(files.log().toFile()));
    builder.environment().computeIfPresent("BINDERSIM_HOME", ClusterLauncher::absolute);
    StringBuilder said = new StringBuilder();
    try (BufferedReader output = builder.start().inputReader(UTF_8)) {
      // The JVM itself may print warnings here first.
      for (String line; (line = output.readLine()) != null; ) {
        if (line.equals(ClusterServer.LISTENING) || line.equals(ClusterServer.NOT_NEEDED)) {
          return line.equals(ClusterServer.LISTENING);
        }
        said.append(line).append('\n');
      }
    }
    if (!said.isEmpty()) {
      throw CommandException.failed("the cluster did not start: " + said.toString().strip());
    }
    byte[] log = Files.readAllBytes(files.log());
    int start = logged <= log.length ? (int) logged : 0;
    throw CommandException.failed(
        "the cluster did not start:\n" + new String(log, start, log.length - start, UTF_8).strip());
  }

  private static String absolute(String variable, String path) {
    return path.isEmpty() ? path : Path.of(path).toAbsolutePath().toString();
  }

  private static String absoluteClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
