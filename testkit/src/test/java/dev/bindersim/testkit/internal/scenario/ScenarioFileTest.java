package dev.bindersim.testkit.internal.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
  private static final String BEFORE =
      "# café\n$ echo one\nkept ...\nold\n\n# next\n$\techo two\n-- a.xml --\n\t<a/>\n";
  private static final String AFTER = BEFORE.replace("old", "new").replace("two\n", "two\nadded\n");

  @TempDir Path folder;

  private Scenario parse(byte[] bytes) {
    return ScenarioParser.parse("t.sim", folder, bytes);
  }

  private static List<StepResult> results(Scenario scenario) {
    return List.of(
        StepResult.finished(scenario.steps().get(0), "kept 1\nnew\n"),
        StepResult.finished(scenario.steps().get(1), "added\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,LF", "UTF-8,true,CRLF", "UTF-8,false,CR", "UTF-16LE,true,CRLF",
    "UTF-16BE,true,LF", "UTF-16LE,false,LF", "UTF-16BE,false,CRLF", "UTF-32LE,true,LF"
  })
  void readsAnyFormAndUpdateKeepsIt(Charset charset, boolean marked, String ends) {
    String mark = marked ? String.valueOf((char) 0xFEFF) : "";
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    Scenario clean = parse(BEFORE.getBytes(UTF_8));

    Scenario saved = parse((mark + BEFORE.replace("\n", end)).getBytes(charset));

    assertThat(saved.steps()).isEqualTo(clean.steps());
    assertThat(saved.inlineFiles()).isEqualTo(Map.of("a.xml", "\t<a/>\n"));
    assertThat(ScenarioUpdater.updated(saved, results(saved)))
        .isEqualTo((mark + AFTER.replace("\n", end)).getBytes(charset));
  }

  @Test
  void updateKeepsAMissingFinalNewlineAndOnlyTheForbiddenLinesThatHold() {
    Scenario scenario = parse("$ a\n! new\n! other\n$ b".getBytes(UTF_8));
    assertThat(new String(ScenarioUpdater.updated(scenario, results(scenario)), UTF_8))
        .isEqualTo("$ a\nkept 1\nnew\n! other\n$ b\nadded");
  }

  @Test
  void updateLeavesAFileThatWasEditedMeanwhile() throws IOException {
    Path file = Files.writeString(folder.resolve("t.sim"), BEFORE);
    Scenario scenario = ScenarioParser.read(file);
    Files.writeString(file, "$ edited\n");
    assertThatThrownBy(() -> ScenarioUpdater.update(file, scenario, results(scenario)))
        .hasMessageContaining("changed while it ran");
    assertThat(file).hasContent("$ edited");
  }

  @Test
  void codePageIsRefusedRatherThanGuessed() {
    assertThatThrownBy(() -> parse("$ a\ncafé\n".getBytes(ISO_8859_1)))
        .hasMessage("t.sim:2: the byte 0xE9 is not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void limitsAreStated() {
    assertThatThrownBy(() -> parse(new byte[ScenarioParser.MAX_BYTES + 1]))
        .hasMessageContaining("at most 16 MiB");
    assertThatThrownBy(() -> parse("\n".repeat(ScenarioParser.MAX_LINES + 1).getBytes(UTF_8)))
        .hasMessageContaining("at most 500000 lines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                  | t.sim:1: no commands | $ procs
          procs                               | t.sim:1: expected output | did you mean: $ procs
          $ procs~$                           | t.sim:2: $ needs a command | $ procs
          $ procs~-- ../a --                  | t.sim:2: an inline file needs | -- res/
          $ procs~-- a --~-- a --             | t.sim:3: there is already | a
          $ procs~$ exist                     | t.sim:2: unknown command 'exist' | the nearest is
          $ porcs                             | t.sim:1: unknown command 'porcs' | usage: procs
          $ echo 'a                           | t.sim:1: syntax error | never closed
          $ procs~$\u00a0exits               | t.sim:2: $ is followed by | no-break space
          $ pm\u00a0list                     | t.sim:1: | no-break space
          $ pm instal a.xml                   | t.sim:1: pm: unknown subcommand | usage: pm install [
          $ pm install note.xml~-- notes.xml -- | t.sim:1: note.xml: No such file | did you mean notes.xml?
          $ su 0 pm install --code lib a~-- a -- | t.sim:1: lib: No such file | -- lib --
          $ as a.b content qeury --uri u      | t.sim:1: as: unknown verb 'content qeury' | PROCESS content query --uri
          $ as a.b aquire x                   | t.sim:1: as: unknown verb 'aquire' | PROCESS acquire
          $ fault a.b querry kill             | t.sim:1: fault: | query
          $ sleep soon                        | t.sim:1: sleep: 'soon' is not | usage: sleep SECONDS
          $ logcat -v fancy                   | t.sim:1: logcat: Invalid parameter | threadtime
          """)
  void mistakeIsNamedWithItsLineAndTheNearestForm(String text, String start, String hint) {
    assertThatThrownBy(
            () ->
                ScenarioChecker.check(
                    parse(text.replace('~', '\n').getBytes(UTF_8)), StandardCommands.table()))
        .isInstanceOf(ScenarioException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(hint);
  }
}
