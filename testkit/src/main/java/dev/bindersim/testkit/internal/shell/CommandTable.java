package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.shell.syntax.Script;
import dev.bindersim.testkit.internal.shell.syntax.ScriptParser;
import dev.bindersim.testkit.internal.shell.syntax.ShellSyntaxException;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The commands of a shell, by name. Immutable. */
public final class CommandTable {
  private static final String BINARIES = "/system/bin/";
  private static final int MAX_FORMS_SHOWN = 3;

  private final Map<String, ShellCommand> commands = new TreeMap<>();

  /** A table of {@code commands}; of two with one name, the later counts. */
  public CommandTable(List<ShellCommand> commands) {
    commands.forEach(command -> this.commands.put(command.name(), command));
  }

  /** This table with one more command. */
  public CommandTable with(ShellCommand command) {
    List<ShellCommand> extended = new ArrayList<>(commands.values());
    extended.add(command);
    return new CommandTable(extended);
  }

  /** Every command, sorted by name. */
  public Collection<ShellCommand> all() {
    return List.copyOf(commands.values());
  }

  /** The command called {@code name}. */
  public Optional<ShellCommand> find(String name) {
    return Optional.ofNullable(commands.get(name));
  }

  /**
   * Finds the mistakes in a command line that show without running it.
   *
   * @throws UsageException for the first one
   */
  public void check(String line, UserFiles files) {
    try {
      check(ScriptParser.parse(line), files);
    } catch (ShellSyntaxException e) {
      throw UsageException.complete(String.valueOf(e.getMessage()));
    }
  }

  private void check(Script script, UserFiles files) {
    for (Script.Command command : script.commands()) {
      List<String> literals = new ArrayList<>();
      for (Word word : command.words()) {
        word.literal().ifPresent(literals::add);
        for (Word.Part part : word.parts()) {
          if (part instanceof Word.Substitution substitution) {
            check(substitution.script(), files);
          }
        }
      }
      if (literals.isEmpty() || ShellVariables.isAssignment(command.words().get(0))) {
        continue;
      }
      if (literals.size() == command.words().size()) {
        parse(literals, files);
      } else {
        command.words().get(0).literal().ifPresent(this::require);
      }
    }
  }

  /**
   * Parses one command.
   *
   * @throws UsageException with the nearest valid form in its message
   */
  public ShellCommand.Action parse(List<String> words, UserFiles files) {
    ShellCommand command = require(words.get(0));
    if (words.size() == 2 && words.get(1).equals("--help") && !command.name().equals("echo")) {
      return require("help")
          .parser()
          .parse(new Invocation(List.of("help", command.name()), files, this));
    }
    List<String> named = new ArrayList<>(words);
    named.set(0, command.name());
    try {
      return command.parser().parse(new Invocation(List.copyOf(named), files, this));
    } catch (UsageException e) {
      throw withNearestForm(e, words);
    }
  }

  /** Adds the form that is nearest to {@code words} to a complaint about them. */
  public UsageException withNearestForm(UsageException problem, List<String> words) {
    if (problem.kind() != UsageException.Kind.MALFORMED) {
      return problem;
    }
    ShellCommand command = require(words.get(0));
    return UsageException.complete(
        command.name() + ": " + problem.getMessage() + "\n" + nearestForms(command, words));
  }

  /** The command called {@code name}, or a usage error that suggests one. */
  public ShellCommand require(String name) {
    String bare = name.startsWith(BINARIES) ? name.substring(BINARIES.length()) : name;
    ShellCommand command = commands.get(bare);
    if (command != null) {
      return command;
    }
    if (name.contains(Spelling.NO_BREAK_SPACE)) {
      throw UsageException.complete("'" + name + "' holds " + Spelling.NO_BREAK_HINT);
    }
    String nearest = Spelling.nearest(bare, commands.keySet()).orElse("help");
    List<Form> forms = find(nearest).map(ShellCommand::forms).orElse(List.of());
    throw new UsageException(
        UsageException.Kind.UNKNOWN_COMMAND,
        "unknown command '"
            + name
            + "'; the nearest is '"
            + nearest
            + "', and 'help' lists them all"
            + (forms.size() == 1 ? "\nusage: " + forms.get(0).usage() : ""));
  }

  /** Narrows the forms keyword by keyword, taking a mistyped one for the nearest. */
  private static String nearestForms(ShellCommand command, List<String> words) {
    List<Form> forms = command.forms();
    List<String> typed = words.subList(1, words.size());
    for (int depth = 1; forms.size() > 1 && !typed.isEmpty(); depth++) {
      int index = depth;
      List<String> keywords =
          forms.stream().flatMap(form -> form.keywords().stream().skip(index).limit(1)).toList();
      Optional<String> exact = typed.stream().filter(keywords::contains).findFirst();
      Optional<String> word = exact.isPresent() ? exact : firstKeywordLike(typed);
      Optional<String> meant = word.flatMap(text -> Spelling.nearest(text, keywords));
      if (meant.isEmpty()) {
        break;
      }
      typed = typed.subList(typed.indexOf(word.orElseThrow()) + 1, typed.size());
      forms =
          forms.stream()
              .filter(form -> form.keywords().indexOf(meant.orElseThrow()) == index)
              .toList();
    }
    String shown =
        forms.stream()
            .limit(MAX_FORMS_SHOWN)
            .map(Form::usage)
            .collect(Collectors.joining("\n       ", "usage: ", ""));
    return forms.size() > MAX_FORMS_SHOWN
        ? shown + "\n'help " + command.name() + "' lists the rest"
        : shown;
  }

  private static Optional<String> firstKeywordLike(List<String> typed) {
    return typed.stream().filter(word -> word.matches("[A-Za-z][A-Za-z_-]*")).findFirst();
  }
}
