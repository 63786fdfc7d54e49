package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A declared provider.
 *
 * @param component the short form, as listings print it
 * @param grantsUris the attribute, which counts only without {@code grantPaths}
 */
record Provider(
    String component,
    List<String> authorities,
    String process,
    boolean exported,
    boolean multiprocess,
    Guard guard,
    List<GuardedPath> guardedPaths,
    boolean grantsUris,
    List<PathRule> grantPaths) {

  /** The permissions to read and to write. */
  record Guard(@Nullable String read, @Nullable String write) {
    @Nullable String of(int mode) {
      return mode == Modes.READ ? read : write;
    }
  }

  /** A {@code <path-permission>}. */
  record GuardedPath(PathRule rule, Guard guard) {}

  String packageName() {
    return component.substring(0, component.indexOf('/'));
  }

  /** The permissions that each open a URI in one direction (P28), or null if that is unclear. */
  @Nullable List<String> permissionsFor(Address uri, int mode) {
    List<String> permissions = new ArrayList<>();
    Optional.ofNullable(guard.of(mode)).ifPresent(permissions::add);
    for (GuardedPath path : guardedPaths) {
      String permission = path.guard().of(mode);
      Maybe matches = path.rule().matches(uri);
      if (permission != null && matches.possible()) {
        if (!matches.certain()) {
          return null;
        }
        permissions.add(permission);
      }
    }
    return permissions;
  }

  /** G12. */
  Maybe letsGrant(Address uri) {
    return grantPaths.stream()
        .map(rule -> rule.matches(uri))
        .reduce(Maybe::or)
        .orElse(Maybe.of(grantsUris));
  }
}
