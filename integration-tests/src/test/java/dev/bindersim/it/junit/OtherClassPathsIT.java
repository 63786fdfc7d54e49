package dev.bindersim.it.junit;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import dev.bindersim.it.AppBench;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link PlainMain} in a JVM that has no JUnit, launched through a jar as Surefire does. */
class OtherClassPathsIT {
  private static final Path CLIENT_SDK = AppBench.locationOf(Context.class);
  private static final List<String> ON_THE_DEVICE =
      List.of(
          "with code: false",
          "without code: false",
          "rows: 1",
          "SQLException: true",
          "reader: DEPENDENCY_DIED");

  @TempDir Path folder;

  @Test
  @Tag("ci")
  void worksWithoutJunit() throws Exception {
    assertThat(runWith(CLIENT_SDK)).startsWith("here: false").containsSequence(ON_THE_DEVICE);
  }

  @Test
  @Tag("android-all")
  void worksWithTheRealAndroidOnTheClassPath() throws Exception {
    assertThat(runWith(Path.of(System.getProperty("android.all.jar"))))
        .startsWith("here: true")
        .containsSequence(ON_THE_DEVICE);
  }

  private List<String> runWith(Path android) throws IOException, InterruptedException {
    Stream<Path> rest =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(entry -> !entry.equals(CLIENT_SDK))
            .filter(entry -> !entry.getFileName().toString().matches("(junit|opentest4j)-.*"));
    Path booter = booter(Stream.concat(Stream.of(android, packedManifest()), rest));
    Path output = folder.resolve("output.txt");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process process =
        new ProcessBuilder(java.toString(), "-XX:TieredStopAtLevel=1", "-jar", booter.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the JVM ends by itself").isTrue();
      assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  /** The provider's manifest and resources, inside a jar. */
  private Path packedManifest() throws IOException {
    Path jar = folder.resolve("packed app.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("AndroidManifest.xml", "res/values/strings.xml")) {
        out.putNextEntry(new JarEntry("packed/" + name));
        try (InputStream in = getClass().getResourceAsStream("/junit/notes/" + name)) {
          in.transferTo(out);
        }
      }
    }
    return jar;
  }

  private Path booter(Stream<Path> classPath) throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, PlainMain.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        classPath.map(entry -> entry.toUri().toString()).collect(Collectors.joining(" ")));
    Path jar = folder.resolve("booter.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }
}
