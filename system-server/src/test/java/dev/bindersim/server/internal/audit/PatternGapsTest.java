package dev.bindersim.server.internal.audit;

import static android.os.PatternMatcher.PATTERN_ADVANCED_GLOB;
import static android.os.PatternMatcher.PATTERN_LITERAL;
import static android.os.PatternMatcher.PATTERN_PREFIX;
import static android.os.PatternMatcher.PATTERN_SIMPLE_GLOB;
import static android.os.PatternMatcher.PATTERN_SUFFIX;
import static org.assertj.core.api.Assertions.assertThat;

import android.os.PatternMatcher;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PatternGapsTest {
  @Test
  void wildcardsInPlainAttributesAreTakenLiterally() {
    assertThat(gaps(PATTERN_LITERAL, "/keys/*")).containsExactly("MISREAD /keys/1");
    assertThat(gaps(PATTERN_PREFIX, "/keys/.*")).containsExactly("MISREAD /keys/1");
    assertThat(gaps(PATTERN_LITERAL, "/keys/#")).containsExactly("MISREAD /keys/1");
    assertThat(gaps(PATTERN_SUFFIX, "*.pdf")).containsExactly("MISREAD /1.pdf");
  }

  @Test
  void otherLanguagesAreMisread() {
    assertThat(gaps(PATTERN_SIMPLE_GLOB, "/keys/*")).containsExactly("MISREAD /keys/1");
    assertThat(gaps(PATTERN_SIMPLE_GLOB, "/keys/#")).containsExactly("MISREAD /keys/1");
    assertThat(gaps(PATTERN_SIMPLE_GLOB, "/keys/[0-9]+")).containsExactly("MISREAD /keys/1");
    assertThat(gaps(PATTERN_SIMPLE_GLOB, "/(a|b)/.*")).containsExactly("MISREAD /a/1");
    assertThat(gaps(PATTERN_ADVANCED_GLOB, "/keys/\\d+")).containsExactly("MISREAD /keys/1");
  }

  @Test
  void someSpellingsNeverArrive() {
    assertThat(gaps(PATTERN_PREFIX, "keys")).containsExactly("MISREAD /keys");
    assertThat(gaps(PATTERN_PREFIX, "content://vault/keys")).containsExactly("MISREAD /keys");
    assertThat(gaps(PATTERN_PREFIX, "/a//b")).containsExactly("MISREAD /a/b");
    assertThat(gaps(PATTERN_LITERAL, "/my%20keys")).containsExactly("MISREAD /my keys");
    assertThat(gaps(PATTERN_LITERAL, "/keys?all")).containsExactly("MISREAD /keys");
  }

  @Test
  void wildcardsDoNotBacktrack() {
    assertThat(gaps(PATTERN_SIMPLE_GLOB, ".*\\.pdf"))
        .containsExactly("NO_BACKTRACKING /1.2.pdf", "TRAILING_SLASH /1.pdf/");
    assertThat(gaps(PATTERN_ADVANCED_GLOB, "/a/.*/b")).containsExactly("MISREAD /a/1/b");
  }

  @Test
  void soundPatternsHaveNoGap() {
    assertThat(gaps(PATTERN_PREFIX, "/keys")).isEmpty();
    assertThat(gaps(PATTERN_PREFIX, "")).isEmpty();
    assertThat(gaps(PATTERN_SIMPLE_GLOB, ".*")).isEmpty();
    assertThat(gaps(PATTERN_SIMPLE_GLOB, "/keys/.*")).isEmpty();
    assertThat(gaps(PATTERN_ADVANCED_GLOB, "/[a-f]{2}/[^/]+/.*")).isEmpty();
    assertThat(gaps(PATTERN_LITERAL, "/keys")).containsExactly("TRAILING_SLASH /keys/");
  }

  @Test
  void anyPatternGivesExamplesThatMatchAndGapsThatDoNot() {
    Random random = new Random(1);
    String symbols = "//..**ab1\\[]{}()+#?%$^|\n";
    int examples = 0;
    for (int round = 0; round < 5_000; round++) {
      StringBuilder pattern = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, symbols.length())
          .forEach(i -> pattern.append(symbols.charAt(i)));
      PatternMatcher matcher;
      try {
        matcher = new PatternMatcher(pattern.toString(), round % 5);
      } catch (IllegalArgumentException | IndexOutOfBoundsException refusedAtInstall) {
        continue;
      }
      examples += PathExamples.matching(matcher).size();
      assertThat(PathExamples.matching(matcher)).allMatch(matcher::match);
      assertThat(PatternGaps.of(matcher)).noneMatch(gap -> matcher.match(gap.getPath()));
    }
    assertThat(examples).isGreaterThan(1_000);
  }

  private static List<String> gaps(int type, String pattern) {
    return PatternGaps.of(new PatternMatcher(pattern, type)).stream()
        .map(gap -> gap.getKind() + " " + gap.getPath())
        .toList();
  }
}
