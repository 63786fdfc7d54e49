package dev.bindersim.server.internal.audit;

import android.net.Uri;
import android.os.PatternMatcher;
import dev.bindersim.proto.internal.PatternGap;
import dev.bindersim.proto.internal.PatternGap.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds paths that a pattern seems to match and does not. Each guess at what the author meant is
 * put to the real matcher, and is a gap only if that rejects it.
 */
final class PatternGaps {
  private static final Pattern SCHEME_AND_AUTHORITY = Pattern.compile("^content://[^/]*");
  private static final Pattern ANY_WILDCARD = Pattern.compile("\\.?\\*+");
  private static final Pattern SHELL_STAR = Pattern.compile("(?<![.\\\\\\]*])\\*+");
  private static final Pattern STAR_AFTER_SLASH = Pattern.compile("(?<=/)\\*+");
  private static final Pattern GROUP = Pattern.compile("\\(([^|()]*)(\\|[^()]*)?\\)\\??");
  private static final Pattern FOREIGN_TO_BOTH = Pattern.compile("\\(.*\\)|^\\^|\\$$|\\\\[dw]");
  private static final Pattern ONLY_ADVANCED = Pattern.compile("\\[.+]|(?<!\\\\)\\+|\\{\\d");
  private static final Pattern AFTER_WILDCARD = Pattern.compile("\\.\\*\\\\?(.)");

  private final PatternMatcher matcher;
  private final String pattern;
  private final List<String> examples;
  private final List<PatternGap> gaps = new ArrayList<>();

  private PatternGaps(PatternMatcher matcher) {
    this.matcher = matcher;
    this.pattern = matcher.getPath();
    this.examples = PathExamples.matching(matcher);
  }

  /** The gaps, the gravest first. */
  static List<PatternGap> of(PatternMatcher matcher) {
    PatternGaps search = new PatternGaps(matcher);
    if (search.isGlob() || search.isAdvanced()) {
      search.tryOtherWildcards();
    } else {
      search.tryWildcardsInPlainText();
    }
    search.tryOtherSpellings();
    if (search.gaps.isEmpty()) {
      search.tryBacktracking();
      search.tryTrailingSlash();
    }
    return List.copyOf(search.gaps);
  }

  private void tryWildcardsInPlainText() {
    if (pattern.contains("*") || pattern.contains("#")) {
      String path = ANY_WILDCARD.matcher(pattern).replaceAll("1").replace('#', '1');
      suspect(Kind.MISREAD, path, "only pathPattern and pathAdvancedPattern have wildcards");
    }
  }

  private void tryOtherWildcards() {
    Matcher star = (isGlob() ? SHELL_STAR : STAR_AFTER_SLASH).matcher(pattern);
    if (star.find()) {
      suspect(
          Kind.MISREAD,
          spell(star.replaceAll(".*"), "1"),
          "* repeats the character before it; any text is .*");
    }
    if (pattern.contains("/#")) {
      suspect(
          Kind.MISREAD,
          spell(pattern.replace('#', '1'), "1"),
          "# stands for a number only in UriMatcher");
    }
    if (FOREIGN_TO_BOTH.matcher(pattern).find()) {
      suspect(Kind.MISREAD, asRegex(), "a pattern has no groups, anchors or classes such as \\d");
    } else if (isGlob() && ONLY_ADVANCED.matcher(pattern).find()) {
      suspect(Kind.MISREAD, asRegex(), "only pathAdvancedPattern has [], + and {}");
    }
  }

  private void tryOtherSpellings() {
    String plain = spell(pattern, "1");
    if (pattern.startsWith("content://")) {
      suspect(
          Kind.MISREAD,
          SCHEME_AND_AUTHORITY.matcher(plain).replaceFirst(""),
          "a pattern is matched against the path alone");
    } else if (pattern.contains("//")) {
      suspect(Kind.MISREAD, plain, "a provider never sees two slashes in a row");
    } else if (examples.isEmpty() && !plain.startsWith("/") && !plain.isEmpty()) {
      suspect(Kind.MISREAD, plain, "every path starts with a slash");
    } else if (plain.contains("?")) {
      suspect(
          Kind.MISREAD,
          plain.substring(0, plain.indexOf('?')),
          "? is a plain character, and a URI's query is no part of its path");
    } else if (plain.matches(".*%\\p{XDigit}{2}.*")) {
      suspect(Kind.MISREAD, Uri.decode(plain), "a pattern is matched against the decoded path");
    }
  }

  private void tryBacktracking() {
    Matcher next = AFTER_WILDCARD.matcher(pattern);
    if (isAdvanced() && examples.isEmpty()) {
      suspect(
          Kind.MISREAD,
          spell(pattern, "1"),
          "a repeated step takes all that it can and gives nothing back, so what follows finds nothing");
    } else if (isGlob() && next.find()) {
      suspect(
          examples.isEmpty() ? Kind.MISREAD : Kind.NO_BACKTRACKING,
          spell(pattern, "1" + next.group(1) + "2"),
          ".* stops for good at the first '" + next.group(1) + "'");
    }
  }

  private void tryTrailingSlash() {
    if (!examples.isEmpty() && !examples.get(0).endsWith("/")) {
      suspect(
          Kind.TRAILING_SLASH,
          examples.get(0) + "/",
          "it must match to the last character, whereas UriMatcher ignores a final slash");
    }
  }

  private String asRegex() {
    String simplified =
        GROUP
            .matcher(pattern)
            .replaceAll("$1")
            .replaceAll("^\\^|\\$$", "")
            .replace("\\d", "[0-9]")
            .replace("\\w", "[a-z]");
    return PathExamples.ofAdvanced(simplified, "1");
  }

  private String spell(String text, String filler) {
    if (isGlob()) {
      return PathExamples.ofGlob(text, filler);
    }
    return isAdvanced() ? PathExamples.ofAdvanced(text, filler) : text;
  }

  private void suspect(Kind kind, String meant, String cause) {
    String path = ("/" + meant).replaceAll("/{2,}", "/");
    if (!matcher.match(path)) {
      gaps.add(PatternGap.newBuilder().setKind(kind).setPath(path).setCause(cause).build());
    }
  }

  private boolean isGlob() {
    return matcher.getType() == PatternMatcher.PATTERN_SIMPLE_GLOB;
  }

  private boolean isAdvanced() {
    return matcher.getType() == PatternMatcher.PATTERN_ADVANCED_GLOB;
  }
}
