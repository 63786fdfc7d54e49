package dev.bindersim.testkit.internal.fuzz.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The code of an installed package, as files on the host. */
public final class AppCode {
  private final List<Path> files;
  private final Map<List<String>, Boolean> answers = new HashMap<>();

  AppCode(Path folder) {
    files = FileTree.under(folder).stream().filter(AppCode::holdsCode).toList();
  }

  /** False for a package of stand-ins. */
  public boolean exists() {
    return !files.isEmpty();
  }

  /** Whether a class or dex file spells out any of these names, as it does those that it uses. */
  public boolean mentions(List<String> names) {
    return answers.computeIfAbsent(
        names, unused -> files.stream().anyMatch(file -> mentions(file, names)));
  }

  private static boolean mentions(Path file, List<String> names) {
    try {
      if (file.toString().endsWith(".class")) {
        return containsAny(Files.readAllBytes(file), names);
      }
      try (ZipFile archive = new ZipFile(file.toFile())) {
        for (ZipEntry entry : Collections.list(archive.entries())) {
          if (entry.getName().endsWith(".class") || entry.getName().endsWith(".dex")) {
            try (InputStream content = archive.getInputStream(entry)) {
              if (containsAny(content.readAllBytes(), names)) {
                return true;
              }
            }
          }
        }
        return false;
      }
    } catch (IOException uninstalled) {
      return false;
    }
  }

  private static boolean containsAny(byte[] content, List<String> names) {
    return names.stream().anyMatch(new String(content, ISO_8859_1)::contains);
  }

  private static boolean holdsCode(Path file) {
    return Stream.of(".class", ".jar", ".apk").anyMatch(file.toString()::endsWith);
  }
}
