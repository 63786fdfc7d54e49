package dev.bindersim.it.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.cli.internal.Main;
import dev.bindersim.testkit.internal.zygote.Home;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's folder with homes of its own, in which commands run as real processes. */
final class Workspace implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Path folder;

  /** How a process ended. */
  record Ran(int status, String out, String err) {
    /** The output of a command that must have succeeded. */
    String output() {
      assertThat(status).as("the status after%n%s%s", out, err).isZero();
      return out;
    }
  }

  Workspace(Path folder) throws IOException {
    this.folder = folder;
    // The build's cache is shared, which saves making the class-data archive again.
    Files.createSymbolicLink(
        Files.createDirectories(home()).resolve("cache"),
        Home.createPrivate(Home.fromEnvironment().cache()));
    write("notes.xml", Project.NOTES);
    write("reader.xml", Project.READER);
  }

  /** Removes the link to the cache, which JUnit would warn of. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(home().resolve("cache"));
  }

  Path home() {
    return folder.resolve("bindersim-home");
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(resolve(name).getParent());
    return Files.writeString(resolve(name), text);
  }

  /** Lays out an installation whose one jar points at the tests' class path. */
  void install(String folder) throws IOException {
    copyScript("cli/src/main/dist/bin/bindersim", folder + "/bin/bindersim");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectories(resolve(folder + "/lib")).resolve("all.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  void copyScript(String source, String target) throws IOException {
    Files.createDirectories(resolve(target).getParent());
    Files.copy(Project.ROOT.resolve(source), resolve(target), StandardCopyOption.COPY_ATTRIBUTES);
  }

  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("BINDERSIM_HOME", home().toString());
    builder.environment().put("HOME", folder.toString());
    return builder;
  }

  /** The words that start {@code bindersim} from the tests' class path. */
  static List<String> command(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  Ran bindersim(String... arguments) throws IOException, InterruptedException {
    return run(process(command(arguments)), "");
  }

  Ran run(ProcessBuilder builder, String input) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      try (OutputStream stdin = process.getOutputStream()) {
        stdin.write(input.getBytes(UTF_8));
      }
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("the end of %s", builder.command())
          .isTrue();
      return new Ran(process.exitValue(), read(out), read(err));
    } finally {
      process.destroyForcibly();
    }
  }

  /** Whether a process runs. In a container without an init, one that has ended stays a zombie. */
  static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
