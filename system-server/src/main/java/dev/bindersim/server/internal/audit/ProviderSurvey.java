package dev.bindersim.server.internal.audit;

import android.content.pm.PathPermission;
import android.os.PatternMatcher;
import dev.bindersim.proto.internal.PathPermissionFacts;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedUriPattern;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes one provider for the audit, with a path to try for each of its patterns. */
final class ProviderSurvey {
  /** By PatternMatcher type. */
  private static final List<String> ATTRIBUTES =
      List.of("path", "pathPrefix", "pathPattern", "pathAdvancedPattern", "pathSuffix");

  private static final List<String> UNRELATED_PATHS = List.of("/other", "/1", "/x/y.z", "/");

  private final ParsedProvider provider;
  private final List<PathPermission> guarded;

  ProviderSurvey(ParsedProvider provider) {
    this.provider = provider;
    this.guarded =
        provider.pathPermissions().stream().map(ParsedPathPermission::permission).toList();
  }

  ProviderFacts facts(boolean enabled) {
    ProviderFacts.Builder facts =
        ProviderFacts.newBuilder()
            .setComponent(provider.name().flattenToShortString())
            .addAllAuthorities(provider.authorities())
            .setSource(provider.source())
            .setEnabled(enabled)
            .setExported(provider.exported())
            .setGrantUriPermissions(provider.grantUriPermissions())
            .setMadeForGrants(isMadeForGrants());
    Optional.ofNullable(provider.readPermission()).ifPresent(facts::setReadPermission);
    Optional.ofNullable(provider.writePermission()).ifPresent(facts::setWritePermission);
    for (int i = 0; i < guarded.size(); i++) {
      facts.addPathPermissions(pathPermission(i));
    }
    for (ParsedUriPattern grantable : provider.uriPatterns()) {
      facts.addGrantPatterns(pattern(grantable.pattern(), grantable.source()));
    }
    otherPath().ifPresent(facts::setOtherPath);
    return facts.build();
  }

  private PathPermissionFacts.Builder pathPermission(int index) {
    PathPermission path = guarded.get(index);
    PathPermissionFacts.Builder facts =
        PathPermissionFacts.newBuilder()
            .setPattern(pattern(path, provider.pathPermissions().get(index).source()));
    Optional.ofNullable(path.getReadPermission()).ifPresent(facts::setReadPermission);
    Optional.ofNullable(path.getWritePermission()).ifPresent(facts::setWritePermission);
    List<String> examples = PathExamples.matching(path);
    for (int other = 0; other < guarded.size() && !examples.isEmpty(); other++) {
      if (other != index && examples.stream().allMatch(guarded.get(other)::match)) {
        facts.addCoveredBy(other);
      }
    }
    return facts;
  }

  private PatternFacts.Builder pattern(PatternMatcher matcher, String source) {
    PatternFacts.Builder facts =
        PatternFacts.newBuilder()
            .setAttribute(ATTRIBUTES.get(matcher.getType()))
            .setPattern(matcher.getPath())
            .setSource(source)
            .setMatchesEverything(UNRELATED_PATHS.stream().allMatch(matcher::match))
            .addAllGaps(PatternGaps.of(matcher));
    // The path that the fewest other patterns have a say in is the most typical of this one.
    PathExamples.matching(matcher).stream()
        .min(Comparator.comparingLong(this::countMatches))
        .ifPresent(facts::setExample);
    return facts;
  }

  private Optional<String> otherPath() {
    return UNRELATED_PATHS.stream()
        .filter(path -> guarded.stream().noneMatch(matcher -> matcher.match(path)))
        .min(Comparator.comparingLong(this::countMatches));
  }

  private long countMatches(String path) {
    return Stream.concat(
            guarded.stream(), provider.uriPatterns().stream().map(ParsedUriPattern::pattern))
        .filter(matcher -> matcher.match(path))
        .count();
  }

  /** Without --res a FileProvider's meta-data is dropped, which leaves its name to go by. */
  private boolean isMadeForGrants() {
    return (!provider.exported() && provider.className().endsWith("FileProvider"))
        || provider.declaration().metaData().stream()
            .anyMatch(data -> data.name().equals("android.support.FILE_PROVIDER_PATHS"))
        || provider.filters().stream()
            .anyMatch(
                parsed -> parsed.filter().hasAction("android.content.action.DOCUMENTS_PROVIDER"));
  }
}
