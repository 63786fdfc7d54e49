package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.GuardFacts.Strength;
import dev.bindersim.proto.internal.PackageFacts;
import dev.bindersim.proto.internal.PathPermissionFacts;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.PatternGap;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.testkit.internal.audit.Finding.Rule;
import dev.bindersim.testkit.internal.audit.Finding.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the mistakes in one provider's path permissions and grant patterns. */
final class PathMistakes {
  /** Android's search guide tells apps to add this to a guarded provider, as a second way in. */
  private static final String SEARCH = "android.permission.GLOBAL_SEARCH";

  private final PackageFacts facts;
  private final ProviderFacts provider;
  private final Trials trials;

  PathMistakes(PackageFacts facts, ProviderFacts provider, Trials trials) {
    this.facts = facts;
    this.provider = provider;
    this.trials = trials;
  }

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    for (PathPermissionFacts path : provider.getPathPermissionsList()) {
      openGap(path).or(() -> closedGap(path.getPattern())).ifPresent(found::add);
      restrictsNobody(path).ifPresent(found::add);
    }
    provider.getGrantPatternsList().forEach(pattern -> closedGap(pattern).ifPresent(found::add));
    return found;
  }

  /** A path that seems guarded, and that a real call without permissions gets through to. */
  private Optional<Finding> openGap(PathPermissionFacts path) {
    for (PatternGap gap : path.getPattern().getGapsList()) {
      for (Operation direction : Guard.DIRECTIONS) {
        if (Guard.of(path, direction).isPresent() && trials.isOpenToAll(direction, gap.getPath())) {
          boolean slashOnly = gap.getKind() == PatternGap.Kind.TRAILING_SLASH;
          return Optional.of(
              mismatch(
                  path.getPattern(),
                  gap,
                  slashOnly ? Severity.WARNING : Severity.ERROR,
                  " Any app may " + direction.word() + " that path.",
                  "Use pathPrefix, or guard the whole provider and open paths one by one."));
        }
      }
    }
    return Optional.empty();
  }

  /** A pattern that opens less than it seems to. That is a bug, and no hole. */
  private static Optional<Finding> closedGap(PatternFacts pattern) {
    return pattern.getGapsList().stream()
        .filter(gap -> gap.getKind() != PatternGap.Kind.TRAILING_SLASH)
        .findFirst()
        .map(
            gap ->
                mismatch(
                    pattern,
                    gap,
                    gap.getKind() == PatternGap.Kind.MISREAD ? Severity.WARNING : Severity.NOTE,
                    " This exposes nothing.",
                    "If it should cover such paths, use pathPrefix or add a pattern for them."));
  }

  private static Finding mismatch(
      PatternFacts pattern, PatternGap gap, Severity severity, String effect, String fix) {
    return new Finding(
        Rule.PATTERN_MISMATCH,
        severity,
        pattern.getSource(),
        "%s does not match %s: %s.%s"
            .formatted(written(pattern), gap.getPath(), gap.getCause(), effect),
        fix);
  }

  private Optional<Finding> restrictsNobody(PathPermissionFacts path) {
    if (!provider.getExported()) {
      return Optional.of(
          useless(
              path,
              Severity.NOTE,
              "the provider is not exported, so no permission is looked at",
              "Remove it, or export the provider if holders of the permission should get in."));
    }
    return Guard.DIRECTIONS.stream()
        .flatMap(direction -> bypasses(path, direction))
        .max(Comparator.comparing(Finding::severity));
  }

  /** Any one permission that covers a path opens it (P29), so a stricter one changes nothing. */
  private Stream<Finding> bypasses(PathPermissionFacts path, Operation direction) {
    String own = Guard.of(path, direction).orElse(null);
    if (own == null || own.equals(SEARCH)) {
      return Stream.empty();
    }
    Stream<String> ofWiderPaths =
        path.getCoveredByList().stream()
            .flatMap(index -> Guard.of(provider.getPathPermissions(index), direction).stream())
            .filter(other -> rank(other) < rank(own));
    return Stream.concat(Guard.of(provider, direction).stream(), ofWiderPaths)
        .filter(other -> rank(other) <= rank(own))
        .filter(other -> !other.equals(own) || addsNothingElse(path))
        .map(
            other ->
                useless(
                    path,
                    rank(other) < rank(own) ? Severity.WARNING : Severity.NOTE,
                    other.equals(own)
                        ? "the whole provider asks for " + own + " already"
                        : "a holder of %s may %s there without %s, as a path permission only adds a way in"
                            .formatted(other, direction.word(), own),
                    "To shut callers out of a path, give it a provider of its own, or put no permission on what surrounds it."));
  }

  /** {@code android:permission} on a path may repeat one direction for the sake of the other. */
  private boolean addsNothingElse(PathPermissionFacts path) {
    return Guard.DIRECTIONS.stream()
        .allMatch(
            direction ->
                Guard.of(path, direction).isEmpty()
                    || Guard.of(path, direction).equals(Guard.of(provider, direction)));
  }

  /** How hard a permission is to get. Nobody holds an undefined one as things stand. */
  private int rank(String permission) {
    Strength strength = facts.getGuardsOrThrow(permission).getStrength();
    return (strength == Strength.UNDEFINED ? Strength.RESTRICTED : strength).getNumber();
  }

  private static Finding useless(
      PathPermissionFacts path, Severity severity, String cause, String fix) {
    return new Finding(
        Rule.PATH_RESTRICTS_NOBODY,
        severity,
        path.getPattern().getSource(),
        "The permission on " + written(path.getPattern()) + " restricts nobody: " + cause + ".",
        fix);
  }

  static String written(PatternFacts pattern) {
    return pattern.getAttribute() + "=\"" + pattern.getPattern() + "\"";
  }
}
