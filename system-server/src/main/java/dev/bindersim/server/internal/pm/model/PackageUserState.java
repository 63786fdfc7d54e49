package dev.bindersim.server.internal.pm.model;

import java.util.Map;

/**
 * A package's state in one user.
 *
 * @param stopped never launched since its install, or force-stopped (C39)
 * @param enabledSetting one of {@code PackageManager.COMPONENT_ENABLED_STATE_*}
 * @param componentOverrides classes whose manifest {@code enabled} is overridden, with the value
 */
public record PackageUserState(
    boolean installed,
    boolean stopped,
    boolean notLaunched,
    boolean instant,
    int enabledSetting,
    Map<String, Boolean> componentOverrides) {
  public static final PackageUserState ABSENT =
      new PackageUserState(false, true, true, false, 0, Map.of());

  /** Returns the state right after an install. Packages of the system image start unstopped. */
  public static PackageUserState fresh(boolean system, boolean instant) {
    return new PackageUserState(true, !system, !system, instant, 0, Map.of());
  }

  /** Returns a copy that is stopped, or not; ending the stopped state counts as a launch. */
  public PackageUserState withStopped(boolean value) {
    return new PackageUserState(
        installed, value, notLaunched && value, instant, enabledSetting, componentOverrides);
  }

  /** Returns a copy that is installed, or not, and instant, or not. */
  public PackageUserState withInstalled(boolean value, boolean asInstant) {
    return new PackageUserState(
        value, stopped, notLaunched, asInstant, enabledSetting, componentOverrides);
  }

  /** Returns a copy with other enabled settings. */
  public PackageUserState withEnabled(int setting, Map<String, Boolean> overrides) {
    return new PackageUserState(
        installed, stopped, notLaunched, instant, setting, Map.copyOf(overrides));
  }
}
