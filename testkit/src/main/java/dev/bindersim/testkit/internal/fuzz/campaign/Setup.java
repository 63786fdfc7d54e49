package dev.bindersim.testkit.internal.fuzz.campaign;

import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.model.GeneratedApps;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioFiles;
import dev.bindersim.testkit.internal.scenario.ScenarioParser;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The steps that prepare a device, in a form that means the same from any folder. */
public final class Setup {
  private final Scenario scenario;
  private final List<Line> lines;

  /** A command, and what a reproducer expects it to print. */
  record Line(String command, String expected) {}

  private Setup(Scenario scenario, List<Line> lines) {
    this.scenario = scenario;
    this.lines = lines;
  }

  /**
   * Reads a user's setup.
   *
   * @throws ScenarioException if it cannot be used
   */
  public static Setup load(Path file) {
    return of(ScenarioRunner.load(file, StandardCommands.table()));
  }

  static Setup generated(Random random) {
    return of(ScenarioParser.parse("generated apps", Path.of(""), GeneratedApps.setUp(random)));
  }

  private static Setup of(Scenario scenario) {
    List<Line> lines = new ArrayList<>();
    for (Scenario.Step step : scenario.steps()) {
      Command command = Command.parse(step.command());
      // A build that no longer installs must not pass for a mended one.
      boolean mustInstall =
          command.is("pm", "install")
              && step.expected().stream().noneMatch(line -> line.pattern().startsWith("Failure"));
      if (!command.is("findings")) {
        lines.add(new Line(anchored(command, scenario), mustInstall ? "Success" : "..."));
      }
    }
    return new Setup(scenario, List.copyOf(lines));
  }

  /** The same command, with the user's files named by their absolute paths. */
  private static String anchored(Command command, Scenario scenario) {
    Map<String, String> paths = new LinkedHashMap<>();
    UserFiles beside = UserFiles.in(scenario.folder());
    Consumer<String> anchor =
        name -> {
          if (!ScenarioFiles.isInline(scenario, name) && beside.exists(name)) {
            paths.put(name, tidy(beside.locate(name).orElseThrow()).toString());
          }
        };
    StandardCommands.table()
        .check(
            command.line(),
            new UserFiles() {
              @Override
              public Optional<Path> locate(String name) {
                return beside.locate(name);
              }

              @Override
              public void willRead(String name) {
                anchor.accept(name);
              }
            });
    if (command.words().isEmpty()) {
      return anchoredText(command.line(), paths, anchor);
    }
    List<String> words = new ArrayList<>();
    for (String word : command.words()) {
      boolean isValue = !words.isEmpty() && words.get(words.size() - 1).matches("--(cert|package)");
      String option = word.matches("--(code|res)=.*") ? word.replaceFirst("=.*", "=") : "";
      String name = word.substring(option.length());
      words.add(option + (isValue ? name : paths.getOrDefault(name, name)));
    }
    return Word.join(words) + (command.background() ? " &" : "");
  }

  /** Drops {@code .} and {@code ..}, unless a link on the way makes them matter. */
  private static Path tidy(Path path) {
    try {
      return Files.isSameFile(path, path.normalize()) ? path.normalize() : path;
    } catch (IOException elsewhere) {
      return path;
    }
  }

  /** For a line with several commands, variables or redirections, whose spelling must stay. */
  private static String anchoredText(
      String line, Map<String, String> paths, Consumer<String> anchor) {
    Pattern.compile("(?:--code[ =]|--res[ =]|< ?|=)['\"]?([^\\s'\";|&$]+)")
        .matcher(line)
        .results()
        .forEach(match -> anchor.accept(match.group(1)));
    String text = line;
    for (Map.Entry<String, String> path : paths.entrySet()) {
      text =
          text.replaceAll(
              "(?<=[\\s=<])(['\"]?)" + Pattern.quote(path.getKey()) + "\\1(?=$|[\\s;|&])",
              Matcher.quoteReplacement(Word.quote(path.getValue())));
    }
    return text;
  }

  String name() {
    return scenario.name();
  }

  Path folder() {
    return scenario.folder();
  }

  List<Line> lines() {
    return lines;
  }

  /** The inline files that the remaining lines may need. */
  Map<String, String> inlineFiles() {
    return scenario.inlineFiles();
  }

  /** The signer that the setup names for an app with code, or an empty string. */
  String signer() {
    return lines.stream()
        .map(line -> Command.parse(line.command()))
        .filter(command -> command.is("pm", "install") && command.line().contains("--code"))
        .map(command -> command.option("--cert"))
        .filter(cert -> !cert.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The setup without one of its lines, and without the inline file that only it names. */
  Setup without(Line line) {
    Map<String, String> files = new LinkedHashMap<>(scenario.inlineFiles());
    List<Line> rest = lines.stream().filter(other -> !other.equals(line)).toList();
    files.keySet().removeIf(file -> rest.stream().noneMatch(it -> it.command().contains(file)));
    return new Setup(
        new Scenario(scenario.name(), scenario.folder(), scenario.source(), List.of(), files),
        rest);
  }

  /** What file names mean on a device, with further inline files. */
  UserFiles filesOn(RunningDevice device, Map<String, String> moreInline) {
    Map<String, String> files = new LinkedHashMap<>(scenario.inlineFiles());
    files.putAll(moreInline);
    return ScenarioFiles.unpack(
        new Scenario(scenario.name(), scenario.folder(), scenario.source(), List.of(), files),
        device.root());
  }
}
