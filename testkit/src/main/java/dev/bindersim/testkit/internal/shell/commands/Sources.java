package dev.bindersim.testkit.internal.shell.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.ShellCall;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The input of a command such as {@code cat}: the device files that it names, or its stdin. */
final class Sources {
  private Sources() {}

  /** Reads one of the sources; {@code name} is {@code -} for standard input. */
  @FunctionalInterface
  interface Reader {
    void read(String name, InputStream input) throws IOException;
  }

  /** Reads each source in turn, and returns 1 if one of them could not be opened. */
  static int forEach(ShellCall call, String command, List<String> names, Reader reader)
      throws IOException {
    int status = 0;
    for (String name : names.isEmpty() ? List.of("-") : names) {
      if (name.equals("-")) {
        reader.read(name, call.streams().in());
        continue;
      }
      InputStream input;
      try {
        input = open(call, name);
      } catch (IOException e) {
        status = call.fail(command + ": " + name + ": " + IoProblems.describe(e));
        continue;
      }
      try (input) {
        reader.read(name, input);
      }
    }
    return status;
  }

  private static InputStream open(ShellCall call, String name) throws IOException {
    Optional<String> generated = ProcFiles.read(call, call.deviceFiles().canonical(name));
    return generated.isPresent()
        ? new ByteArrayInputStream(generated.get().getBytes(UTF_8))
        : call.deviceFiles().read(name);
  }
}
