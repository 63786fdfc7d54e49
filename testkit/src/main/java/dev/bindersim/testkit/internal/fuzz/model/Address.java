package dev.bindersim.testkit.internal.fuzz.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URI. The model decodes nothing: it knows the path only if that is spelled plainly.
 *
 * @param authority null if it is not a content URI, or names a user
 */
record Address(String text, @Nullable String authority, @Nullable String path) {
  private static final Pattern CONTENT =
      Pattern.compile("content://([\\w.-]+)([/?#].*)?", Pattern.DOTALL);
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w./-]*");

  static Address of(String text) {
    Matcher parts = CONTENT.matcher(text);
    if (!parts.matches()) {
      return new Address(text, null, null);
    }
    String rest = parts.group(2) == null ? "" : parts.group(2);
    boolean plain = PLAIN_PATH.matcher(rest).matches() && !(rest + "/").contains("//");
    return new Address(text, parts.group(1), plain ? rest : null);
  }

  /** Whether this is at or below {@code other}, by whole segments (G7, G24). */
  Maybe isUnder(Address other) {
    if (authority != null && other.authority != null && !authority.equals(other.authority)) {
      return Maybe.NO;
    }
    return path == null || other.path == null
        ? Maybe.UNKNOWN
        : Maybe.of((path + "/").startsWith(other.path + "/"));
  }
}
