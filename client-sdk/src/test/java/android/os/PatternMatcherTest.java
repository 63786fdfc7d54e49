package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternMatcherTest {
  @ParameterizedTest
  @DisplayName("M45-M49 patterns are greedy and never backtrack")
  @CsvSource(
      delimiter = ' ',
      value = {
        "0 /a /a /a/",
        "1 /a /ab /A",
        "4 .png /a.png /a.png/",
        "2 /a/.* /a/ /a",
        "2 /.*\\.png /a.png /a.b.png",
        "2 /a*b /b /acb",
        "2 /a\\.b /axb /ab",
        "3 /[0-9]+ /12 /",
        "3 /[^/]{2,3} /abc /a/c",
        "3 /a*b /aab /aa"
      })
  void matches(int type, String pattern, String accepted, String refused) {
    assertThat(new PatternMatcher(pattern, type).match(accepted)).isTrue();
    assertThat(new PatternMatcher(pattern, type).match(refused)).isFalse();
  }

  @ParameterizedTest
  @DisplayName("M50 a bad advanced glob is refused in Android's words")
  @CsvSource(
      delimiter = '|',
      value = {
        "a**|Modifier must follow a token.",
        "[]|You must define characters in a set.",
        "[a|Set was not terminated!",
        "a{x}|Range number format incorrect",
        "a\\|Escape found at end of pattern!"
      })
  void refuses(String pattern, String message) {
    assertThatThrownBy(() -> new PatternMatcher(pattern, PatternMatcher.PATTERN_ADVANCED_GLOB))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(message);
  }
}
