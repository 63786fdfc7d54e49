package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import org.jspecify.annotations.Nullable;

/** The levels of a {@code <uses-sdk>} element (M7, M8). */
record SdkLevels(int min, int target) {
  static final SdkLevels ABSENT = new SdkLevels(1, 0);

  static SdkLevels parse(Tag tag) throws InstallException {
    Integer written = level(tag, "minSdkVersion");
    int min = written == null ? 1 : written;
    Integer target = level(tag, "targetSdkVersion");
    if (min > DeviceProfile.SDK) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_OLDER_SDK,
          "Requires newer sdk version #"
              + min
              + " (current version is #"
              + DeviceProfile.SDK
              + ")");
    }
    return new SdkLevels(min, target == null ? min : target);
  }

  private static @Nullable Integer level(Tag tag, String attribute) throws InstallException {
    Value value = tag.value(attribute);
    if (value == null) {
      return null;
    }
    Integer level = value.type() == Value.Type.STRING ? null : SourceLiterals.integer(value.text());
    if (level == null) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_OLDER_SDK,
          "Requires development platform " + value.text() + " but this is a release platform.");
    }
    return level;
  }
}
