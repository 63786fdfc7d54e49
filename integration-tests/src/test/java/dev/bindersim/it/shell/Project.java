package dev.bindersim.it.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The checkout that the tests run in. */
final class Project {
  static final Path ROOT = findRoot();

  static final String NOTES = manifest("notes.xml");
  static final String READER = manifest("reader.xml");

  private Project() {}

  private static String manifest(String name) {
    try {
      return Files.readString(ROOT.resolve("examples/manifests").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path findRoot() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("integration-tests"))) {
      folder = folder.getParent();
    }
    return folder;
  }
}
