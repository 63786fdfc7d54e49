package dev.bindersim.testkit.internal.shell.files;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of Android's folder layout that the shell adds to what the device's processes make. */
final class FileLayout {
  /** The folders whose contents belong to the shell. */
  static final List<String> SHARED_FOLDERS = List.of("/data/local/tmp", "/storage/emulated/0");

  private static final Map<String, String> LINKS =
      Map.of("/data/data", "/data/user/0", "/sdcard", "/storage/emulated/0", "/etc", "/system/etc");

  private FileLayout() {}

  /** The target of the built-in link at {@code path}, if there is one. */
  static @Nullable String linkAt(String path) {
    return LINKS.get(path);
  }

  /** The names of the built-in links in {@code folder}. */
  static List<String> linksIn(String folder) {
    String prefix = folder.equals("/") ? folder : folder + "/";
    return LINKS.keySet().stream()
        .filter(link -> link.startsWith(prefix) && link.indexOf('/', prefix.length()) < 0)
        .map(link -> link.substring(prefix.length()))
        .toList();
  }
}
