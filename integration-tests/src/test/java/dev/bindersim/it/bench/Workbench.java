package dev.bindersim.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.it.AppBench;
import dev.bindersim.it.bench.app.Notes;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.InstallOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The apps that the benchmarks install, and the built product, in a scratch folder. */
final class Workbench {
  static final String INSTALL_NOTES = "pm install --code classes notes.xml";
  static final String INSTALL_READER = "pm install reader.xml";
  static final String QUERY = "as bench.reader content query --uri content://notes";

  final Path project;
  final Path folder;
  private final Path code;

  /** Something whose wall time is wanted. */
  interface Work {
    void run() throws Exception;
  }

  Workbench(Path project, Path folder) throws IOException {
    this.project = project.toAbsolutePath();
    this.folder = folder;
    this.code = AppBench.copyClasses(Notes.class.getPackageName(), folder);
    Files.writeString(folder.resolve("notes.xml"), providerApp("notes", Notes.class, ""));
    Files.writeString(folder.resolve("reader.xml"), plainApp("reader"));
  }

  static double millisOf(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static String plainApp(String name) {
    return manifest(name, "");
  }

  App installProvider(Device device, String name, Class<?> provider, String attributes) {
    return device.installXml(
        providerApp(name, provider, attributes), InstallOptions.defaults().withCode(code));
  }

  /** Runs the packaged command, as a user would. */
  @CanIgnoreReturnValue
  String bindersim(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(project.resolve("cli/target/bindersim/bin/bindersim").toString());
    command.addAll(List.of(arguments));
    return execute(command);
  }

  /** Returns the output of a command that succeeds. */
  @CanIgnoreReturnValue
  String execute(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("BINDERSIM_HOME", folder.resolve("home").toString());
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + " failed:\n" + output);
    }
    return output;
  }

  private static String providerApp(String name, Class<?> provider, String attributes) {
    return manifest(
        name,
        """
        <provider android:name="%s" android:authorities="%s" android:exported="true" %s/>
        """
            .formatted(provider.getName(), name, attributes));
  }

  private static String manifest(String name, String components) {
    return """
    <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.%s">
      <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES"/>
      <application>%s</application>
    </manifest>
    """
        .formatted(name, components);
  }
}
