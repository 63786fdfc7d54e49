package dev.bindersim.testkit.internal.shell.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Reads {@code packages.list} (R53), which is how Android's native tools know the packages too. */
final class PackageList {
  private PackageList() {}

  /** App ids by package name. Without the file no folder has an owner, so none opens. */
  static Map<String, Integer> read(Path root) {
    Map<String, Integer> appIds = new TreeMap<>();
    try {
      for (String line : Files.readAllLines(root.resolve("data/system/packages.list"))) {
        String[] fields = line.split(" ");
        if (fields.length > 1 && fields[1].matches("\\d{1,5}")) {
          appIds.put(fields[0], Integer.parseInt(fields[1]));
        }
      }
    } catch (IOException e) {
      return Map.of();
    }
    return appIds;
  }
}
