package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.zygote.Home;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a name means in a test: a resource of its class path, else a file. Thread-safe. */
public final class TestFiles implements UserFiles {
  private static final Map<Path, Path> UNPACKED_JARS = new ConcurrentHashMap<>();

  private final TestClassPath classPath;

  TestFiles(TestClassPath classPath) {
    this.classPath = classPath;
  }

  public static TestFiles current() {
    return new TestFiles(TestClassPath.current());
  }

  TestClassPath classPath() {
    return classPath;
  }

  @Override
  public Optional<Path> locate(String name) {
    return resource(name).or(() -> UserFiles.in(Path.of("")).locate(name));
  }

  /** The resource or file of that name. A resource may start with a slash, as for a Class. */
  public Path require(String name) {
    return locate(name)
        .filter(path -> !name.isEmpty() && Files.exists(path))
        .or(() -> resource(name.replaceFirst("^/", "")))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' is neither a resource of the test's class path nor a file in "
                        + Path.of("").toAbsolutePath()));
  }

  public Path require(Path file) {
    if (!Files.exists(file)) {
      throw new IllegalArgumentException(file.toAbsolutePath() + " does not exist");
    }
    return file.toAbsolutePath();
  }

  public Path writeManifest(String text) {
    try {
      Path folder = SharedZygote.get().temporaryFolder("manifest");
      return Files.writeString(folder.resolve("AndroidManifest.xml"), text);
    } catch (IOException e) {
      throw new BindersimException("cannot write the manifest: " + Home.describe(e), e);
    }
  }

  private Optional<Path> resource(String name) {
    if (name.isEmpty() || name.startsWith("/") || name.startsWith(".")) {
      return Optional.empty();
    }
    return classPath
        .entryWith(name)
        .map(entry -> Files.isDirectory(entry) ? entry : unpacked(entry))
        .map(folder -> folder.resolve(name));
  }

  /** The whole jar, since a manifest or scenario refers to the files around it. */
  private static Path unpacked(Path jar) {
    return UNPACKED_JARS.computeIfAbsent(jar, TestFiles::unpack);
  }

  private static Path unpack(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      Path folder = TestDevice.translating(SharedZygote::get).temporaryFolder("resources");
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path target = folder.resolve(entry.getName()).normalize();
        if (target.startsWith(folder) && !entry.isDirectory()) {
          Files.createDirectories(target.getParent());
          try (InputStream content = zip.getInputStream(entry)) {
            Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
      return folder;
    } catch (IOException e) {
      throw new BindersimException("cannot unpack " + jar + ": " + Home.describe(e), e);
    }
  }
}
