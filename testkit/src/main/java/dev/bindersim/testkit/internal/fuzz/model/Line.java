package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.shell.syntax.Script;
import dev.bindersim.testkit.internal.shell.syntax.ScriptParser;
import dev.bindersim.testkit.internal.shell.syntax.ShellSyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command line as far as the model can follow it: one command, perhaps in the background. */
record Line(String text, Words words, boolean background) {
  /** Commands that change nothing that the model knows of. */
  private static final Set<String> LOOKING =
      Set.of(
          "audit",
          "cat",
          "describe",
          "dumpsys",
          "echo",
          "events",
          "exits",
          "findings",
          "getprop",
          "grep",
          "head",
          "help",
          "id",
          "logcat",
          "ls",
          "pidof",
          "procs",
          "ps",
          "sort",
          "tail",
          "trace",
          "true",
          "wc",
          "whoami",
          "why");

  /**
   * Returns no words for a line that only looks at the device, and null for one that is unclear.
   */
  static @Nullable Line parse(String text) {
    Script script;
    try {
      script = ScriptParser.parse(text);
    } catch (ShellSyntaxException neverRan) {
      return new Line(text, new Words(List.of()), false);
    }
    List<Words> commands = new ArrayList<>();
    boolean background = script.statements().stream().anyMatch(Script.Statement::background);
    for (Script.Command command : script.commands()) {
      List<String> words = new ArrayList<>();
      command.words().forEach(word -> word.literal().ifPresent(words::add));
      if (words.size() < command.words().size() || !command.redirects().isEmpty()) {
        return null;
      }
      commands.add(new Words(words));
    }
    if (!background && commands.stream().allMatch(Line::onlyLooks)) {
      return new Line(text, new Words(List.of()), false);
    }
    if (commands.size() == 1) {
      return new Line(text, commands.get(0), background);
    }
    return null;
  }

  private static boolean onlyLooks(Words words) {
    return LOOKING.contains(words.at(0))
        || (words.at(0).equals("pm") && Set.of("list", "path").contains(words.at(1)))
        || (words.at(0).equals("appops") && words.at(1).equals("get"));
  }
}
