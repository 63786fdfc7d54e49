package dev.bindersim.testkit.internal.fuzz.view;

import dev.bindersim.testkit.internal.device.Observed;
import java.util.List;

/**
 * SQL that an app ran.
 *
 * @param phase {@code setup}, {@code call} inside a provider's method, {@code later} on another
 *     thread that the device waits for, or {@code background}
 * @param verb its first word, in lower case
 */
public record Statement(
    int uid,
    String phase,
    String verb,
    String sql,
    String arguments,
    List<String> read,
    List<String> changed) {

  static Statement of(Observed fact) {
    List<String> fields = fact.fields();
    return new Statement(
        fact.process().uid(),
        fields.get(0),
        fields.get(1),
        fields.get(2),
        fields.get(3),
        fields.get(4).lines().toList(),
        fields.get(5).lines().toList());
  }
}
