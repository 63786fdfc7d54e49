package dev.bindersim.cli.internal.check;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bindersim check}: installs a package on a device of its own, which lists the gaps. */
@Command(
    name = "check",
    description = "Lists, for each component, the API that its code needs and bindersim lacks.",
    footer = {
      "",
      "Examples:",
      "  bindersim check app.apk",
      "  bindersim check library.aar --code kotlin-stdlib.jar"
    })
public final class CheckCommand implements Callable<Integer> {
  private static final int SHELL_UID = 2000;
  private static final int GAPS_SHOWN = 12;

  /** A large APK has tens of thousands of classes to translate. */
  private static final Duration TIMEOUT = Duration.ofMinutes(15);

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "An APK, AAR, JAR, class folder or manifest.")
  String file = "";

  @Option(
      names = "--code",
      paramLabel = "PATH",
      description = "More code: a JAR, AAR or class folder.")
  List<String> code = new ArrayList<>();

  @Option(names = "--res", paramLabel = "DIR", description = "A source res folder.")
  List<String> resources = new ArrayList<>();

  @Option(
      names = "--placeholder",
      paramLabel = "KEY=VALUE",
      description = "A manifest placeholder.")
  List<String> placeholders = new ArrayList<>();

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package, if the manifest has none.")
  @Nullable String packageName;

  @Option(names = "--target-sdk", paramLabel = "N", description = "The target API level.")
  @Nullable Integer targetSdk;

  @Option(
      names = "--all",
      description = "Lists every gap, not just a component's first " + GAPS_SHOWN + ".")
  boolean all;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults().withSpares(0));
        RunningDevice device =
            RunningDevice.boot(zygote, DeviceOptions.defaults().withTimeout(TIMEOUT));
        DeviceShell shell = new DeviceShell(device, StandardCommands.table())) {
      String installed = install(shell.open(UserFiles.in(Path.of(""))));
      List<String> words =
          List.of("check", installed, Integer.toString(all ? Integer.MAX_VALUE : GAPS_SHOWN));
      PendingCommand check =
          device.send(device.shellProcess(SHELL_UID), words, SHELL_UID, new byte[0]);
      device.await(check);
      check.text().lines().map(Palette::visible).forEach(terminal.out()::println);
      if (check.killed()) {
        throw CommandException.failed("the process that was reading " + file + " died");
      }
      return check.status() == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }
  }

  /** Returns the name of the package. */
  private String install(ShellSession session) {
    List<String> words = new ArrayList<>(List.of("pm", "install", "-t"));
    code.forEach(path -> words.addAll(List.of("--code", path)));
    resources.forEach(path -> words.addAll(List.of("--res", path)));
    placeholders.forEach(pair -> words.addAll(List.of("--placeholder", pair)));
    if (packageName != null) {
      words.addAll(List.of("--package", packageName));
    }
    if (targetSdk != null) {
      words.addAll(List.of("--target-sdk", targetSdk.toString()));
    }
    words.add(file.startsWith("-") ? "./" + file : file);
    ShellResult result = session.run(words);
    if (result.status() != 0) {
      throw CommandException.unusable(result.output().strip());
    }
    return session.run("pm list packages -3").output().strip().substring("package:".length());
  }
}
