package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_ALLOWED;
import static android.app.AppOpsManager.MODE_FOREGROUND;
import static android.app.AppOpsManager.MODE_IGNORED;

import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.Definition;
import dev.bindersim.server.internal.permission.Grants;
import dev.bindersim.server.internal.permission.PermissionFlags;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How one uid's permissions and its op modes keep each other in step (O30-O33, O38). Decides only.
 */
final class SyncPolicy {
  private static final int SCOPED_STORAGE_SDK = 29;
  private static final int LAST_SDK_WITH_LEGACY_STORAGE = 29;
  private static final String READ_EXTERNAL_STORAGE = "android.permission.READ_EXTERNAL_STORAGE";
  private static final List<Integer> MOST_PERMISSIVE_FIRST =
      List.of(MODE_ALLOWED, MODE_FOREGROUND, MODE_IGNORED);
  private static final Set<String> NEVER_RESET =
      Set.of(
          "android.permission.ACCESS_NOTIFICATIONS",
          "android.permission.MANAGE_IPSEC_TUNNELS",
          "android.permission.REQUEST_INSTALL_PACKAGES");

  private final List<InstalledPackage> members;
  private final Grants grants;
  private final Predicate<String> holds;
  private final Function<String, @Nullable Definition> definitions;

  /** {@code members} are the uid's packages, and {@code holds} is R38 for it. */
  SyncPolicy(
      List<InstalledPackage> members,
      Grants grants,
      Predicate<String> holds,
      Function<String, @Nullable Definition> definitions) {
    this.members = members;
    this.grants = grants;
    this.holds = holds;
    this.definitions = definitions;
  }

  /**
   * The mode that the uid should have, by switch op (O30).
   *
   * @param hasLegacyStorage whether its LEGACY_STORAGE op is allowed now
   */
  Map<Integer, Integer> wantedModes(boolean hasLegacyStorage) {
    Map<Integer, Integer> wanted = new TreeMap<>();
    for (InstalledPackage member : members) {
      for (UsesPermission request : member.manifest().usesPermissions()) {
        Op op = PlatformTables.opOfPermission(request.name());
        Definition permission = op == null ? null : definitions.apply(request.name());
        if (op != null
            && permission != null
            && permission.isDangerous()
            && !grants.isFlagged(request.name(), PermissionFlags.REVIEW_REQUIRED)) {
          wanted.merge(op.switchCode(), modeFor(permission), SyncPolicy::morePermissive);
        }
      }
    }
    if (isRequested(READ_EXTERNAL_STORAGE)) {
      wanted.put(
          Ops.LEGACY_STORAGE.code(),
          mayUseLegacyStorage(hasLegacyStorage) ? MODE_ALLOWED : MODE_IGNORED);
    }
    return wanted;
  }

  /** Whether the package requests a permission that this switch op follows. */
  static boolean concerns(InstalledPackage member, int switchCode) {
    return member.manifest().usesPermissions().stream()
        .anyMatch(
            request -> {
              Op op = PlatformTables.opOfPermission(request.name());
              return op != null
                  && (op.switchCode() == switchCode
                      || (switchCode == Ops.LEGACY_STORAGE.code()
                          && request.name().equals(READ_EXTERNAL_STORAGE)));
            });
  }

  /** The ops of {@code appop} permissions that no package of the uid requests (O38). */
  List<Op> unrequestedOps() {
    return Ops.OF_APPOP_PERMISSIONS.stream()
        .filter(
            op ->
                !NEVER_RESET.contains(op.permission())
                    && !isRequested(Objects.requireNonNull(op.permission())))
        .toList();
  }

  /** For each permission that a mode set by hand affects, whether it gets REVOKED_COMPAT (O33). */
  Map<String, Boolean> revokedCompatAfter(int switchCode, int mode) {
    Map<String, Boolean> revoked = new LinkedHashMap<>();
    for (Op op : PlatformTables.ops()) {
      Definition permission =
          op.switchCode() == switchCode && op.permission() != null
              ? definitions.apply(op.permission())
              : null;
      if (permission == null || !permission.isDangerous() || !holds.test(permission.name())) {
        continue;
      }
      String background = permission.backgroundPermission();
      if (background != null && holds.test(background)) {
        revoked.put(background, mode != MODE_ALLOWED);
      }
      revoked.put(
          permission.name(),
          mode != MODE_ALLOWED && (background == null || mode != MODE_FOREGROUND));
    }
    return revoked;
  }

  /** Adds why an op is not allowed for the package, and what would allow it for good. */
  void explain(Op op, String packageName, int userId, boolean isUidMode, Reasons reasons) {
    Op switchOp = PlatformTables.ops().get(op.switchCode());
    String user = userId == 0 ? "" : "--user " + userId + " ";
    String allow =
        "appops set "
            + user
            + (isUidMode ? "--uid " : "")
            + packageName
            + " "
            + switchOp.name()
            + " allow";
    String name = switchOp.permissionMapsToOp() ? switchOp.permission() : null;
    Definition permission = name == null ? null : definitions.apply(name);
    InstalledPackage requester = name == null ? null : requesterOf(name);
    if (name == null || permission == null || !permission.isDangerous() || requester == null) {
      reasons.remedy("run: %s", allow);
      return;
    }
    String background = permission.backgroundPermission();
    if (!holds.test(name)) {
      reasons.note(
          "the system keeps that mode while %s requests %s and does not hold it (O30)",
          requester.name(), name);
      reasons.at(Objects.requireNonNull(requester.manifest().request(name)).source());
      reasons.remedy(
          "run: pm grant %s%s %s; or drop the request from the manifest",
          user, requester.name(), name);
    } else if (grants.isFlagged(name, PermissionFlags.REVOKED_COMPAT)) {
      reasons.note(
          "the permission stays granted but has the flag REVOKED_COMPAT: its op was switched off by hand,"
              + " or the user has not allowed it to a legacy app (O33, R22)");
      reasons.remedy("run: %s", allow);
    } else if (!isUsable(permission)) {
      reasons.note("%s is restricted, and the app has no exemption (R14, O30)", name);
      reasons.remedy("install %s again without --restrict-permissions", requester.name());
    } else if (background != null) {
      reasons.note(
          "the system keeps the mode at foreground while the app lacks %s (O30)", background);
      reasons.remedy("get the app %s", background);
    } else {
      reasons.remedy("run: %s", allow);
    }
  }

  private int modeFor(Definition permission) {
    if (!isUsable(permission)) {
      return MODE_IGNORED;
    }
    if (permission.backgroundPermission() == null) {
      return MODE_ALLOWED;
    }
    Definition background = definitions.apply(permission.backgroundPermission());
    return background != null && isUsable(background) ? MODE_ALLOWED : MODE_FOREGROUND;
  }

  private boolean isUsable(Definition permission) {
    String name = permission.name();
    if (grants.isFlagged(name, PermissionFlags.REVOKED_COMPAT) || !holds.test(name)) {
      return false;
    }
    if (permission.isHardRestricted()) {
      return !grants.isFlagged(name, PermissionFlags.APPLY_RESTRICTION);
    }
    return !permission.isSoftRestricted()
        || grants.isFlagged(name, PermissionFlags.ANY_EXEMPT)
        || lowestTarget() >= SCOPED_STORAGE_SDK;
  }

  private boolean mayUseLegacyStorage(boolean hasItNow) {
    return lowestTarget() <= LAST_SDK_WITH_LEGACY_STORAGE
        && !grants.isFlagged(READ_EXTERNAL_STORAGE, PermissionFlags.APPLY_RESTRICTION)
        && (hasItNow
            || holds.test("android.permission.WRITE_MEDIA_STORAGE")
            || members.stream()
                .anyMatch(
                    member -> member.manifest().application().requestLegacyExternalStorage()));
  }

  private int lowestTarget() {
    return members.stream().mapToInt(InstalledPackage::targetSdk).min().orElse(Integer.MAX_VALUE);
  }

  private boolean isRequested(String permission) {
    return requesterOf(permission) != null;
  }

  private @Nullable InstalledPackage requesterOf(String permission) {
    return members.stream()
        .filter(member -> member.manifest().requests(permission))
        .findFirst()
        .orElse(null);
  }

  private static int morePermissive(int one, int other) {
    return MOST_PERMISSIVE_FIRST.indexOf(one) < MOST_PERMISSIVE_FIRST.indexOf(other) ? one : other;
  }
}
