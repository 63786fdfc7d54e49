package dev.bindersim.testkit.internal.fuzz.model;

import java.util.regex.Pattern;

/** A path matcher of a manifest, with the kind that {@code describe} gives it (P3). */
record PathRule(String kind, String pattern) {
  private static final Pattern SIMPLE_GLOB = Pattern.compile("([\\w/-]|\\.\\*(?=[\\w/-]|$))*");

  Maybe matches(Address uri) {
    String path = uri.path();
    if (path == null) {
      return Maybe.UNKNOWN;
    }
    return switch (kind) {
      case "literal" -> Maybe.of(path.equals(pattern));
      case "prefix" -> Maybe.of(path.startsWith(pattern));
      case "suffix" -> Maybe.of(path.endsWith(pattern));
      case "glob" ->
          // A wildcard stops at the first occurrence of the character after it.
          SIMPLE_GLOB.matcher(pattern).matches()
              ? Maybe.of(path.matches(pattern.replaceAll("\\.\\*(.)", "[^$1]*$1")))
              : Maybe.UNKNOWN;
      default -> Maybe.UNKNOWN;
    };
  }
}
