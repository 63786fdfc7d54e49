package dev.bindersim.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A device on which a test installs apps with code. */
public final class AppBench implements AutoCloseable {
  private final Path folder;
  private final Zygote zygote;
  private final RunningDevice device;
  private final DeviceShell shell;
  private final ShellSession session;

  public AppBench(Path folder) {
    this(folder, ZygoteOptions.defaults());
  }

  public AppBench(Path folder, ZygoteOptions options) {
    this.folder = folder;
    zygote = Zygote.start(options);
    device = RunningDevice.boot(zygote, DeviceOptions.defaults());
    shell = new DeviceShell(device, StandardCommands.table());
    session = shell.open(UserFiles.in(folder));
  }

  /** The JAR or folder that a class was loaded from. */
  public static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Makes a class folder that holds one package of the test classes, and nothing else. */
  public Path copyClasses(String packageName) throws IOException {
    return copyClasses(packageName, folder);
  }

  public static Path copyClasses(String packageName, Path folder) throws IOException {
    String relative = packageName.replace('.', '/');
    Path code = folder.resolve("classes");
    Path target = Files.createDirectories(code.resolve(relative));
    try (Stream<Path> files = Files.list(locationOf(AppBench.class).resolve(relative))) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
    return code;
  }

  /** {@code manifest} starts inside the root element's opening tag, and leaves it unclosed. */
  public void install(Path code, String manifest, String options) throws IOException {
    Files.writeString(
        folder.resolve("app.xml"),
        "<manifest xmlns:android=\"http://schemas.android.com/apk/res/android\" "
            + manifest
            + "</manifest>");
    assertThat(run("pm install " + options + " --code '" + code + "' app.xml"))
        .isEqualTo("Success");
  }

  public String run(String line) {
    return session.run(line).output().strip();
  }

  public RunningDevice device() {
    return device;
  }

  public String explanations() {
    return device.explanations().all().toString();
  }

  @Override
  public void close() {
    try (zygote;
        device) {
      shell.close();
    }
  }
}
