package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Enables and disables applications and components, per user. */
final class EnabledSettings {
  private static final String CHANGE_ENABLED_STATE =
      "android.permission.CHANGE_COMPONENT_ENABLED_STATE";
  private static final int SHELL_UID = 2000;
  private static final int CLASSES_CHECKED_FROM_SDK = 16;

  private final PackageRegistry registry;
  private final SystemServices services;

  EnabledSettings(PackageRegistry registry, SystemServices services) {
    this.registry = registry;
    this.services = services;
  }

  /**
   * Returns the {@code COMPONENT_ENABLED_STATE_*} of a component, or with null of the application.
   */
  int get(String packageName, @Nullable String className, int userId) {
    int callingUid = Binder.getCallingUid();
    services
        .permissions()
        .enforceCrossUserPermission(
            callingUid, userId, false, className == null ? "get enabled" : "getComponentEnabled");
    InstalledPackage target = registry.snapshot().find(packageName);
    if (target == null || !registry.snapshot().canSee(callingUid, target, userId, new Reasons())) {
      throw unknown(packageName, className);
    }
    return current(target.state(userId), className);
  }

  /** Sets what {@link #get} returns, for the Binder caller. */
  void set(
      String packageName, @Nullable String className, int setting, boolean killApp, int userId) {
    services
        .permissions()
        .enforceCrossUserPermission(Binder.getCallingUid(), userId, false, "set enabled");
    if (setting < PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
        || setting > PackageManager.COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED) {
      throw new IllegalArgumentException("Invalid new component state: " + setting);
    }
    InstalledPackage target = checkCaller(packageName, className, setting, userId);
    if (className != null && !isSettable(target, className, setting)) {
      return;
    }
    try (PackageRegistry.Change change = registry.begin()) {
      InstalledPackage before = registry.snapshot().find(packageName, userId);
      if (before == null || current(before.state(userId), className) == setting) {
        return;
      }
      registry.editState(packageName, userId, state -> edited(state, className, setting));
      InstalledPackage changed = requireNonNull(registry.snapshot().find(packageName));
      if (killApp) {
        change.tell(
            listener ->
                listener.packageStopping(changed, userId, PackageListener.StopCause.DISABLE));
      }
      change.tell(listener -> listener.enabledChanged(changed, className, userId));
    }
  }

  private InstalledPackage checkCaller(
      String packageName, @Nullable String className, int setting, int userId) {
    int uid = Binder.getCallingUid();
    int pid = Binder.getCallingPid();
    PackageSnapshot snapshot = registry.snapshot();
    InstalledPackage target = snapshot.find(packageName);
    ComponentName component = className == null ? null : new ComponentName(packageName, className);
    boolean own = target != null && target.appId() == UserHandle.getAppId(uid);
    if (!own
        && (!services.permissions().checkPermission(CHANGE_ENABLED_STATE, pid, uid)
            || (target != null && !snapshot.canSee(uid, target, userId, new Reasons())))) {
      throw new SecurityException(
          "Attempt to change component state; pid="
              + pid
              + ", uid="
              + uid
              + (component == null ? ", package=" + packageName : ", component=" + component));
    }
    if (target == null) {
      throw unknown(packageName, className);
    }
    if (target.isBuiltIn()) {
      throw new SecurityException("Cannot disable a protected package: " + packageName);
    }
    boolean usersChoice =
        component == null
            && isUsersChoice(setting)
            && isUsersChoice(target.state(userId).enabledSetting());
    if (uid == SHELL_UID
        && !usersChoice
        && !target.manifest().application().has(ApplicationInfo.FLAG_TEST_ONLY)) {
      throw new SecurityException(
          "Shell cannot change component state for " + component + " to " + setting);
    }
    return target;
  }

  /** The shell may move an application only between the states that a user could choose. */
  private static boolean isUsersChoice(int setting) {
    return setting != PackageManager.COMPONENT_ENABLED_STATE_DISABLED
        && setting != PackageManager.COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED;
  }

  private static boolean isSettable(InstalledPackage target, String className, int setting) {
    if (target.manifest().components().stream()
        .noneMatch(component -> component.className().equals(className))) {
      if (target.targetSdk() >= CLASSES_CHECKED_FROM_SDK) {
        throw new IllegalArgumentException(
            "Component class " + className + " does not exist in " + target.name());
      }
      return false;
    }
    return setting <= PackageManager.COMPONENT_ENABLED_STATE_DISABLED;
  }

  private static int current(PackageUserState state, @Nullable String className) {
    if (className == null) {
      return state.enabledSetting();
    }
    Boolean override = state.componentOverrides().get(className);
    if (override == null) {
      return PackageManager.COMPONENT_ENABLED_STATE_DEFAULT;
    }
    return override
        ? PackageManager.COMPONENT_ENABLED_STATE_ENABLED
        : PackageManager.COMPONENT_ENABLED_STATE_DISABLED;
  }

  private static PackageUserState edited(
      PackageUserState state, @Nullable String className, int setting) {
    if (className == null) {
      return state.withEnabled(setting, state.componentOverrides());
    }
    Map<String, Boolean> overrides = new HashMap<>(state.componentOverrides());
    if (setting == PackageManager.COMPONENT_ENABLED_STATE_DEFAULT) {
      overrides.remove(className);
    } else {
      overrides.put(className, setting == PackageManager.COMPONENT_ENABLED_STATE_ENABLED);
    }
    return state.withEnabled(state.enabledSetting(), overrides);
  }

  private static IllegalArgumentException unknown(String packageName, @Nullable String className) {
    return new IllegalArgumentException(
        className == null
            ? "Unknown package: " + packageName
            : "Unknown component: " + new ComponentName(packageName, className));
  }
}
