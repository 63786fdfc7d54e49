package dev.bindersim.cli.internal.repl;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What can come next on a command line. The commands' own forms say which kind of word that is, and
 * the device says which packages, processes and authorities there are.
 */
public final class Completions {
  private static final List<String> SEPARATORS = List.of("&&", "||", "|", "&", "exec", "help");
  private static final Pattern AUTHORITIES =
      Pattern.compile("^provider \\S+ authorities=(\\S+)", Pattern.MULTILINE);
  private static final Pattern COMPONENT =
      Pattern.compile("^(?:activity|service|receiver) (\\S+)", Pattern.MULTILINE);
  private static final Pattern PROCESS = Pattern.compile(" process=(\\S+)");
  private static final Pattern PERMISSION =
      Pattern.compile("^(?:uses-)?permission (\\S+)", Pattern.MULTILINE);

  private final ShellSession session;

  public Completions(ShellSession session) {
    this.session = session;
  }

  /** The words that start with {@code prefix} and may follow {@code before}. */
  public SortedSet<String> after(List<String> before, String prefix) {
    SortedSet<String> found = new TreeSet<>();
    try {
      found.addAll(candidates(lastCommand(before), prefix));
    } catch (IOException | DeviceException | UsageException e) {
      // Nothing to offer. Running the command will say what is wrong.
    }
    found.removeIf(word -> !word.startsWith(prefix));
    return found;
  }

  private Collection<String> candidates(List<String> words, String prefix) throws IOException {
    if (words.isEmpty()) {
      return session.shell().commands().all().stream().map(ShellCommand::name).toList();
    }
    List<String> candidates = new ArrayList<>();
    Set<String> kinds = new TreeSet<>();
    for (Form form : session.shell().commands().require(words.get(0)).forms()) {
      Optional<String> next = form.nextAfter(words);
      if (next.isPresent() && prefix.startsWith("-")) {
        candidates.addAll(form.options());
      } else {
        next.ifPresent(kinds::add);
      }
    }
    for (String kind : kinds) {
      candidates.addAll(valuesOf(kind, prefix));
    }
    return candidates;
  }

  private Collection<String> valuesOf(String kind, String prefix) throws IOException {
    return switch (kind) {
      case "PACKAGE", "TARGET" -> packages("");
      case "PROCESS", "PID" -> Stream.concat(packages("-3").stream(), described(PROCESS)).toList();
      case "AUTHORITY" -> authorities().toList();
      case "URI" -> authorities().map(authority -> "content://" + authority).toList();
      case "COMPONENT" -> described(COMPONENT).toList();
      case "PERMISSION" -> described(PERMISSION).toList();
      case "PATH" -> devicePaths(prefix);
      case "FILE", "DIR", "CODE" -> userPaths(prefix);
      default -> Stream.of(kind.split("\\|")).filter(word -> word.matches("[a-z0-9].*")).toList();
    };
  }

  private List<String> packages(String options) {
    return ask("pm list packages " + options)
        .lines()
        .filter(line -> line.startsWith("package:"))
        .map(line -> line.substring("package:".length()))
        .toList();
  }

  private Stream<String> authorities() {
    return described(AUTHORITIES).flatMap(list -> Stream.of(list.split(";")));
  }

  /** The first group of each match in what {@code describe} says of the installed apps. */
  private Stream<String> described(Pattern pattern) {
    List<String> found = new ArrayList<>();
    for (String name : packages("")) {
      if (!name.equals("android")) {
        for (Matcher match = pattern.matcher(ask("describe " + name)); match.find(); ) {
          found.add(match.group(1));
        }
      }
    }
    return found.stream();
  }

  /** In a session of its own, so that the user's {@code $?} stays. */
  private String ask(String line) {
    return session.shell().open(session.files()).run(line).output();
  }

  private List<String> devicePaths(String prefix) throws IOException {
    DeviceFiles files =
        new DeviceFiles(session.shell().device().root(), session.uid(), session.workingFolder());
    String folder = folderOf(prefix);
    List<String> paths = new ArrayList<>();
    for (String name : files.list(folder + ".")) {
      if (isOffered(folder + name, prefix)) {
        paths.add(folder + name + (Files.isDirectory(files.locate(folder + name)) ? "/" : ""));
      }
    }
    return paths;
  }

  private List<String> userPaths(String prefix) throws IOException {
    String folder = folderOf(prefix);
    Optional<Path> own = session.files().locate(folder + ".").filter(Files::isDirectory);
    if (own.isEmpty()) {
      return devicePaths(prefix);
    }
    try (Stream<Path> entries = Files.list(own.get())) {
      return entries
          .map(entry -> folder + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
          .filter(path -> isOffered(path, prefix))
          .toList();
    }
  }

  /** Hidden files show only once their dot is typed. */
  private static boolean isOffered(String path, String prefix) {
    int start = folderOf(prefix).length();
    return !path.startsWith(".", start) || prefix.startsWith(".", start);
  }

  private static String folderOf(String prefix) {
    return prefix.substring(0, prefix.lastIndexOf('/') + 1);
  }

  private static List<String> lastCommand(List<String> words) {
    int start = 0;
    for (int i = 0; i < words.size(); i++) {
      if (SEPARATORS.contains(words.get(i)) || words.get(i).endsWith(";")) {
        start = i + 1;
      } else if (i == start + 1 && words.get(start).equals("su")) {
        start = i + 1;
      }
    }
    return words.subList(start, words.size());
  }
}
