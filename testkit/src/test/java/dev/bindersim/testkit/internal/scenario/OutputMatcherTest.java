package dev.bindersim.testkit.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputMatcherTest {
  private static List<Scenario.Expectation> expected(String lines) {
    return ScenarioParser.parse("t.sim", Path.of(""), "$ x\n" + lines).steps().get(0).expected();
  }

  private static boolean matches(String expected, String output) {
    return OutputMatcher.matches(expected(expected), OutputMatcher.linesOf(output));
  }

  @Test
  void expectedLinesAreTheWholeOutput() {
    assertThat(matches("a\nb", "a\nb\n")).isTrue();
    assertThat(matches("a", "a\nb")).isFalse();
    assertThat(matches("a\nb", "a")).isFalse();
    assertThat(matches("", "a")).isFalse();
    assertThat(matches("a", " a")).isFalse();
  }

  @Test
  void blankLinesAndTrailingSpacesCountOnNeitherSide() {
    assertThat(matches("a \t\n\n  \nb", "\na\r\nb  \n\n")).isTrue();
  }

  @Test
  void dotsMatchAnyTextOrNone() {
    assertThat(matches("a...b...c", "abc")).isTrue();
    assertThat(matches("...b (adj ...)", "a b b (adj 900)")).isTrue();
    assertThat(matches("ab...bc", "abc")).isFalse();
    assertThat(matches("a.c", "abc")).isFalse();
  }

  @Test
  void lineOfDotsMatchesAnyNumberOfLines() {
    assertThat(matches("...", "")).isTrue();
    assertThat(matches("...\na\nb\n...", "a\nc\na\nb")).isTrue();
    assertThat(matches("...\na", "a\nb")).isFalse();
  }

  @Test
  void forbiddenLineMustMatchNoLine() {
    assertThat(matches("...\n! ...kill...", "a\nb")).isTrue();
    assertThat(matches("! ...kill...\n...", "a\nwe killed b")).isFalse();
    assertThat(matches("...\n! kill", "killed")).isTrue();
  }

  @Test
  void diffKeepsWhatStillMatches() {
    assertThat(OutputDiff.between(expected("a ...\nb\n...\nz"), List.of("a 1", "c", "z", "end")))
        .extracting(entry -> entry.kind() + " " + entry.text())
        .containsExactly("KEPT a ...", "MISSING b", "KEPT ...", "KEPT z", "UNEXPECTED end");
  }

  @Test
  void anyOutputMatchesTheLinesWrittenForIt() {
    String output = "# a\n$ b\n! c\n!\n-- d --\nwait....\n.....x\ne...f\nnul\0.\n";
    assertThat(matches(String.join("\n", ExpectedLines.forOutput(output)), output)).isTrue();
  }

  @Test
  void writtenLinesLeaveOutWhatChangesBetweenRuns() {
    assertThat(
            ExpectedLines.forOutput(
                """
                12-21 07:13:58.123  4711  4720 I ActivityManager: Killing 4800:com.a/u0a0 (adj 0)
                from ProcessRecord{1a2b3c4 4800:com.a/u0a0} (pid=4800, uid=10000)
                """))
        .containsExactly(
            "... I ActivityManager: Killing ...:com.a/u0a0 (adj 0)",
            "from ProcessRecord{... ...:com.a/u0a0} (pid=..., uid=10000)");
  }
}
