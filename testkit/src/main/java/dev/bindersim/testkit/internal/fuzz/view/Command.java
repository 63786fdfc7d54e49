package dev.bindersim.testkit.internal.fuzz.view;

import dev.bindersim.testkit.internal.shell.syntax.Script;
import dev.bindersim.testkit.internal.shell.syntax.ScriptParser;
import dev.bindersim.testkit.internal.shell.syntax.ShellSyntaxException;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.List;

/**
 * A command line, as far as it can be understood without running it.
 *
 * @param words those of its one command; empty if it has several, or expands or redirects anything
 */
public record Command(String line, List<String> words, boolean background) {
  public static Command parse(String line) {
    Script script;
    try {
      script = ScriptParser.parse(line);
    } catch (ShellSyntaxException e) {
      return new Command(line, List.of(), false);
    }
    List<Script.Command> commands = script.commands();
    if (commands.size() != 1 || !commands.get(0).redirects().isEmpty()) {
      return new Command(line, List.of(), false);
    }
    List<Word> typed = commands.get(0).words();
    List<String> words = typed.stream().flatMap(word -> word.literal().stream()).toList();
    return new Command(
        line,
        words.size() == typed.size() ? words : List.of(),
        script.statements().get(0).background());
  }

  /** Whether the command's first words are these. */
  public boolean is(String... first) {
    return startsWith(words, first);
  }

  /** Whether it is {@code as PROCESS} with a verb whose first words are these. */
  public boolean does(String... first) {
    return startsWith(verb(), first);
  }

  /** The process of {@code as}, as listings name it; empty for another command. */
  public String process() {
    if (!is("as") || words.size() <= verbStart()) {
      return "";
    }
    String name = words.get(verbStart() - 1);
    return verbStart() == 2 || words.get(2).equals("0") ? name : name + "@" + words.get(2);
  }

  /** The words after {@code as PROCESS}; empty for another command. */
  public List<String> verb() {
    return process().isEmpty() ? List.of() : words.subList(verbStart(), words.size());
  }

  /** The word after {@code name}, or an empty one. */
  public String option(String name) {
    int at = words.indexOf(name);
    return at < 0 || at + 1 == words.size() ? "" : words.get(at + 1);
  }

  private int verbStart() {
    return is("as", "--user") ? 4 : 2;
  }

  private static boolean startsWith(List<String> words, String... first) {
    return words.size() >= first.length && words.subList(0, first.length).equals(List.of(first));
  }
}
