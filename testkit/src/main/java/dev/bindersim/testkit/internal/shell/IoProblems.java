package dev.bindersim.testkit.internal.shell;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Words for file errors. The JDK's own messages are often only a host path. */
public final class IoProblems {
  private IoProblems() {}

  /** The cause as {@code strerror} puts it, without the file's name. */
  public static String describe(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (problem instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (problem instanceof FileAlreadyExistsException) {
      return "File exists";
    } else if (problem instanceof NotDirectoryException) {
      return "Not a directory";
    } else if (problem instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    String reason =
        problem instanceof FileSystemException failure ? failure.getReason() : problem.getMessage();
    return Objects.requireNonNullElse(reason, problem.getClass().getSimpleName());
  }
}
