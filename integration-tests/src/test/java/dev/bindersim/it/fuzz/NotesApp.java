package dev.bindersim.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import dev.bindersim.it.fuzz.planted.NotesProvider;
import dev.bindersim.testkit.internal.api.SharedZygote;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioResult;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.scenario.StepResult;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A user's project: a build, a manifest that names one of the example providers, and a setup. */
final class NotesApp {
  private static final String MANIFEST =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android"
          package="com.example.notes">
        <permission android:name="com.example.notes.READ" android:protectionLevel="dangerous"/>
        <permission android:name="com.example.notes.WRITE" android:protectionLevel="signature"/>
        <application>
          <provider android:name="%s" android:authorities="com.example.notes"
              android:exported="true" android:readPermission="com.example.notes.READ"
              android:writePermission="com.example.notes.WRITE"/>
        </application>
      </manifest>
      """;

  private final Path folder;

  NotesApp(Path folder, Class<?> provider) throws IOException {
    this.folder = folder;
    String classes = NotesProvider.class.getPackageName().replace('.', '/');
    Path build = Files.createDirectories(folder.resolve("my build").resolve(classes));
    try (Stream<Path> files = Files.list(AppBench.locationOf(NotesApp.class).resolve(classes))) {
      for (Path file : files.toList()) {
        Files.copy(file, build.resolve(file.getFileName()));
      }
    }
    use(provider);
    Files.writeString(setup(), "$ pm install --code 'my build' notes.xml\nSuccess\n");
  }

  void use(Class<?> provider) throws IOException {
    Files.writeString(folder.resolve("notes.xml"), MANIFEST.formatted(provider.getName()));
  }

  Path setup() {
    return folder.resolve("setup.sim");
  }

  Path out() {
    return folder.resolve("results/out");
  }

  /** Runs a scenario as {@code bindersim run} does, and returns what its last step printed. */
  static List<String> lastOutputOf(Path scenario) {
    CommandTable commands = StandardCommands.table();
    Scenario loaded = ScenarioRunner.load(scenario, commands);
    ScenarioResult result =
        new ScenarioRunner(SharedZygote.get(), DeviceOptions.defaults(), commands)
            .run(loaded, ScenarioListener.NONE);
    List<StepResult> steps = result.steps();
    assertThat(steps).hasSameSizeAs(loaded.steps());
    assertThat(steps.subList(0, steps.size() - 1)).allMatch(StepResult::matched);
    return steps.get(steps.size() - 1).output();
  }
}
