package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.GuardFacts;
import dev.bindersim.proto.internal.PathPermissionFacts;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.testkit.internal.audit.AuditReport.App;
import dev.bindersim.testkit.internal.audit.AuditReport.Row;
import dev.bindersim.testkit.internal.audit.Finding.Severity;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.why.Why;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report for people. */
public final class AuditTable {
  private static final int WIDTH = 100;
  private static final String LEGEND =
      """
      yes: Android lets the call through; the provider's own code, which was not run, may still refuse.
      grant: the caller can pass the URI on to another app.""";

  private final Palette palette;
  private final List<String> lines = new ArrayList<>();

  private AuditTable(Palette palette) {
    this.palette = palette;
  }

  public static String render(AuditReport report, Palette palette) {
    AuditTable table = new AuditTable(palette);
    report.apps().forEach(table::app);
    if (report.apps().stream().anyMatch(app -> !app.providers().isEmpty())) {
      LEGEND.lines().map(palette::faint).forEach(table.lines::add);
    }
    table.lines.add(palette.strong(totals(report)));
    return String.join("\n", table.lines) + "\n";
  }

  private void app(App app) {
    lines.add(palette.strong(Why.printable(app.packageName() + " (" + app.file() + ")")));
    app.assumptions().forEach(option -> plain("  assumed: " + option));
    if (app.providers().isEmpty()) {
      plain("  declares no provider");
    }
    for (AuditReport.Provider provider : app.providers()) {
      lines.add("");
      provider(app, provider);
    }
    lines.add("");
  }

  private void provider(App app, AuditReport.Provider provider) {
    ProviderFacts facts = provider.facts();
    lines.add(
        "  "
            + palette.strong(Why.printable(facts.getComponent()))
            + palette.faint(Why.printable(" at " + facts.getSource())));
    plain(
        "    %s%s, %s"
            .formatted(
                facts.getEnabled() ? "" : "disabled, ",
                facts.getExported() ? "exported" : "not exported",
                facts.getAuthoritiesCount() == 0
                    ? "with no authority of its own"
                    : "content://" + String.join(", content://", facts.getAuthoritiesList())));
    guards(app, "    ", direction -> Guard.of(facts, direction));
    if (!provider.rows().isEmpty()) {
      lines.add(palette.faint(cells("", Caller::heading)));
    }
    for (int i = 0; i < provider.rows().size(); i++) {
      row(app, facts, provider.rows().get(i), i == 0, provider.rows().size() == 1);
    }
    provider.findings().forEach(this::finding);
  }

  private void row(App app, ProviderFacts facts, Row row, boolean first, boolean only) {
    PatternFacts pattern = row.pattern();
    if (first) {
      operations(row, false);
    }
    String paths =
        pattern == null
            ? (only ? "any path" : "any other path")
            : "<" + row.element() + " " + PathMistakes.written(pattern) + ">";
    plain("    " + paths + (row.grantable() ? ", which its app can grant" : ""));
    for (PathPermissionFacts path : facts.getPathPermissionsList()) {
      if (pattern != null && path.getPattern().equals(pattern)) {
        guards(app, "      ", direction -> Guard.of(path, direction));
      }
    }
    operations(row, true);
  }

  private void operations(Row row, boolean byPath) {
    for (Operation operation : Operation.values()) {
      if (operation.dependsOnPath() == byPath) {
        String name = (byPath ? "  " : "") + operation.word();
        plain(cells(name, caller -> word(row.answer(operation, caller))));
      }
    }
  }

  private static String word(Answer answer) {
    return switch (answer.result()) {
      case OPEN -> "yes";
      case IGNORED -> "ignored";
      case REFUSED -> "-";
    };
  }

  private static String cells(String name, Function<Caller, String> cell) {
    StringBuilder line = new StringBuilder("    %-11s".formatted(name));
    for (Caller caller : Caller.values()) {
      String text = cell.apply(caller);
      line.append(text).append(" ".repeat(caller.heading().length() + 3 - text.length()));
    }
    return line.toString().stripTrailing();
  }

  private void guards(App app, String indent, Function<Operation, Optional<String>> declared) {
    Optional<String> read = declared.apply(Operation.READ);
    Optional<String> write = declared.apply(Operation.WRITE);
    if (read.equals(write)) {
      read.ifPresent(name -> plain(indent + "read and write permission: " + guard(app, name)));
    } else {
      read.ifPresent(name -> plain(indent + "read permission: " + guard(app, name)));
      write.ifPresent(name -> plain(indent + "write permission: " + guard(app, name)));
    }
  }

  private static String guard(App app, String name) {
    String level = app.guards().getOrDefault(name, GuardFacts.getDefaultInstance()).getLevel();
    return name + " (" + (level.isEmpty() ? "not defined" : level) + ")";
  }

  private void finding(Finding finding) {
    String label = finding.severity().word() + " [" + finding.rule().id() + "]";
    lines.add(
        "    "
            + (finding.severity() == Severity.ERROR ? palette.bad(label) : palette.strong(label))
            + palette.faint(Why.printable(" at " + finding.source())));
    wrapped(finding.message() + " " + finding.fix());
  }

  private void wrapped(String text) {
    String indent = "     ";
    StringBuilder line = new StringBuilder(indent);
    for (String word : text.split(" ", -1)) {
      if (line.length() > indent.length() && line.length() + word.length() >= WIDTH) {
        plain(line.toString());
        line.setLength(indent.length());
      }
      line.append(' ').append(word);
    }
    plain(line.toString());
  }

  private void plain(String line) {
    lines.add(Why.printable(line));
  }

  private static String totals(AuditReport report) {
    long providers = report.apps().stream().mapToLong(app -> app.providers().size()).sum();
    return counted(providers, "provider")
        + ": "
        + Stream.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)
            .map(
                severity ->
                    counted(
                        report.findings().stream().filter(f -> f.severity() == severity).count(),
                        severity.word()))
            .collect(Collectors.joining(", "));
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
