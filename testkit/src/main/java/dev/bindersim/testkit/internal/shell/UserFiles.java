package dev.bindersim.testkit.internal.shell;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where the files that a user hands to a command are, such as the FILE of {@code pm install}. A
 * name that is none of the user's files is a path on the device.
 */
@FunctionalInterface
public interface UserFiles {
  /** For a caller who may reach nothing outside the device, as over adb. */
  UserFiles NONE = name -> Optional.empty();

  /** The host path that {@code name} stands for, whether or not it exists. */
  Optional<Path> locate(String name);

  /** Whether {@code name} is an existing file or folder of the user's. */
  default boolean exists(String name) {
    return locate(name).filter(Files::exists).isPresent();
  }

  /**
   * Told by a command's parser that the command will read {@code name}. A scenario's check uses it
   * to report a missing file before a device boots.
   */
  default void willRead(String name) {}

  /** Names relative to a folder of the host. */
  static UserFiles in(Path folder) {
    return name -> {
      try {
        return Optional.of(folder.resolve(name).toAbsolutePath());
      } catch (InvalidPathException e) {
        throw UsageException.complete(name + ": not a file name in this locale; use a UTF-8 one");
      }
    };
  }
}
