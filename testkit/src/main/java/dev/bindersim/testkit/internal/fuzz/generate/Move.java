package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.List;

/**
 * Lines that belong together, and are kept or dropped together when a sequence is shrunk.
 *
 * @param support whether it only prepares for others, as a grant or a marker file does
 */
public record Move(List<String> lines, boolean support) {
  public static Move of(String... lines) {
    return new Move(List.of(lines), false);
  }

  static Move of(ContentCall call) {
    return of(call.line());
  }

  static Move words(String... words) {
    return of(Word.join(List.of(words)));
  }

  Move asSupport() {
    return new Move(lines, true);
  }
}
