package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The launcher's half of {@code pm install}: it finds the files that the user names, and hands
 * system_server their host paths. Every word that system_server takes for a path passes through
 * {@link ShellCall#inputFile}, which is what keeps an adb client inside the device's folder.
 */
final class InstallForwarder implements ShellCommand.Action {
  /** What a package that arrives on standard input is called. */
  static final String STREAMED_NAME = "base.apk";

  private static final Set<String> PATH_OPTIONS = Set.of("--code", "--res");
  private static final Set<String> VALUE_OPTIONS =
      Set.of(
          "--cert",
          "--partition",
          "--package",
          "--target-sdk",
          "--placeholder",
          "--user",
          "-i",
          "--abi",
          "--install-location",
          "--install-reason",
          "--originating-uri",
          "--referrer");

  private final List<Option> options = new ArrayList<>();
  private @Nullable String file;
  private int streamedBytes = -1;

  private record Option(String name, @Nullable String value) {}

  InstallForwarder(List<String> arguments, UserFiles files) {
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      read(rest.remove(), rest, files);
    }
    if (file == null && streamedBytes < 0) {
      throw new UsageException("FILE is missing");
    }
  }

  /** Copies exactly {@code size} bytes of standard input, since adb sends no end. */
  static boolean receive(ShellCall call, int size, Path target) throws IOException {
    int left = size;
    try (OutputStream output = Files.newOutputStream(target)) {
      byte[] buffer = new byte[64 * 1024];
      while (left > 0) {
        int count = call.streams().in().read(buffer, 0, Math.min(left, buffer.length));
        if (count < 0) {
          call.fail("Error: the package ended " + left + " bytes short of its stated size");
          return false;
        }
        left -= count;
        output.write(buffer, 0, count);
      }
    }
    return true;
  }

  /** Where packages wait between their arrival and their install. */
  static Path stagingFolder(ShellCall call) throws IOException {
    return Files.createDirectories(call.device().root().resolve("data/app-staging"));
  }

  @Override
  public int run(ShellCall call) throws IOException, InterruptedException {
    if (file != null) {
      return install(call, call.inputFile(file), file);
    }
    Path staged = Files.createTempFile(stagingFolder(call), "vmdl", ".apk");
    try {
      return receive(call, streamedBytes, staged) ? install(call, staged, STREAMED_NAME) : 1;
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  /** Installs the host file {@code source}, which messages call {@code name}. */
  int install(ShellCall call, Path source, String name) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("pm", "install", "--display-name", name));
    for (Option option : options) {
      words.add(option.name());
      String value = option.value();
      if (value != null) {
        words.add(PATH_OPTIONS.contains(option.name()) ? call.inputFile(value).toString() : value);
      }
    }
    words.add(source.toString());
    return SystemServerCommands.forward(words).run(call);
  }

  private void read(String word, Deque<String> rest, UserFiles files) {
    int equals = word.startsWith("--") ? word.indexOf('=') : -1;
    String name = equals < 0 ? word : word.substring(0, equals);
    if (PATH_OPTIONS.contains(name) || VALUE_OPTIONS.contains(name) || name.equals("-S")) {
      if (equals < 0 && rest.isEmpty()) {
        throw new UsageException(name + " needs a value");
      }
      readValue(name, equals < 0 ? rest.remove() : word.substring(equals + 1), files);
    } else if (word.equals("--") || word.equals("--display-name")) {
      throw new UsageException("unknown option '" + word + "'");
    } else if (word.startsWith("-")) {
      if (!word.equals("-")) {
        options.add(new Option(word, null));
      }
    } else if (file == null) {
      files.willRead(word);
      file = word;
    } else {
      throw new UsageException("one FILE is needed, not both '" + file + "' and '" + word + "'");
    }
  }

  private void readValue(String name, String value, UserFiles files) {
    if (name.equals("-S")) {
      streamedBytes = Options.number("-S", value, 0, Integer.MAX_VALUE);
      return;
    }
    if (PATH_OPTIONS.contains(name)) {
      files.willRead(value);
    }
    options.add(new Option(name, value));
  }
}
