package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Form;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.util.List;

/** Checks subcommands and verbs against a command's forms. */
final class Keywords {
  private Keywords() {}

  /**
   * Requires {@code typed}, the words after a command's name and operands, to start with the
   * keywords of one of its forms.
   *
   * @param what names a keyword in the error, such as {@code verb}
   */
  static void require(List<Form> forms, List<String> typed, String what) {
    List<List<String>> candidates =
        forms.stream().map(Form::keywords).map(words -> words.subList(1, words.size())).toList();
    for (int depth = 0; ; depth++) {
      int index = depth;
      if (candidates.stream().anyMatch(keywords -> keywords.size() == index)) {
        return;
      }
      if (depth == typed.size()) {
        throw new UsageException("the " + what + " is " + (depth == 0 ? "missing" : "incomplete"));
      }
      candidates =
          candidates.stream().filter(words -> words.get(index).equals(typed.get(index))).toList();
      if (candidates.isEmpty()) {
        throw new UsageException(
            "unknown " + what + " '" + String.join(" ", typed.subList(0, depth + 1)) + "'");
      }
    }
  }
}
