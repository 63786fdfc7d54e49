package dev.bindersim.testkit.internal.zygote;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Map;

/**
 * Where bindersim keeps things: under {@code $BINDERSIM_HOME}, or in the user's XDG folders.
 *
 * @param data what the user would miss: the devices of {@code bindersim up}
 * @param cache what can be made again: the device's jars and their class-data archive
 */
public record Home(Path data, Path cache) {
  private static final int MAX_TEMP_PATH_BYTES = 48;

  public static Home fromEnvironment() {
    return from(System.getenv());
  }

  public static Home at(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    return new Home(root, root.resolve("cache"));
  }

  static Home from(Map<String, String> environment) {
    String own = environment.getOrDefault("BINDERSIM_HOME", "");
    if (!own.isEmpty()) {
      return at(Path.of(own));
    }
    String named = environment.getOrDefault("HOME", "");
    Path user = Path.of(named.isEmpty() ? System.getProperty("user.home") : named).toAbsolutePath();
    return new Home(
        xdg(environment, "XDG_DATA_HOME", user.resolve(".local/share")),
        xdg(environment, "XDG_CACHE_HOME", user.resolve(".cache")));
  }

  /** A folder for sockets, whose paths may hold about 100 bytes, however long the home's is. */
  public static Path shortTempFolder() {
    String configured = System.getProperty("java.io.tmpdir");
    boolean usable =
        configured.matches("/[\\x21-\\x7e]{0," + MAX_TEMP_PATH_BYTES + "}")
            && Files.isDirectory(Path.of(configured))
            && Files.isWritable(Path.of(configured));
    return Path.of(usable ? configured : "/tmp");
  }

  /** Makes the folder, and any parent that is missing, open to the user alone. */
  public static Path createPrivate(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, privateMode());
    }
    return folder;
  }

  static FileAttribute<?> privateMode() {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
  }

  /** What went wrong with a file, in words; Java leaves some causes to the exception's type. */
  public static String describe(IOException problem) {
    if (problem instanceof FileSystemException file && file.getReason() == null) {
      String type = problem.getClass().getSimpleName().replace("Exception", "");
      return file.getFile()
          + ": "
          + type.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
    return String.valueOf(problem.getMessage());
  }

  private static Path xdg(Map<String, String> environment, String variable, Path fallback) {
    String value = environment.getOrDefault(variable, "");
    return (value.startsWith("/") ? Path.of(value) : fallback).resolve("bindersim");
  }
}
