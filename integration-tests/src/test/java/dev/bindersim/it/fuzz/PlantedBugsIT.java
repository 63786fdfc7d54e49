package dev.bindersim.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.fuzz.planted.LookAlikeProvider;
import dev.bindersim.it.fuzz.planted.NotesProvider;
import dev.bindersim.it.fuzz.planted.Planted;
import dev.bindersim.testkit.FuzzResult;
import dev.bindersim.testkit.Fuzzer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each planted bug on ten seeds, with a minute for each. It needs two cores to itself. */
@Tag("long")
class PlantedBugsIT {
  private static final int SEEDS = 10;
  private static final Duration TIME = Duration.ofSeconds(60);

  @TempDir Path folder;

  static Stream<Arguments> bugs() {
    return Stream.of(
        Arguments.of("crash", Planted.Crash.class),
        Arguments.of("swallowed", Planted.Swallowed.class),
        Arguments.of("hang", Planted.Hang.class),
        Arguments.of("lost-write", Planted.LostWrite.class),
        Arguments.of("traversal", Planted.Traversal.class),
        Arguments.of("injection", Planted.Injection.class),
        Arguments.of("unguarded", Planted.Unguarded.class),
        Arguments.of("leak", Planted.Leak.class));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bugs")
  void isFoundAndShrunkOnNineSeedsOfTen(String kind, Class<?> provider) throws IOException {
    NotesApp app = new NotesApp(folder, provider);
    List<FuzzResult.Finding> found = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Fuzzer fuzzer = Fuzzer.withSetup(app.setup()).seed(seed).time(TIME).stopAtFirstFinding();
      found.addAll(fuzzer.out(app.out().resolve("seed-" + seed)).run().findings());
    }

    assertThat(found).allMatch(finding -> finding.kind().equals(kind));
    assertThat(found).filteredOn(finding -> finding.steps() <= 10).hasSizeGreaterThanOrEqualTo(9);
    Path reproducer = found.get(0).reproducer();
    assertThat(NotesApp.lastOutputOf(reproducer)).anyMatch(line -> line.startsWith(kind + " "));
    app.use(NotesProvider.class);
    assertThat(NotesApp.lastOutputOf(reproducer)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(classes = {NotesProvider.class, LookAlikeProvider.class})
  void aCorrectProviderGivesNothing(Class<?> provider) throws IOException {
    NotesApp app = new NotesApp(folder, provider);
    for (int seed = 1; seed <= SEEDS; seed++) {
      Fuzzer.withSetup(app.setup()).seed(seed).time(TIME).out(app.out()).run().assertNoFindings();
    }
  }
}
