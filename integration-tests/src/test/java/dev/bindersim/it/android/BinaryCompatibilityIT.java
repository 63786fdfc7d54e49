package dev.bindersim.it.android;

import static org.assertj.core.api.Assertions.assertThat;

import android.net.Uri;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

/** Everything that code can link against in our {@code android.*} is the same in API 33. */
@Tag("android-all")
class BinaryCompatibilityIT {
  @Test
  void everyPublicAndProtectedMemberExistsInAndroid() throws Exception {
    List<ClassShape> ours = ourPublicClasses();
    assertThat(ours)
        .extracting(ClassShape::name)
        .contains(
            "android/net/Uri",
            "android/net/Uri$Builder",
            "android/os/Bundle",
            "org/json/JSONObject");
    try (ZipFile jar = new ZipFile(RealAndroid.jar().toFile())) {
      ApiComparison comparison =
          new ApiComparison(BinaryCompatibilityIT::onClassPath, name -> inAndroid(jar, name));
      List<String> departures =
          ours.stream().flatMap(shape -> comparison.departures(shape).stream()).toList();
      assertThat(departures).withFailMessage(() -> String.join("\n", departures)).isEmpty();
    }
  }

  @Test
  void theComparisonNoticesEachKindOfDeparture() throws IOException {
    int constant = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    ClassShape.Member method = new ClassShape.Member(Opcodes.ACC_PUBLIC, null);
    ClassShape wrong =
        new ClassShape(
            "android/content/UriMatcher",
            Opcodes.ACC_PUBLIC,
            List.of("java/lang/Object", "java/lang/Runnable"),
            Map.of(
                "NO_MATCH:I",
                new ClassShape.Member(constant, 0),
                "<init>()V",
                method,
                "match(Landroid/net/Uri;)J",
                method,
                "match(Landroid/net/Uri;)I",
                new ClassShape.Member(constant, null),
                "toString()Ljava/lang/String;",
                method));
    try (ZipFile jar = new ZipFile(RealAndroid.jar().toFile())) {
      ApiComparison comparison =
          new ApiComparison(BinaryCompatibilityIT::onClassPath, name -> inAndroid(jar, name));
      assertThat(comparison.departures(wrong))
          .map(departure -> departure.split(": ", 2)[1])
          .containsExactlyInAnyOrder(
              "is a java/lang/Runnable only here",
              "NO_MATCH:I has the constant value 0, not -1",
              "<init>()V is not public or protected in Android",
              "match(Landroid/net/Uri;)J is not public or protected in Android",
              "match(Landroid/net/Uri;)I is static in only one of the two");
      assertThat(
              comparison.departures(
                  new ClassShape("android/Invented", Opcodes.ACC_PUBLIC, List.of(), Map.of())))
          .containsExactly("android/Invented: Android has no such public class");
    }
  }

  private static List<ClassShape> ourPublicClasses() throws Exception {
    Path sdk = Path.of(Uri.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(sdk) ? null : FileSystems.newFileSystem(sdk);
        Stream<Path> android =
            Files.walk(jar == null ? sdk.resolve("android") : jar.getPath("android"));
        Stream<Path> json = Files.walk(jar == null ? sdk.resolve("org") : jar.getPath("org"))) {
      Stream<Path> files = Stream.concat(android, json);
      List<ClassShape> shapes = new ArrayList<>();
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        shapes.add(ClassShape.read(Files.readAllBytes(file)));
      }
      return shapes.stream().filter(shape -> shape.is(Opcodes.ACC_PUBLIC)).toList();
    }
  }

  private static Optional<ClassShape> onClassPath(String name) {
    return read(
        () -> BinaryCompatibilityIT.class.getClassLoader().getResourceAsStream(name + ".class"));
  }

  private static Optional<ClassShape> inAndroid(ZipFile jar, String name) {
    if (name.startsWith("java/")) {
      return onClassPath(name);
    }
    ZipEntry entry = jar.getEntry(name + ".class");
    return entry == null ? Optional.empty() : read(() -> jar.getInputStream(entry));
  }

  private static Optional<ClassShape> read(Callable<InputStream> source) {
    try (InputStream in = source.call()) {
      return in == null ? Optional.empty() : Optional.of(ClassShape.read(in.readAllBytes()));
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
