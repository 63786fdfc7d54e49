package dev.bindersim.server.internal.pm.model;

import org.jspecify.annotations.Nullable;

/**
 * An {@code <activity>}, {@code <activity-alias>} or {@code <receiver>}.
 *
 * @param permission what a caller must hold, or null for nothing (M29, M33)
 * @param targetActivity for an alias, the class that runs
 * @param launchMode one of {@code ActivityInfo.LAUNCH_*}
 */
public record ParsedActivity(
    Declaration declaration,
    @Nullable String permission,
    @Nullable String targetActivity,
    @Nullable String taskAffinity,
    int launchMode,
    int theme)
    implements ParsedComponent {
  /** The flag of an activity that only its filters open to instant apps. */
  public static final int IMPLICITLY_VISIBLE_TO_INSTANT_APP = 0x200000;

  /** The flag of {@code android:systemUserOnly}. */
  public static final int SYSTEM_USER_ONLY = 0x20000000;

  /** Returns whether other users' broadcasts and implicit starts pass it by (C52). */
  public boolean systemUserOnly() {
    return (declaration.flags() & SYSTEM_USER_ONLY) != 0;
  }

  @Override
  public boolean visibleToInstantApps() {
    return ParsedComponent.super.visibleToInstantApps()
        && (declaration.flags() & IMPLICITLY_VISIBLE_TO_INSTANT_APP) == 0;
  }
}
