package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.BytePipe.BrokenPipeException;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** {@code ls}, one name to a line as when its output is not a terminal. */
final class ListCommand implements ShellCommand.Action {
  private final DateTimeFormatter time =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final Options options;
  private final List<String> paths;

  private ListCommand(Invocation invocation) {
    options = invocation.options("-1 -a -A -d -l -n -R", "");
    paths = options.operands().isEmpty() ? List.of(".") : options.operands();
  }

  static ShellCommand command() {
    return ShellCommand.of(
        "ls [-a] [-d] [-l] [-n] [-R] [PATH]...", "Lists files of the device.", ListCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException {
    int status = 0;
    for (String path : paths) {
      status |= list(call, path);
    }
    return status;
  }

  private int list(ShellCall call, String path) throws IOException {
    try {
      DeviceFiles files = call.deviceFiles();
      Optional<List<String>> generated = ProcFiles.list(call, files.canonical(path));
      if (generated.isPresent()) {
        return call.printSorted(generated.get());
      }
      if (options.has("-d") || !attributes(files, path).isDirectory()) {
        call.print(describe(files, path, path));
        return 0;
      }
      return listFolder(call, files, path);
    } catch (BrokenPipeException e) {
      throw e;
    } catch (IOException e) {
      return call.fail("ls: " + path + ": " + IoProblems.describe(e));
    }
  }

  private int listFolder(ShellCall call, DeviceFiles files, String path) throws IOException {
    List<String> names = new ArrayList<>(files.list(path));
    names.removeIf(name -> name.startsWith(".") && !options.has("-a", "-A"));
    if (paths.size() > 1 || options.has("-R")) {
      call.print(path + ":");
    }
    List<String> folders = new ArrayList<>();
    for (String name : names) {
      String child = (path.endsWith("/") ? path : path + "/") + name;
      if (files.isLink(path, name)) {
        call.print(isLong() ? "lrwxrwxrwx " + name + " -> " + files.canonical(child) : name);
        continue;
      }
      call.print(describe(files, child, name));
      if (options.has("-R") && attributes(files, child).isDirectory()) {
        folders.add(child);
      }
    }
    int status = 0;
    for (String folder : folders) {
      call.print("");
      status |= list(call, folder);
    }
    return status;
  }

  private String describe(DeviceFiles files, String path, String shown) throws IOException {
    if (!isLong()) {
      return shown;
    }
    BasicFileAttributes attributes = attributes(files, path);
    int uid = files.ownerOf(path);
    String owner = options.has("-n") ? Integer.toString(uid) : Uids.name(uid);
    String mode = attributes.isDirectory() ? "drwxr-xr-x" : "-rw-r--r--";
    return String.format(
        Locale.ROOT,
        "%s 1 %-8s %-8s %8d %s %s",
        files.isPrivate(path) ? mode.substring(0, 4) + "------" : mode,
        owner,
        owner,
        attributes.size(),
        time.format(attributes.lastModifiedTime().toInstant()),
        shown);
  }

  private boolean isLong() {
    return options.has("-l", "-n");
  }

  private static BasicFileAttributes attributes(DeviceFiles files, String path) throws IOException {
    return Files.readAttributes(files.locate(path), BasicFileAttributes.class);
  }
}
