package dev.bindersim.testkit.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestClassPathTest {
  private static final String CONTEXT = "android/content/Context.class";

  @TempDir Path folder;

  @Test
  void followsLaunchersJarsAndLeavesOutEveryWayToAndroid() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("test classes"));
    jar("android.jar", "", CONTEXT, "AndroidManifest.xml");
    Path library = jar("library.jar", "library.jar", "AndroidManifest.xml");
    jar("inner.jar", "android.jar library.jar");
    Path booter = jar("booter.jar", classes.toUri() + " inner.jar missing.jar");

    TestClassPath classPath = new TestClassPath(List.of(booter, library));

    assertThat(classPath.entries()).containsExactly(classes, library);
    assertThat(classPath.entryWith("AndroidManifest.xml")).contains(library);
    assertThat(classPath.entryWith(CONTEXT)).isEmpty();
  }

  @Test
  void keepsAJarThatBundlesAndroidWithTestkit() throws IOException {
    Path all = jar("all.jar", "", CONTEXT, "dev/bindersim/testkit/Device.class");

    assertThat(new TestClassPath(List.of(all)).entries()).containsExactly(all);
  }

  private Path jar(String name, String classPath, String... entries) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    Path jar = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (String entry : entries) {
        out.putNextEntry(new JarEntry(entry));
      }
    }
    return jar;
  }
}
