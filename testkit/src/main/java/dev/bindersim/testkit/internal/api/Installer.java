package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.InstallException;
import dev.bindersim.testkit.ShellOutput;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a test's install into {@code pm install}, with its class path as code. Thread-safe. */
public final class Installer {
  private static final Pattern FAILURE = Pattern.compile("Failure \\[(\\w+)");

  private final TestDevice device;
  private final Map<String, String> notesByPackage = new ConcurrentSkipListMap<>();

  Installer(TestDevice device) {
    this.device = device;
  }

  /** Installs take turns, since the package is told from what has changed. */
  public synchronized ProcessAddress install(
      Path file, String shownName, List<String> options, boolean withTestClassPath) {
    List<String> given = new ArrayList<>(options);
    boolean text = isTextManifest(file);
    Path res = file.resolveSibling("res");
    if (text && values(options, "--res").isEmpty() && Files.isDirectory(res)) {
      given.addAll(List.of("--res", res.toString()));
    }
    List<String> classes = text && !namesCode(options) ? classesOf(file, given) : List.of();
    List<String> code = codeFor(classes, options, withTestClassPath);
    List<String> words = new ArrayList<>(List.of("pm", "install"));
    words.addAll(given);
    code.forEach(entry -> words.addAll(List.of("--code", entry)));
    words.add(file.toString());

    List<String> before = installed();
    requireSuccess(shownName, device.shell(Word.join(words)));
    ProcessAddress app =
        installed().stream()
            .filter(line -> !before.contains(line))
            .map(Installer::parse)
            .findFirst()
            .orElseThrow(() -> new BindersimException(shownName + " was removed as it came"));

    notesByPackage.remove(app.packageName());
    if (code.isEmpty() && !classes.isEmpty()) {
      notesByPackage.put(
          app.packageName(),
          app.packageName() + " runs stand-ins: the class path has none of " + classes);
    }
    List<String> users = values(options, "--user");
    return users.isEmpty() || !users.get(0).matches("\\d{1,4}")
        ? app
        : app.inUser(Integer.parseInt(users.get(0)));
  }

  public ProcessAddress find(String packageName) {
    return installed().stream()
        .map(Installer::parse)
        .filter(app -> app.packageName().equals(packageName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(packageName + " is not installed"));
  }

  /** What was decided for the test without a word, and could explain its failure. */
  List<String> notes() {
    return List.copyOf(notesByPackage.values());
  }

  /**
   * The entries that hold the app's own classes, which the package manager copies, and then the
   * whole class path by reference.
   */
  private List<String> codeFor(List<String> classes, List<String> options, boolean asked) {
    TestClassPath classPath = device.files().classPath();
    List<String> code = new ArrayList<>();
    classes.stream()
        .flatMap(name -> classPath.entryWith(name.replace('.', '/') + ".class").stream())
        .distinct()
        .forEach(entry -> code.add(entry.toString()));
    // A lambda's class that the app's loader defines needs testkit and JUnit from that loader.
    boolean mayHoldTests =
        values(options, "--code").stream()
            .anyMatch(
                name -> classPath.entries().contains(Path.of(name).toAbsolutePath().normalize()));
    if (asked || mayHoldTests || !code.isEmpty()) {
      code.add(classPath.asJar().toString());
    }
    return code;
  }

  private List<String> installed() {
    return device.ask(List.of("installed-apps")).lines().toList();
  }

  private static ProcessAddress parse(String line) {
    String[] fields = line.split(" ");
    return new ProcessAddress(fields[0], fields[2], Integer.parseInt(fields[1]), 0);
  }

  private static void requireSuccess(String shownName, ShellOutput output) {
    if (output.status() != 0) {
      String message = "cannot install " + shownName + ": " + output.text().strip();
      Matcher failure = FAILURE.matcher(output.text());
      throw failure.find()
          ? new InstallException(failure.group(1), message)
          : new IllegalArgumentException(message);
    }
  }

  private static boolean namesCode(List<String> options) {
    return options.contains("--stand-in") || !values(options, "--code").isEmpty();
  }

  /** The package manager reads the manifest, so that both agree on what it names. */
  private List<String> classesOf(Path manifest, List<String> options) {
    List<String> words = new ArrayList<>(List.of("manifest-classes"));
    for (String option : List.of("--package", "--placeholder")) {
      values(options, option).forEach(value -> words.addAll(List.of(option, value)));
    }
    for (String res : values(options, "--res")) {
      words.addAll(List.of("--res", device.files().require(res).toString()));
    }
    words.add(manifest.toString());
    return device.ask(words).lines().toList();
  }

  /** Anything else is an archive or a folder, which brings its own code. */
  private static boolean isTextManifest(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return !Arrays.equals(in.readNBytes(2), new byte[] {'P', 'K'});
    } catch (IOException aFolderOrUnreadable) {
      return false;
    }
  }

  private static List<String> values(List<String> options, String name) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).equals(name) && i + 1 < options.size()) {
        values.add(options.get(i + 1));
      } else if (options.get(i).startsWith(name + "=")) {
        values.add(options.get(i).substring(name.length() + 1));
      }
    }
    return values;
  }
}
