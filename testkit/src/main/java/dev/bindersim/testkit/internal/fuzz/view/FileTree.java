package dev.bindersim.testkit.internal.fuzz.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads folders that a running app may be changing. What vanishes meanwhile is left out. */
public final class FileTree {
  private static final int MAX_BYTES = 16 << 20;

  private FileTree() {}

  /** The regular files anywhere under a folder, sorted. Links are not followed. */
  public static List<Path> under(Path folder) {
    return all(folder).stream()
        .filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  /** The files and folders anywhere under a folder, sorted. */
  public static List<Path> all(Path folder) {
    List<Path> found = new ArrayList<>();
    collect(folder.toFile(), found);
    Collections.sort(found);
    return found;
  }

  /** The start of a file, a character for each byte; empty if it cannot be read. */
  public static String content(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_BYTES), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }

  /** Whether a file holds the text, in UTF-8. */
  public static boolean holds(Path file, String text) {
    return content(file).contains(new String(text.getBytes(UTF_8), ISO_8859_1));
  }

  private static void collect(File folder, List<Path> found) {
    File[] children = folder.listFiles();
    for (File child : children == null ? new File[0] : children) {
      try {
        Path path = child.toPath();
        found.add(path);
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
          collect(child, found);
        }
      } catch (InvalidPathException unspellable) {
        // The host's locale cannot name it, so nothing here could read it either.
      }
    }
  }
}
