package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.device.Observed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that an app's code looked for during a call.
 *
 * @param role {@code compared} for two texts, {@code number} for a constant, or {@code extra},
 *     {@code value} or {@code parameter} for a key
 * @param type that of the binding which a key's value is read as, or empty
 */
record Hint(String role, String type, String first, String second) {
  /** The hints of a {@code call} fact. */
  static List<Hint> in(Observed call) {
    List<String> fields = call.fields();
    List<Hint> hints = new ArrayList<>();
    for (int i = 2; i + 2 < fields.size(); i += 3) {
      String[] role = (fields.get(i) + ":").split(":", -1);
      String first = fields.get(i + 1);
      String second = fields.get(i + 2);
      if (Stream.of(first, second).allMatch(it -> Vocabulary.isSafe(it.replaceFirst("^/", "")))) {
        hints.add(new Hint(role[0], role[1], first, second));
      }
    }
    return hints;
  }
}
