package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the parts of the parser share while they read one manifest. */
final class ParseSession {
  private static final String PREFIX = "Failed parse during installPackageLI: ";

  final String file;
  final String packageName;
  final boolean hasSharedUser;
  final ManifestParser.Standing standing;
  private final Consumer<String> warnings;

  /**
   * The first error of each kind that waits for the target to be known, by its first target (M9).
   */
  private final Map<Integer, InstallException> heldBack = new TreeMap<>();

  private int targetSdk;
  private boolean targetKnown;

  ParseSession(
      String file,
      String packageName,
      boolean hasSharedUser,
      ManifestParser.Standing standing,
      Consumer<String> warnings) {
    this.file = file;
    this.packageName = packageName;
    this.hasSharedUser = hasSharedUser;
    this.standing = standing;
    this.warnings = warnings;
  }

  /** Returns the target as far as it is known here: 0 before {@code <uses-sdk>} (M9). */
  int targetSdk() {
    return targetSdk;
  }

  void setTargetSdk(int target) throws InstallException {
    targetSdk = target;
    targetKnown = true;
    for (Map.Entry<Integer, InstallException> error : heldBack.entrySet()) {
      if (target >= error.getKey()) {
        throw error.getValue();
      }
    }
    heldBack.clear();
  }

  /** Fails now or when the target becomes known, if that is at least {@code firstTarget}. */
  void failFromTarget(int firstTarget, Tag tag, String message) throws InstallException {
    if (!targetKnown) {
      heldBack.putIfAbsent(firstTarget, tag.malformed(message));
    } else if (targetSdk >= firstTarget) {
      throw tag.malformed(message);
    }
  }

  InstallException error(InstallCode code, int line, String message) {
    return new InstallException(code, PREFIX + file + " (at " + position(line) + "): " + message);
  }

  /** M56: Android's parser threw, where it should have returned an error. */
  InstallException unexpected(int line, String cause) {
    return new InstallException(
        InstallCode.INSTALL_PARSE_FAILED_UNEXPECTED_EXCEPTION,
        PREFIX + "Failed to read manifest from " + file + ": " + cause + " (line " + line + ")");
  }

  void warn(String line) {
    warnings.accept(line);
  }

  static String position(int line) {
    return "Binary XML file line #" + line;
  }
}
