package dev.bindersim.server.internal.pm.manifest;

import org.jspecify.annotations.Nullable;

/** The syntax of package, class and process names (M3, M11, M13). */
public final class NameSyntax {
  private static final int MAX_FILE_NAME = 223;
  private static final int MAX_FILE_NAME_BYTES = 255;

  private NameSyntax() {}

  /** Completes a relative class name; an empty one gives null (M11). */
  public static @Nullable String className(String packageName, String name) {
    if (name.isEmpty()) {
      return null;
    }
    return switch (name.indexOf('.')) {
      case 0 -> packageName + name;
      case -1 -> packageName + "." + name;
      default -> name;
    };
  }

  /** Returns what is wrong with a package or shared user name, or null. */
  static @Nullable String packageNameFault(String name) {
    String fault = characterFault(name);
    if (fault != null) {
      return fault;
    }
    if (name.isEmpty()
        || name.equals(".")
        || name.equals("..")
        || name.length() > MAX_FILE_NAME_BYTES) {
      return "Invalid filename";
    }
    if (name.length() > MAX_FILE_NAME) {
      return "the length of the name is greater than " + MAX_FILE_NAME;
    }
    return separatorFault(name);
  }

  /**
   * Returns the whole complaint about a non-empty {@code process} or {@code taskAffinity}, or null.
   */
  static @Nullable String compoundNameFault(String attribute, String name, String packageName) {
    String subject = attribute + " name " + name + " in package " + packageName + ": ";
    if (name.equals(":")) {
      return "Bad " + subject + "must be at least two characters";
    }
    boolean isPrivate = name.startsWith(":");
    String fault = characterFault(isPrivate ? name.substring(1) : name);
    if (fault == null && !isPrivate && !name.equals("system")) {
      fault = separatorFault(name);
    }
    return fault == null ? null : "Invalid " + subject + fault;
  }

  /** Completes a valid {@code process} or {@code taskAffinity}. */
  static String compoundName(String name, String packageName) {
    return name.startsWith(":") ? packageName + name : name;
  }

  private static @Nullable String separatorFault(String name) {
    return name.contains(".") ? null : "must have at least one '.' separator";
  }

  private static @Nullable String characterFault(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean startsSegment = i == 0 || name.charAt(i - 1) == '.';
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      boolean follower = (c >= '0' && c <= '9') || c == '_';
      if (!letter && c != '.' && (!follower || startsSegment)) {
        return "bad character '" + c + "'";
      }
    }
    return null;
  }
}
