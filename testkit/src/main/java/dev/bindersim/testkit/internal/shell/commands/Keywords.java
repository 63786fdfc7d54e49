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
    int known = 0;
    for (Form form : forms) {
      List<String> keywords = form.keywords();
      int matched = 0;
      while (matched < Math.min(typed.size(), keywords.size() - 1)
          && keywords.get(matched + 1).equals(typed.get(matched))) {
        matched++;
      }
      if (matched == keywords.size() - 1) {
        return;
      }
      known = Math.max(known, matched);
    }
    if (known == typed.size()) {
      throw new UsageException("the " + what + " is " + (known == 0 ? "missing" : "incomplete"));
    }
    throw new UsageException(
        "unknown " + what + " '" + String.join(" ", typed.subList(0, known + 1)) + "'");
  }
}
