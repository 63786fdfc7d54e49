package dev.bindersim.it.parsers;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.bindersim.testkit.internal.scenario.OutputMatcher;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioException;
import dev.bindersim.testkit.internal.scenario.ScenarioParser;
import dev.bindersim.testkit.internal.scenario.ScenarioUpdater;
import dev.bindersim.testkit.internal.scenario.StepResult;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.shell.syntax.ScriptParser;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenarios and command lines. Nothing is run: they are only parsed and checked. */
class TextFuzzTest {
  private static final Path FOLDER = Path.of("nowhere");

  static Stream<byte[]> scenarios() {
    String text = "# Why\n$ echo a \\\n b\na...\n...\n! ...c\n$ procs\r\n-- a/b.xml --\n<a/>\n";
    return Stream.of(text.getBytes(UTF_8), text.getBytes(UTF_16));
  }

  /** Whatever parses can be updated, and then has the same commands and expects the new output. */
  @MethodSource("scenarios")
  @FuzzTest(maxDuration = "20s")
  void scenario(byte[] input) {
    Scenario before;
    try {
      before = ScenarioParser.parse("a.sim", FOLDER, input);
    } catch (ScenarioException refusal) {
      assertThat(refusal).hasMessageStartingWith("a.sim:");
      return;
    }
    // The input doubles as the output, which so holds lines that look like commands and comments.
    List<String> output = OutputMatcher.linesOf(new String(input, UTF_8));
    List<StepResult> results =
        before.steps().stream().map(step -> new StepResult(step, output, false, null)).toList();

    Scenario after =
        ScenarioParser.parse("a.sim", FOLDER, ScenarioUpdater.updated(before, results));

    assertThat(commandsOf(after)).isEqualTo(commandsOf(before));
    assertThat(after.inlineFiles()).isEqualTo(before.inlineFiles());
    assertThat(after.steps()).allMatch(step -> OutputMatcher.matches(step.expected(), output));
  }

  static Stream<byte[]> commandLines() {
    Stream<String> forms =
        StandardCommands.table().all().stream()
            .flatMap(command -> command.forms().stream())
            .map(
                form ->
                    form.usage()
                        .replaceAll("[\\[\\]]|\\.\\.\\.|\\|\\S+", "")
                        .replaceAll("\\b(N|COUNT|SECONDS|PID)\\b", "1"));
    return Stream.concat(
            forms, Stream.of("A='b c'; echo \"$A\" $(id) 2>&1 | grep -e '[a]' >f && true &"))
        .map(line -> line.getBytes(UTF_8));
  }

  @MethodSource("commandLines")
  @FuzzTest(maxDuration = "20s")
  void commandLine(byte[] input) {
    String line = new String(input, UTF_8);
    try {
      StandardCommands.table().check(line, UserFiles.NONE);
    } catch (UsageException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
    List<String> words = List.of(line.split("\0", -1));
    assertThat(ScriptParser.parse(Word.join(words)).commands())
        .singleElement()
        .extracting(
            command -> command.words().stream().map(word -> word.literal().orElseThrow()).toList())
        .isEqualTo(words);
  }

  private static List<String> commandsOf(Scenario scenario) {
    return scenario.steps().stream().map(Scenario.Step::command).toList();
  }
}
