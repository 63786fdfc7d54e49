package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.InstallException;
import dev.bindersim.testkit.ShellOutput;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  public synchronized AppProcess install(
      Path file, String shownName, List<String> options, boolean withTestClassPath) {
    Optional<Set<String>> classes = classesOf(file, options);
    List<String> code = codeFor(classes.orElse(Set.of()), options, withTestClassPath);
    List<String> words = new ArrayList<>(List.of("pm", "install"));
    words.addAll(options);
    code.forEach(entry -> words.addAll(List.of("--code", entry)));
    Path res = file.resolveSibling("res");
    if (classes.isPresent() && values(options, "--res").isEmpty() && Files.isDirectory(res)) {
      words.addAll(List.of("--res", res.toString()));
    }
    words.add(file.toString());

    List<String> before = installed();
    requireSuccess(shownName, device.shell(Word.join(words)));
    AppProcess app =
        installed().stream()
            .filter(line -> !before.contains(line))
            .map(Installer::parse)
            .findFirst()
            .orElseThrow(() -> new BindersimException(shownName + " was removed as it came"));

    notesByPackage.remove(app.packageName());
    if (code.isEmpty() && !namesCode(options) && !classes.orElse(Set.of()).isEmpty()) {
      notesByPackage.put(
          app.packageName(),
          app.packageName() + " runs stand-ins: the class path has none of " + classes.get());
    }
    List<String> users = values(options, "--user");
    return users.isEmpty() || !users.get(0).matches("\\d{1,4}")
        ? app
        : app.inUser(Integer.parseInt(users.get(0)));
  }

  public AppProcess find(String packageName) {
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
  private List<String> codeFor(Set<String> classes, List<String> options, boolean asked) {
    TestClassPath classPath = device.files().classPath();
    List<String> code = new ArrayList<>();
    if (!namesCode(options)) {
      classes.stream()
          .flatMap(name -> classPath.entryWith(name.replace('.', '/') + ".class").stream())
          .distinct()
          .forEach(entry -> code.add(entry.toString()));
    }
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
    return device.ask("installed-apps").lines().toList();
  }

  private static AppProcess parse(String line) {
    String[] fields = line.split(" ");
    return new AppProcess(fields[0], fields[2], Integer.parseInt(fields[1]), 0);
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

  private static Optional<Set<String>> classesOf(Path file, List<String> options) {
    Map<String, String> placeholders = new HashMap<>();
    for (String assignment : values(options, "--placeholder")) {
      String[] keyAndValue = assignment.split("=", 2);
      placeholders.put(keyAndValue[0], keyAndValue[keyAndValue.length - 1]);
    }
    List<String> packages = values(options, "--package");
    return ManifestClasses.of(
        file, packages.isEmpty() ? null : packages.get(packages.size() - 1), placeholders);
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
