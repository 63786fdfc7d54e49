package dev.bindersim.server.internal.am;

/**
 * The stopping of a package (D27, D28).
 *
 * @param userId a user, or -1 for all
 */
public record PackageStop(String packageName, int appId, int userId, Kind kind) {
  /** Why the package is stopped. */
  public enum Kind {
    FORCE_STOP,
    UPDATE,
    UNINSTALL,
    CLEAR_DATA
  }

  /** Whether the package's instance in that user is affected. */
  public boolean covers(String otherPackage, int otherUser) {
    return packageName.equals(otherPackage) && (userId < 0 || userId == otherUser);
  }
}
