package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.GuardFacts;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who can do what with the providers of some apps, and what looks wrong about it. */
public record AuditReport(List<App> apps) {
  /**
   * One audited file.
   *
   * @param assumptions the install options that the file needed and the user did not give
   */
  public record App(
      String file,
      String packageName,
      List<String> assumptions,
      Map<String, GuardFacts> guards,
      List<Provider> providers) {}

  /** A provider, with a row for each kind of path that it has. */
  public record Provider(ProviderFacts facts, List<Row> rows, List<Finding> findings) {}

  /**
   * What each caller gets at one URI.
   *
   * @param pattern what the URI is an example of; null for the paths that no pattern singles out
   * @param element the manifest element that has the pattern
   * @param grantable whether the provider's own app can grant the URI to others
   */
  public record Row(
      String uri,
      @Nullable String element,
      @Nullable PatternFacts pattern,
      boolean grantable,
      Map<Operation, Map<Caller, Answer>> answers) {
    public Answer answer(Operation operation, Caller caller) {
      return Objects.requireNonNull(Objects.requireNonNull(answers.get(operation)).get(caller));
    }
  }

  public List<Finding> findings() {
    return apps.stream()
        .flatMap(app -> app.providers().stream())
        .flatMap(provider -> provider.findings().stream())
        .toList();
  }
}
