package dev.bindersim.testkit.internal.api;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.internal.zygote.Home;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The folders and jars that a test runs on, less any that brings an {@code android.*} of its own:
 * the SDK's stubs, android-all, or client-sdk. Thread-safe.
 */
final class TestClassPath {
  private static final String ANDROID = "android/content/Context.class";
  private static final String TESTKIT = "dev/bindersim/testkit/Device.class";
  private static final Map<ClassLoader, TestClassPath> BY_LOADER = new WeakHashMap<>();

  private final List<Path> entries = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> leftOut = new HashSet<>();
  private @Nullable Path jar;

  TestClassPath(List<Path> roots) {
    roots.forEach(this::add);
  }

  /** The class path of the current thread's test. */
  static TestClassPath current() {
    synchronized (BY_LOADER) {
      return BY_LOADER.computeIfAbsent(loader(), each -> new TestClassPath(rootsOf(each)));
    }
  }

  static ClassLoader loader() {
    return Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), TestClassPath.class.getClassLoader());
  }

  List<Path> entries() {
    return List.copyOf(entries);
  }

  /** The first folder or jar that has the resource, which may be a folder. */
  Optional<Path> entryWith(String resource) {
    return entries.stream().filter(entry -> has(entry, resource)).findFirst();
  }

  /** A jar that holds nothing, and whose manifest refers to every entry. */
  synchronized Path asJar() {
    if (jar == null) {
      try {
        Path file = SharedZygote.get().temporaryFolder("test").resolve("test-class-path.jar");
        try (OutputStream out = Files.newOutputStream(file)) {
          new JarOutputStream(out, manifest()).close();
        }
        jar = file;
      } catch (IOException e) {
        throw new BindersimException("cannot write the test's class path: " + Home.describe(e), e);
      }
    }
    return jar;
  }

  private Manifest manifest() {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            entries.stream()
                .map(entry -> entry.toUri().toASCIIString())
                .collect(Collectors.joining(" ")));
    return manifest;
  }

  /** Build tools put tests on the JVM's class path or module path; launchers, in a loader. */
  private static List<Path> rootsOf(ClassLoader innermost) {
    List<Path> roots = new ArrayList<>();
    for (ClassLoader loader = innermost; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader listing) {
        for (URL url : listing.getURLs()) {
          fileOf(url).ifPresent(roots::add);
        }
      }
    }
    for (String property : List.of("java.class.path", "jdk.module.path")) {
      for (String entry : System.getProperty(property, "").split(File.pathSeparator)) {
        if (!entry.isEmpty()) {
          roots.add(Path.of(entry));
        }
      }
    }
    return roots;
  }

  /** Adds an entry and those it refers to. Returns whether any of them brings android.*. */
  @CanIgnoreReturnValue
  private boolean add(Path root) {
    Path entry = root.toAbsolutePath().normalize();
    if (Files.exists(entry) && seen.add(entry)) {
      int place = entries.size();
      boolean android = has(entry, ANDROID) && !has(entry, TESTKIT);
      // Surefire and IDEs launch with a jar that only refers to the rest. To pass it on would
      // bring back the android.* that is left out here.
      for (Path referred : Files.isDirectory(entry) ? List.<Path>of() : referredBy(entry)) {
        android |= add(referred);
      }
      if (android) {
        leftOut.add(entry);
      } else {
        entries.add(place, entry);
      }
    }
    return leftOut.contains(entry);
  }

  private static List<Path> referredBy(Path jar) {
    List<Path> referred = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      String list =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      if (list != null && !list.isBlank()) {
        for (String reference : list.strip().split("\\s+")) {
          fileOf(new URL(jar.toUri().toURL(), reference)).ifPresent(referred::add);
        }
      }
    } catch (IOException notAJar) {
      // A class loader skips it too.
    }
    return referred;
  }

  private static Optional<Path> fileOf(URL url) {
    if (!url.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(new URI(url.toString()).getSchemeSpecificPart()));
    } catch (URISyntaxException unescaped) {
      return Optional.of(Path.of(url.getPath()));
    }
  }

  private static boolean has(Path entry, String resource) {
    try {
      if (Files.isDirectory(entry)) {
        return Files.exists(entry.resolve(resource));
      }
      try (ZipFile zip = new ZipFile(entry.toFile())) {
        return zip.getEntry(resource) != null;
      }
    } catch (IOException | InvalidPathException unreadable) {
      return false;
    }
  }
}
