package dev.bindersim.testkit.internal.scenario;

import dev.bindersim.testkit.internal.scenario.Scenario.Expectation;
import dev.bindersim.testkit.internal.scenario.Scenario.Step;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the structure of a scenario, and throws {@link ScenarioException} if it has none. Whether
 * its commands exist is for {@link ScenarioChecker} to say.
 */
public final class ScenarioParser {
  static final int MAX_BYTES = 16 * 1024 * 1024;
  static final int MAX_LINES = 500_000;
  static final int MAX_INLINE_FILES = 10_000;
  private static final int MAX_NAME_LENGTH = 200;

  private final String name;
  private final SourceText source;
  private int next;

  private ScenarioParser(String name, SourceText source) {
    this.name = name;
    this.source = source;
  }

  /** Reads a scenario file. */
  public static Scenario read(Path file) {
    byte[] bytes;
    try (InputStream input = Files.newInputStream(file)) {
      bytes = input.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new ScenarioException(file.toString(), IoProblems.describe(e));
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return parse(file.toString(), folder, bytes);
  }

  /** Parses the bytes of a scenario whose other files are in {@code folder}. */
  public static Scenario parse(String name, Path folder, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new ScenarioException(name, "a scenario is at most " + (MAX_BYTES >> 20) + " MiB");
    }
    if (countLineEnds(bytes) > MAX_LINES) {
      throw new ScenarioException(name, "a scenario has at most " + MAX_LINES + " lines");
    }
    return new ScenarioParser(name, SourceText.decode(name, bytes)).scenario(folder);
  }

  /** Parses a scenario that a program wrote. */
  public static Scenario parse(String name, Path folder, String text) {
    return new ScenarioParser(name, SourceText.of(text)).scenario(folder);
  }

  /** Whether a line of output would be taken for something else if it were written as expected. */
  static boolean isSpecial(String line) {
    return line.startsWith("#")
        || line.startsWith("$" + Spelling.NO_BREAK_SPACE)
        || hasPrefix(line, '$')
        || hasPrefix(line, '!')
        || inlineFileName(line) != null;
  }

  private Scenario scenario(Path folder) {
    List<Step> steps = steps();
    if (steps.isEmpty()) {
      throw new ScenarioException(name, 1, "no commands; a command is a line such as: $ procs");
    }
    return new Scenario(name, folder, source, steps, inlineFiles());
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    while (inScript()) {
      String line = peek();
      if (hasPrefix(line, '$')) {
        steps.add(step(comments));
        continue;
      }
      next++;
      if (line.startsWith("#")) {
        comments.add(line);
      } else if (!line.isEmpty()) {
        String meant = line.strip().replaceFirst("^\\$\\h*", "");
        throw new ScenarioException(
            name,
            next,
            "expected output with no command before it; did you mean: "
                + (meant.startsWith("#") ? "" : "$ ")
                + abbreviate(meant));
      }
    }
    return List.copyOf(steps);
  }

  /** Reads one step, and leaves in {@code comments} those that lead up to the next. */
  private Step step(List<String> comments) {
    int firstLine = next + 1;
    StringBuilder command = new StringBuilder(take().substring(1).stripLeading());
    while (endsInContinuation(command)) {
      if (!inScript()) {
        throw new ScenarioException(name, next, "the command ends in \\, and no line continues it");
      }
      command.append('\n').append(take());
    }
    if (command.isEmpty()) {
      throw new ScenarioException(name, firstLine, "$ needs a command after it, as in: $ procs");
    }
    int lastLine = next;
    List<String> leading = List.copyOf(comments);
    comments.clear();
    List<Expectation> expected = new ArrayList<>();
    while (inScript() && !hasPrefix(peek(), '$')) {
      String line = take();
      if (line.startsWith("#")) {
        comments.add(line);
      } else if (!line.isEmpty()) {
        expected.add(expectation(line));
      }
    }
    return new Step(firstLine, lastLine, command.toString(), leading, List.copyOf(expected));
  }

  private Expectation expectation(String line) {
    if (line.startsWith("$" + Spelling.NO_BREAK_SPACE)) {
      // Taken for output, it would never run, and --update would delete it.
      throw new ScenarioException(name, next, "$ is followed by " + Spelling.NO_BREAK_HINT);
    }
    if (!hasPrefix(line, '!')) {
      return new Expectation(next, line, false);
    }
    if (line.length() == 1) {
      throw new ScenarioException(name, next, "! needs text after it, as in: ! ...Killing...");
    }
    return new Expectation(next, line.substring(2), true);
  }

  private Map<String, String> inlineFiles() {
    Map<String, String> files = new LinkedHashMap<>();
    while (next < source.lines().size()) {
      String file = Objects.requireNonNull(inlineFileName(take()));
      checkInlineName(file, files.keySet());
      StringBuilder content = new StringBuilder();
      while (next < source.lines().size() && inlineFileName(peek()) == null) {
        content.append(source.lines().get(next++).text()).append('\n');
      }
      files.put(file, content.toString());
    }
    return Collections.unmodifiableMap(files);
  }

  private void checkInlineName(String file, Set<String> earlier) {
    List<String> segments = List.of(file.split("/", -1));
    String problem = null;
    if (earlier.size() == MAX_INLINE_FILES) {
      problem = "a scenario has at most " + MAX_INLINE_FILES + " inline files";
    } else if (file.length() > MAX_NAME_LENGTH) {
      problem = "an inline file's name has at most " + MAX_NAME_LENGTH + " characters";
    } else if (segments.contains("") || segments.contains(".") || segments.contains("..")) {
      problem = "an inline file needs a plain relative name, as in: -- res/xml/paths.xml --";
    } else if (earlier.contains(file)) {
      problem = "there is already an inline file " + file;
    } else if (earlier.stream().anyMatch(other -> nests(file, other) || nests(other, file))) {
      problem = file + " uses one name for both an inline file and a folder";
    }
    if (problem != null) {
      throw new ScenarioException(name, next, problem);
    }
  }

  /** Whether {@code file} lies somewhere under {@code folder}. */
  static boolean nests(String folder, String file) {
    return file.startsWith(folder) && file.startsWith("/", folder.length());
  }

  private boolean inScript() {
    return next < source.lines().size() && inlineFileName(peek()) == null;
  }

  private String peek() {
    return source.lines().get(next).text().stripTrailing();
  }

  private String take() {
    return source.lines().get(next++).text().stripTrailing();
  }

  private static @Nullable String inlineFileName(String line) {
    boolean header =
        line.length() > 6
            && line.startsWith("--")
            && line.endsWith("--")
            && isBlank(line.charAt(2))
            && isBlank(line.charAt(line.length() - 3));
    return header ? line.substring(3, line.length() - 3).strip() : null;
  }

  private static boolean hasPrefix(String line, char prefix) {
    return !line.isEmpty()
        && line.charAt(0) == prefix
        && (line.length() == 1 || isBlank(line.charAt(1)));
  }

  private static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }

  private static boolean endsInContinuation(CharSequence command) {
    int end = command.length();
    while (end > 0 && command.charAt(end - 1) == '\\') {
      end--;
    }
    return (command.length() - end) % 2 == 1;
  }

  private static int countLineEnds(byte[] bytes) {
    int feeds = 0;
    int returns = 0;
    for (byte value : bytes) {
      feeds += value == '\n' ? 1 : 0;
      returns += value == '\r' ? 1 : 0;
    }
    return Math.max(feeds, returns);
  }

  private static String abbreviate(String text) {
    return text.length() <= 80 ? text : text.substring(0, 77) + "...";
  }
}
