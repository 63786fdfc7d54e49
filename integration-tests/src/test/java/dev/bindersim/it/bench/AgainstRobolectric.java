package dev.bindersim.it.bench;

import static dev.bindersim.it.bench.Workbench.millisOf;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import dev.bindersim.it.bench.app.Notes;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Inserting into a small provider and querying it, here and in one Robolectric test. */
final class AgainstRobolectric {
  private static final int ROUNDS = 7;

  /** Enough that spares left from the pause before a round do not flatter it. */
  private static final int TESTS_PER_ROUND = 8;

  private static final int UNTIMED_TESTS = 2;

  private AgainstRobolectric() {}

  static List<Figure> wholeRun(Workbench bench) throws Exception {
    Files.writeString(
        bench.folder.resolve("run.sim"),
        """
        $ %s
        Success
        $ %s
        Success
        $ as bench.reader content insert --uri content://notes --bind text:s:milk
        Result: content://notes/1
        $ %s
        Row: 0 text=milk
        """
            .formatted(Workbench.INSTALL_NOTES, Workbench.INSTALL_READER, Workbench.QUERY));
    List<String> robolectric = robolectric(bench);
    Workbench.Work run = () -> bench.bindersim("run", "run.sim");
    // Each side fills its caches first.
    run.run();
    run.run();
    Figure figure = Figure.atMost(0.35, "`bindersim run` from nothing, to Robolectric", "ms");
    for (int round = 0; round < ROUNDS; round++) {
      figure.add(millisOf(run), millisOf(() -> bench.execute(robolectric)));
    }
    return List.of(figure);
  }

  static List<Figure> oneMoreTest(Workbench bench) throws Exception {
    List<String> robolectric = robolectric(bench);
    Figure figure = Figure.atMost(0.25, "One more JUnit test, to Robolectric", "ms");
    for (int round = 0; round < 3; round++) {
      double baseline = millisOf(() -> bench.execute(robolectric));
      tests(bench, UNTIMED_TESTS);
      figure.add(millisOf(() -> tests(bench, TESTS_PER_ROUND)) / TESTS_PER_ROUND, baseline);
      ProcessStarts.awaitSharedSpares();
    }
    return List.of(figure);
  }

  private static void tests(Workbench bench, int count) {
    for (int i = 0; i < count; i++) {
      try (Device device = Device.start()) {
        bench.installProvider(device, "notes", Notes.class, "");
        App reader = device.installXml(Workbench.plainApp("reader"));
        assertThat(reader.call(AgainstRobolectric::insertAndQuery)).isEqualTo("milk");
        device.verify();
      }
    }
  }

  private static String insertAndQuery(Context context) {
    Uri notes = Uri.parse("content://notes");
    ContentValues values = new ContentValues();
    values.put("text", "milk");
    context.getContentResolver().insert(notes, values);
    try (Cursor cursor = context.getContentResolver().query(notes, null, null, null)) {
      cursor.moveToFirst();
      return cursor.getString(0);
    }
  }

  /** The command that runs the baseline test, without Maven, after one run to fill its caches. */
  private static List<String> robolectric(Workbench bench) throws Exception {
    Path built = bench.project.resolve("integration-tests/robolectric-baseline/target");
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    classPath.add(built.resolve("test-classes").toString());
    classPath.add(Files.readString(built.resolve("class-path.txt")).strip());
    try (Stream<Path> files = Files.list(built.resolve("aars"))) {
      for (Path aar : files.filter(file -> file.toString().endsWith(".aar")).toList()) {
        classPath.add(classesOf(aar, bench.folder).toString());
      }
    }
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            classPath.toString(),
            "org.junit.runner.JUnitCore",
            "dev.bindersim.baseline.InsertAndQueryTest");
    bench.execute(command);
    return command;
  }

  private static Path classesOf(Path aar, Path folder) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(aar)) {
      Path jar = folder.resolve(aar.getFileName() + ".jar");
      return Files.write(jar, Files.readAllBytes(archive.getPath("classes.jar")));
    }
  }
}
