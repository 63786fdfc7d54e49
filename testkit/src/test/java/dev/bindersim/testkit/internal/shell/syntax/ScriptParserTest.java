package dev.bindersim.testkit.internal.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.shell.syntax.Script.Condition;
import dev.bindersim.testkit.internal.shell.syntax.Script.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptParserTest {
  private static final Word.Values VALUES =
      new Word.Values() {
        @Override
        public String variable(String name) {
          return Map.of("TWO", "a b", "EMPTY", "", "?", "7").get(name);
        }

        @Override
        public String outputOf(Script script) {
          return "12 34\n\n";
        }
      };

  private static List<String> words(String line) throws Exception {
    List<String> words = new ArrayList<>();
    for (Word word : ScriptParser.parse(line).commands().get(0).words()) {
      words.addAll(word.expand(VALUES));
    }
    return words;
  }

  @Test
  void quotesAndBackslashesWorkAsInSh() throws Exception {
    assertThat(words("a\t'b  c' \"d \\\" \\n\" e\\ f '' x'y'\"z\" 'it'\\''s'"))
        .containsExactly("a", "b  c", "d \" \\n", "e f", "", "xyz", "it's");
  }

  @Test
  void commentStartsOnlyAtTheStartOfAWord() throws Exception {
    assertThat(words("notify content://a/b#part # why"))
        .containsExactly("notify", "content://a/b#part");
  }

  @Test
  void backslashJoinsLines() throws Exception {
    assertThat(words("a \\\n  b\\\nc")).containsExactly("a", "bc");
  }

  @Test
  void expansionsAreSplitUnlessQuoted() throws Exception {
    assertThat(words("$TWO \"$TWO\" x${TWO}y $EMPTY \"$EMPTY\" '$TWO' $? $(p) \"$(p)\""))
        .containsExactly("a", "b", "a b", "xa", "by", "", "$TWO", "7", "12", "34", "12 34");
  }

  @Test
  void unsetVariableStaysAsTyped() throws Exception {
    assertThat(words("a/.Outer$Inner ${applicationId}.x $ a$1 ${"))
        .containsExactly("a/.Outer$Inner", "${applicationId}.x", "$", "a$1", "${");
  }

  @Test
  void readsWhatAdbComposes() throws Exception {
    String logcat = "export ANDROID_LOG_TAGS=\"''\"; exec logcat '-d'";
    assertThat(words(logcat)).containsExactly("export", "ANDROID_LOG_TAGS=''");
    assertThat(ScriptParser.parse(logcat).statements()).hasSize(2);
    assertThat(ScriptParser.parse("rm '/a b' </dev/null 2>&1").commands().get(0).redirects())
        .extracting(Script.Redirect::direction)
        .containsExactly(Direction.READ, Direction.DUPLICATE);
  }

  @Test
  void operatorsNeedNoSpaces() {
    Script script = ScriptParser.parse("a|b&&c||d&e");
    assertThat(script.statements())
        .extracting(Script.Statement::background)
        .containsExactly(true, false);
    assertThat(script.statements().get(0).pipelines())
        .extracting(Script.Pipeline::condition)
        .containsExactly(Condition.ALWAYS, Condition.ON_SUCCESS, Condition.ON_FAILURE);
    assertThat(script.commands()).hasSize(5);
  }

  @Test
  void joinedWordsAreReadBackUnchanged() throws Exception {
    List<String> awkward = List.of("x", "", "a b", "it's", "$TWO", "#", "a&b;c", "\\", "é\n");
    assertThat(words(Word.join(awkward))).isEqualTo(awkward);
  }

  @Test
  void mistakesNameTheirPlace() {
    Map.of(
            "echo 'a",
            "the ' in column 6 is never closed",
            "echo \"a",
            "the \" in column 6 is never closed",
            "echo $(a",
            "the $( in column 6 is never closed",
            "a ;; b",
            "a command is missing before the ; in column 4",
            "a |",
            "a command is missing at the end of the line",
            "a >",
            "a file name is missing",
            "$(".repeat(10_000),
            "nested more than 16 deep",
            "a|".repeat(40) + "a",
            "at most 32 commands",
            "a".repeat(ScriptParser.MAX_LENGTH + 1),
            "longer than")
        .forEach(
            (line, message) ->
                assertThatThrownBy(() -> ScriptParser.parse(line))
                    .isInstanceOf(ShellSyntaxException.class)
                    .hasMessageContaining(message));
  }
}
