package dev.bindersim.server.internal.permission;

import dev.bindersim.sdk.internal.permission.Protection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the files in {@code /system/etc/permissions} say (R54). Immutable.
 *
 * @param gids the supplementary groups of each permission's holders
 * @param assigned the permissions of each uid that has no package
 * @param privileged for each package, whether a privileged permission is allowed or denied (R11)
 */
record PlatformConfig(
    Map<String, List<Integer>> gids,
    Map<Integer, Set<String>> assigned,
    Map<String, Map<String, Boolean>> privileged) {

  static final String PERMISSION_CONTROLLER = "com.android.permissioncontroller";

  /** The packages that have these jobs in a build of AOSP. The other jobs are vacant. */
  private static final Map<Protection, Set<String>> JOBS =
      Map.of(
          Protection.INSTALLER, Set.of("com.android.packageinstaller", PERMISSION_CONTROLLER),
          Protection.COMPANION, Set.of("com.android.companiondevicemanager"),
          Protection.RECENTS, Set.of("com.android.launcher3"));

  static boolean hasJob(String packageName, Protection job) {
    return JOBS.getOrDefault(job, Set.of()).contains(packageName);
  }

  List<Integer> gidsOf(String permission) {
    return gids.getOrDefault(permission, List.of());
  }

  Set<String> assignedTo(int uid) {
    return assigned.getOrDefault(uid, Set.of());
  }

  boolean listsPrivileged(String packageName, String permission) {
    return privileged.getOrDefault(packageName, Map.of()).containsKey(permission);
  }

  boolean deniesPrivileged(String packageName, String permission) {
    return !privileged.getOrDefault(packageName, Map.of()).getOrDefault(permission, true);
  }
}
