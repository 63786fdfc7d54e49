package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The commands on the device's files. */
final class FileCommands {
  private FileCommands() {}

  @FunctionalInterface
  private interface PathOperation {
    void apply(ShellCall call, String path) throws IOException;
  }

  static List<ShellCommand> all() {
    return List.of(
        ShellCommand.of(
            "cat [PATH]...", "Prints files of the device, /proc included.", FileCommands::cat),
        ListCommand.command(),
        ShellCommand.of("cd [PATH]", "Changes the folder on the device.", FileCommands::cd),
        ShellCommand.withoutArguments(
            "pwd",
            "Prints the folder on the device.",
            call -> call.printSorted(List.of(call.session().workingFolder()))),
        ShellCommand.of("mkdir [-p] PATH...", "Makes folders.", FileCommands::mkdir),
        ShellCommand.of("rm [-f] [-r] PATH...", "Removes files or folders.", FileCommands::rm));
  }

  private static Action cat(Invocation invocation) {
    List<String> paths = invocation.options("", "").operands();
    return call ->
        Sources.forEach(
            call, "cat", paths, (name, input) -> input.transferTo(call.streams().out()));
  }

  private static Action cd(Invocation invocation) {
    Options options = invocation.options("", "");
    return forEach(
        "cd",
        options.operands().isEmpty() ? List.of("/") : options.requireOperands("PATH"),
        (call, path) -> {
          if (!Files.isDirectory(call.deviceFiles().readable(path))) {
            throw new NotDirectoryException(path);
          }
          call.session().setWorkingFolder(call.deviceFiles().canonical(path));
        });
  }

  private static Action mkdir(Invocation invocation) {
    Options options = invocation.options("-p", "");
    return forEach(
        "mkdir",
        options.requireSome("PATH"),
        (call, path) -> {
          if (!options.has("-p")) {
            Files.createDirectory(call.deviceFiles().writable(path));
          } else if (!Files.isDirectory(call.deviceFiles().locate(path))) {
            Files.createDirectories(call.deviceFiles().writable(path));
          }
        });
  }

  private static Action rm(Invocation invocation) {
    Options options = invocation.options("-f -r -R", "");
    return forEach(
        "rm",
        options.requireSome("PATH"),
        (call, path) -> {
          Path target = call.deviceFiles().removable(path);
          if (!Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            if (!options.has("-f") || Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
              Files.delete(target);
            }
          } else if (options.has("-r", "-R")) {
            removeTree(call, path, target);
          } else {
            throw new IOException("Is a directory");
          }
        });
  }

  /** Asks about every file first: a uid may own a folder and not what lies deeper in it. */
  private static void removeTree(ShellCall call, String path, Path folder) throws IOException {
    List<Path> deepestFirst;
    try (Stream<Path> tree = Files.walk(folder)) {
      deepestFirst = tree.sorted(Comparator.reverseOrder()).toList();
    }
    for (Path file : deepestFirst) {
      call.deviceFiles().removable(path + "/" + folder.relativize(file));
    }
    for (Path file : deepestFirst) {
      Files.delete(file);
    }
  }

  private static Action forEach(String command, List<String> paths, PathOperation operation) {
    return call -> {
      int status = 0;
      for (String path : paths) {
        try {
          operation.apply(call, path);
        } catch (IOException e) {
          status = call.fail(command + ": " + path + ": " + IoProblems.describe(e));
        }
      }
      return status;
    };
  }
}
