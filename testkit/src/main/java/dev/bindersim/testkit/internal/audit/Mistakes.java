package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.GuardFacts;
import dev.bindersim.proto.internal.PackageFacts;
import dev.bindersim.proto.internal.PathPermissionFacts;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.testkit.internal.audit.AuditInstaller.Installed;
import dev.bindersim.testkit.internal.audit.AuditReport.Row;
import dev.bindersim.testkit.internal.audit.Finding.Rule;
import dev.bindersim.testkit.internal.audit.Finding.Severity;
import dev.bindersim.testkit.internal.shell.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the mistakes in one provider's permissions and grants. {@link PathMistakes} has the rest.
 */
final class Mistakes {
  private final Installed app;
  private final PackageFacts facts;
  private final ProviderFacts provider;
  private final List<Row> rows;
  private final List<Finding> found = new ArrayList<>();

  private Mistakes(Installed app, PackageFacts facts, ProviderFacts provider, List<Row> rows) {
    this.app = app;
    this.facts = facts;
    this.provider = provider;
    this.rows = rows;
  }

  /** The findings, the gravest first. */
  static List<Finding> of(
      Installed app, PackageFacts facts, ProviderFacts provider, List<Row> rows, Trials trials) {
    Mistakes mistakes = new Mistakes(app, facts, provider, rows);
    if (provider.getExported()) {
      mistakes.findOpenWriting();
      mistakes.guardSources().forEach(mistakes::judgeGuard);
    }
    mistakes.findOpenEverything();
    mistakes.found.addAll(new PathMistakes(facts, provider, trials).find());
    mistakes.found.sort(Comparator.comparing(Finding::severity).reversed());
    return List.copyOf(mistakes.found);
  }

  private void findOpenWriting() {
    for (Row row : rows) {
      if (isOpenToAll(row, Operation.WRITE) && !isOpenToAll(row, Operation.READ)) {
        PatternFacts pattern = provider.hasReadPermission() ? null : row.pattern();
        add(
            Rule.WRITE_OPEN,
            Severity.ERROR,
            pattern == null ? provider.getSource() : pattern.getSource(),
            "Reading %s needs a permission, yet any app may insert, update, delete, and open files with mode rw, unless the provider's code refuses."
                .formatted(pattern == null ? "the provider" : pattern.getPattern()),
            "Add android:writePermission, or use android:permission for both.");
        if (pattern == null) {
          return;
        }
      }
    }
  }

  /** Each guard, and where it is first used. */
  private Map<String, String> guardSources() {
    Map<String, String> sources = new LinkedHashMap<>();
    for (Operation direction : Guard.DIRECTIONS) {
      Guard.of(provider, direction).ifPresent(name -> sources.put(name, provider.getSource()));
      for (PathPermissionFacts path : provider.getPathPermissionsList()) {
        Guard.of(path, direction)
            .ifPresent(name -> sources.putIfAbsent(name, path.getPattern().getSource()));
      }
    }
    return sources;
  }

  private void judgeGuard(String name, String source) {
    GuardFacts guard = facts.getGuardsOrThrow(name);
    if (guard.getStrength() == GuardFacts.Strength.NORMAL) {
      add(
          Rule.NORMAL_GUARD,
          Severity.WARNING,
          source,
          "%s has level %s: any app can get it at install, and the user is not asked."
              .formatted(name, guard.getLevel()),
          facts.getDefinitionsList().contains(name)
              ? "Give it android:protectionLevel=\"signature\", or \"dangerous\" to let the user decide."
              : "Use a signature or dangerous permission, unless the provider's code checks callers.");
    } else if (guard.getStrength() == GuardFacts.Strength.UNDEFINED && !name.isEmpty()) {
      judgeUndefined(name, source);
    }
  }

  private void judgeUndefined(String name, String source) {
    String danger = name + " is not defined, so any app can define it for itself and walk in.";
    if (mayBeDefinedUnderItsRealName(name)) {
      add(
          Rule.UNDEFINED_GUARD,
          Severity.NOTE,
          source,
          name + " is not defined, but that may be due to the names that the audit made up.",
          "Give the real ones with --package and --placeholder.");
      return;
    }
    Optional<String> meant = Spelling.likely(name, facts.getDefinitionsList());
    boolean own = meant.isPresent() || name.startsWith(app.packageName() + ".");
    add(
        Rule.UNDEFINED_GUARD,
        own ? Severity.ERROR : Severity.WARNING,
        source,
        danger,
        meant
            .map(defined -> "The manifest defines " + defined + "; is that what was meant?")
            .orElse(
                "Define it with <permission> and level signature; if a library or another app does, audit that file too."));
  }

  private boolean mayBeDefinedUnderItsRealName(String name) {
    String lastWord = name.substring(Math.max(0, name.lastIndexOf('.')));
    return app.hasMadeUpPlaceholder(name)
        || facts.getDefinitionsList().stream()
            .anyMatch(
                defined -> defined.endsWith(lastWord) && (app.madeUp(defined) || app.madeUp(name)));
  }

  private void findOpenEverything() {
    boolean allOpen =
        rows.stream()
            .allMatch(row -> isOpenToAll(row, Operation.READ) && isOpenToAll(row, Operation.WRITE));
    if (!allOpen) {
      findGrantsOnEveryPath();
    } else if (provider.getPathPermissionsCount() == 0) {
      add(
          Rule.UNGUARDED,
          Severity.NOTE,
          provider.getSource(),
          "Any app may read and write, so only the provider's own code can protect it.",
          "Check that it does, or add android:permission, or set android:exported=\"false\".");
    }
  }

  private void findGrantsOnEveryPath() {
    Optional<PatternFacts> catchAll =
        provider.getGrantPatternsList().stream()
            .filter(PatternFacts::getMatchesEverything)
            .findFirst();
    boolean everyPath =
        catchAll.isPresent()
            || (provider.getGrantUriPermissions() && provider.getGrantPatternsCount() == 0);
    if (!everyPath || provider.getMadeForGrants() || rows.stream().noneMatch(Row::grantable)) {
      return;
    }
    // Grants that only the app's maker can issue are how apps are meant to share a file.
    boolean strangersCanGrant = rows.stream().anyMatch(Mistakes::opensMoreToTrustedApps);
    add(
        Rule.GRANTS_EVERY_PATH,
        strangersCanGrant || catchAll.isPresent() ? Severity.WARNING : Severity.NOTE,
        catchAll.map(PatternFacts::getSource).orElse(provider.getSource()),
        strangersCanGrant
            ? "Every path can be granted, so an app that has the permission can hand any URI to one that has not."
            : "Every path can be granted, so the app gives any of them away if it forwards or returns a stranger's intent.",
        "Name only the paths that are meant to be shared, with <grant-uri-permission>.");
  }

  private static boolean opensMoreToTrustedApps(Row row) {
    return row.answer(Operation.GRANT, Caller.DANGEROUS).isOpen()
        && Guard.DIRECTIONS.stream()
            .anyMatch(
                direction ->
                    row.answer(direction, Caller.DANGEROUS).isOpen()
                        && !isOpenToAll(row, direction));
  }

  private static boolean isOpenToAll(Row row, Operation operation) {
    return row.answer(operation, Caller.NO_PERMISSIONS).isOpen();
  }

  private void add(Rule rule, Severity severity, String source, String message, String fix) {
    found.add(new Finding(rule, severity, source, message, fix));
  }
}
