package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.Partition;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code pm install} that do not concern reading the input.
 *
 * @param userId a user, or {@link PackageListener#ALL_USERS}
 * @param certificate {@code --cert}
 * @param partition {@code --partition}, else DATA
 * @param standInClasses as they were typed, so perhaps relative to the package
 */
record InstallSettings(
    Set<Flag> flags,
    int userId,
    @Nullable String certificate,
    Partition partition,
    @Nullable String installer,
    List<String> standInClasses) {

  /** An option without a value. */
  enum Flag {
    NO_REPLACE,
    ALLOW_DOWNGRADE,
    ALLOW_TEST,
    GRANT_ALL,
    RESTRICT_PERMISSIONS,
    INSTANT,
    FORCE_QUERYABLE,
    ALL_STAND_INS
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
