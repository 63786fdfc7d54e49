package dev.bindersim.testkit.internal.audit;

import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Installs the audited files, making up what only Gradle or a system image would have known. */
final class AuditInstaller {
  private static final String MADE_UP = "unnamed.";
  private static final Pattern MISSING_PLACEHOLDER = Pattern.compile("--placeholder (\\S+)=VALUE");

  private static final Pattern ALIAS_WITHOUT_TARGET =
      Pattern.compile("target activity (\\S+) not found in manifest with activities = \\[([^]]*)]");

  /**
   * None of the app's code runs, and it gets its own permissions: a provider whose app lacks one
   * can be closed to callers that have it (P32).
   */
  private static final List<String> INSTALL =
      List.of("pm", "install", "-R", "-t", "-g", "--stand-in");

  /**
   * A file that is now on the device.
   *
   * @param assumed options that were added, each as its name and value
   */
  record Installed(String file, String packageName, List<List<String>> assumed) {
    /** Whether a name contains a made-up package name or placeholder value. */
    boolean madeUp(String name) {
      return hasMadeUpPlaceholder(name) || containsValueOf("--package", name);
    }

    boolean hasMadeUpPlaceholder(String name) {
      return containsValueOf("--placeholder", name);
    }

    private boolean containsValueOf(String optionName, String name) {
      return assumed.stream()
          .filter(option -> option.get(0).equals(optionName))
          .anyMatch(option -> name.contains(option.get(1).replaceFirst(".*=", "")));
    }
  }

  private final ShellSession shell;
  private final List<String> options;
  private final Set<String> madeUpNames = new HashSet<>();

  AuditInstaller(ShellSession shell, List<String> options) {
    this.shell = shell;
    this.options = options;
  }

  /**
   * Installs one file.
   *
   * @throws UsageException if it cannot be installed
   */
  Installed install(Path file) {
    Set<String> before = packages();
    String stem = madeUpName(file);
    List<List<String>> assumed = new ArrayList<>();
    String firstUnexplained = null;
    while (true) {
      ShellResult result = shell.run(command(file, assumed));
      if (result.status() == 0) {
        Set<String> added = packages();
        added.removeAll(before);
        return new Installed(file.toString(), added.iterator().next(), List.copyOf(assumed));
      }
      String failure = result.misuse() == null ? result.output().strip() : result.misuse();
      List<List<String>> guesses = new ArrayList<>(missingNames(failure, stem));
      Optional<String> revealed = packageRevealedByAlias(failure, stem);
      if (revealed.isPresent() && assumed.remove(List.of("--package", stem))) {
        guesses.add(List.of("--package", revealed.get()));
      }
      if (guesses.isEmpty() && firstUnexplained == null) {
        firstUnexplained = failure;
        guesses.addAll(asPartOfTheSystem(failure));
      }
      if (guesses.isEmpty() || assumed.containsAll(guesses)) {
        throw UsageException.complete(
            complaint(file, firstUnexplained == null ? failure : firstUnexplained));
      }
      assumed.addAll(guesses);
    }
  }

  private List<String> command(Path file, List<List<String>> assumed) {
    List<String> words = new ArrayList<>(INSTALL);
    assumed.forEach(words::addAll);
    words.addAll(options);
    words.add(file.toString().startsWith("-") ? "./" + file : file.toString());
    return words;
  }

  private static List<List<String>> missingNames(String failure, String stem) {
    if (failure.contains("with --package NAME")) {
      return List.of(List.of("--package", stem));
    }
    return MISSING_PLACEHOLDER
        .matcher(failure)
        .results()
        .map(key -> List.of("--placeholder", key.group(1) + "=" + stem + "." + word(key.group(1))))
        .toList();
  }

  /** An alias may name its target relatively and the activity itself in full, or the other way. */
  private static Optional<String> packageRevealedByAlias(String failure, String stem) {
    Matcher miss = ALIAS_WITHOUT_TARGET.matcher(failure);
    if (!miss.find()) {
      return Optional.empty();
    }
    String target = miss.group(1);
    for (String activity : miss.group(2).split(", ", -1)) {
      boolean targetIsRelative = target.startsWith(stem + ".");
      String relative = targetIsRelative ? target : activity;
      String full = targetIsRelative ? activity : target;
      if (relative.startsWith(stem + ".") && full.endsWith(relative.substring(stem.length()))) {
        return Optional.of(full.substring(0, full.length() - relative.length() + stem.length()));
      }
    }
    return Optional.empty();
  }

  /** Only a system app can join the platform's uids, or use groups that nothing defines. */
  private List<List<String>> asPartOfTheSystem(String failure) {
    if (options.contains("--cert") || options.contains("--partition")) {
      return List.of();
    }
    if (failure.contains("INSTALL_FAILED_SHARED_USER_INCOMPATIBLE")) {
      return List.of(List.of("--cert", "platform"), List.of("--partition", "priv-app"));
    }
    return failure.contains("in non-existing group")
        ? List.of(List.of("--partition", "system"))
        : List.of();
  }

  private static String complaint(Path file, String failure) {
    if (failure.startsWith(file + ": ")) {
      return failure;
    }
    boolean clash =
        Pattern.compile("ALREADY_EXISTS|CONFLICTING_PROVIDER|DUPLICATE_PERMISSION")
            .matcher(failure)
            .find();
    return "cannot install "
        + file
        + ": "
        + failure
        + (clash ? "\nThe files go onto one device; audit those that clash one at a time." : "");
  }

  private String madeUpName(Path file) {
    String name = MADE_UP + word(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
    String unique = name;
    for (int copy = 2; !madeUpNames.add(unique); copy++) {
      unique = name + copy;
    }
    return unique;
  }

  /** A part of a package name. */
  private static String word(String text) {
    String word = text.replaceAll("\\W+", "_").replaceFirst("^(?![A-Za-z])", "app");
    return word.substring(0, Math.min(word.length(), 60));
  }

  private Set<String> packages() {
    Set<String> names = new HashSet<>();
    shell
        .run("pm list packages")
        .output()
        .lines()
        .forEach(line -> names.add(line.substring("package:".length())));
    return names;
  }
}
