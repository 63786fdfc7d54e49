package dev.bindersim.testkit.internal.fuzz.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aBugKeepsItsFileAndOthersAreNotOverwritten() {
    OutputFolder first = OutputFolder.create(folder, 1, 2);
    OutputFolder second = OutputFolder.create(folder, 2, 2);

    assertThat(save(first, "a")).hasFileName("crash-1.sim");
    assertThat(save(second, "b")).hasFileName("crash-2.sim");
    assertThat(save(first, "c")).hasFileName("crash-3.sim");
    assertThat(save(first, "a")).hasFileName("crash-1.sim");
  }

  @Test
  void mergingAddsCountsAndKeepsTheShorterReproducer() {
    Path one = folder.resolve("1");
    Path two = folder.resolve("2");
    OutputFolder.create(one, 1, 2).write(summary(7, Map.of("x", true, "y", false, "z", false)));
    OutputFolder.create(two, 2, 2).write(summary(4, Map.of("x", false, "y", true, "z", false)));

    Summary merged = OutputFolder.merge(List.of(one, two, one));

    assertThat(merged.steps()).isEqualTo(200);
    assertThat(merged.neverReached()).containsExactly("z");
    assertThat(merged.findings())
        .extracting(Summary.Entry::file)
        .containsExactly(two + "/crash-1.sim");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "{\"format\": 1}", "{\"format\": 1, \"seeds\": [", "\0\1"})
  void aDamagedFileIsNamed(String content) throws IOException {
    Files.writeString(folder.resolve("summary.json"), content);
    Files.writeString(folder.resolve("corpus-1.json"), content);

    assertThatThrownBy(() -> OutputFolder.merge(List.of(folder)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("summary.json: this is damaged");
    assertThatThrownBy(() -> Corpus.open(folder, 1))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("corpus-1.json: this is damaged");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Files.writeString(folder.resolve("summary.json"), "{\"format\": 2}");

    assertThatThrownBy(() -> OutputFolder.merge(List.of(folder))).hasMessageContaining("format 2");
  }

  @Test
  void aShardReadsAllSequencesButOnlyItsOwnProgress() {
    Corpus first = Corpus.open(folder, 1);
    first.add(List.of(List.of("line")));
    first.reached(9, 4);
    first.save();

    assertThat(Corpus.open(folder, 1).nextRound(9)).isEqualTo(4);
    assertThat(Corpus.open(folder, 2).nextRound(9)).isZero();
    assertThat(Corpus.open(folder, 2).sequences()).containsExactly(List.of("line"));
  }

  private static Path save(OutputFolder out, String identity) {
    return out.save("crash", identity, OutputFolder.identityLine(identity) + "\n");
  }

  private static Summary summary(int steps, Map<String, Boolean> situations) {
    Summary.Entry entry = new Summary.Entry("crash", "crash a", "d", "crash-1.sim", steps, "r");
    return new Summary(
        Summary.FORMAT,
        List.of(1L),
        1,
        1,
        100,
        0,
        "",
        Set.of(),
        Map.of(),
        situations,
        List.of(entry),
        List.of());
  }
}
