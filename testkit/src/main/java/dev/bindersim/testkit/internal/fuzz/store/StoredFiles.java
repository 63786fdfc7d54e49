package dev.bindersim.testkit.internal.fuzz.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Reads and writes the fuzzer's files. Each problem is a {@link UsageException} with the path. */
final class StoredFiles {
  private static final long MAX_BYTES = 64 << 20;
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private StoredFiles() {}

  static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, ".probe", ""));
    } catch (IOException e) {
      throw problem(
          folder,
          Files.isRegularFile(folder) ? "it is a file, not a folder" : IoProblems.describe(e));
    }
  }

  /** The files of a folder whose names match, sorted. */
  static List<Path> list(Path folder, String namePattern) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(it -> String.valueOf(it.getFileName()).matches(namePattern))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw problem(folder, IoProblems.describe(e));
    }
  }

  static <T> T read(Path file, Class<T> type) {
    String damaged = "this is damaged, or was not written by bindersim fuzz";
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        throw problem(file, damaged);
      }
      JsonObject content =
          JsonParser.parseString(new String(Files.readAllBytes(file), UTF_8)).getAsJsonObject();
      int format = content.get("format").getAsInt();
      if (format != Summary.FORMAT) {
        throw problem(
            file,
            "it has format " + format + ", and this bindersim reads format " + Summary.FORMAT);
      }
      return JSON.fromJson(content, type);
    } catch (IOException e) {
      throw problem(file, IoProblems.describe(e));
    } catch (UsageException e) {
      throw e;
    } catch (RuntimeException malformed) {
      throw problem(file, damaged);
    }
  }

  static void writeJson(Path file, Object content) {
    write(file, JSON.toJson(content) + "\n");
  }

  /** Whoever reads the file, and whenever the fuzzer is killed, it is whole. */
  static void write(Path file, String text) {
    Path draft =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.write(draft, text.getBytes(UTF_8));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw problem(file, IoProblems.describe(e));
    }
  }

  static UsageException problem(Path path, String cause) {
    return UsageException.complete(path + ": " + cause);
  }
}
