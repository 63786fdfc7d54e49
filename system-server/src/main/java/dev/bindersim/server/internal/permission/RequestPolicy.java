package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.ANY_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.AWAITING_REVIEW;
import static dev.bindersim.server.internal.permission.PermissionFlags.FIXED_BY_DEVICE;
import static dev.bindersim.server.internal.permission.PermissionFlags.ONE_TIME;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVOKED_COMPAT;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_SET;

import dev.bindersim.sdk.internal.permission.DialogAnswer;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the permission dialogs make of one request (R32-R35). Decides only. */
final class RequestPolicy {
  private static final int LAST_SDK_GRANTED_BY_GROUP = 25;
  private static final int FIRST_SDK_ASKING_BACKGROUND_ALONE = 30;
  private static final int FIRST_SDK_ASKING_TO_NOTIFY = 33;
  private static final Set<String> GROUPS_WITH_ONE_TIME =
      Set.of(
          "android.permission-group.LOCATION",
          "android.permission-group.CAMERA",
          "android.permission-group.MICROPHONE");

  private final Definitions definitions;
  private final InstalledPackage app;
  private final boolean instant;
  private final Grants grants;
  private final Reasons reasons;

  /** {@code grants} is the copy to change. */
  RequestPolicy(
      Definitions definitions, InstalledPackage app, int userId, Grants grants, Reasons reasons) {
    this.definitions = definitions;
    this.app = app;
    this.instant = app.isInstant(userId);
    this.grants = grants;
    this.reasons = reasons;
  }

  /** Shows one dialog for each group that needs one, and applies the answer to each. */
  void request(List<String> names, DialogAnswer answer) {
    Map<String, Set<Definition>> byGroup = new LinkedHashMap<>();
    for (String name : names) {
      Definition permission = definitions.permission(name);
      if (permission != null && isAskable(permission, reasons)) {
        byGroup
            .computeIfAbsent(groupOf(permission), group -> new LinkedHashSet<>())
            .add(permission);
        for (Definition companion : companionsOf(permission)) {
          byGroup
              .computeIfAbsent(groupOf(companion), group -> new LinkedHashSet<>())
              .add(companion);
        }
      }
    }
    if (app.targetSdk() >= FIRST_SDK_ASKING_BACKGROUND_ALONE
        && names.size() > 1
        && names.contains(Names.ACCESS_BACKGROUND_LOCATION)
        && app.manifest().requests(Names.ACCESS_BACKGROUND_LOCATION)) {
      reasons.failed(
          "from target SDK 30, a request for background location together with anything else is dropped (R34)");
      reasons.remedy(
          "request the foreground permission first, and %s alone afterwards",
          Names.ACCESS_BACKGROUND_LOCATION);
      return;
    }
    byGroup.forEach((group, asked) -> settle(group, asked, answer));
  }

  /** R35, for a permission that the app does not hold. */
  static boolean shouldShowRationale(Definition permission, InstalledPackage app, Grants grants) {
    String name = permission.name();
    if (grants.isFlagged(name, FIXED_BY_DEVICE | USER_FIXED)
        || (permission.isHardRestricted() && !grants.isFlagged(name, ANY_EXEMPT))) {
      return false;
    }
    return grants.isFlagged(name, USER_SET)
        || (name.equals(Names.ACCESS_BACKGROUND_LOCATION)
            && app.targetSdk() >= FIRST_SDK_ASKING_BACKGROUND_ALONE);
  }

  /** R32. */
  private boolean isAskable(Definition permission, Reasons why) {
    String name = permission.name();
    if (!permission.isDangerous() || permission.isRemoved() || !app.manifest().requests(name)) {
      why.note(
          "no dialog shows for %s: only a dangerous permission that the manifest requests has one (R32)",
          name);
      return false;
    }
    if (name.equals(Names.POST_NOTIFICATIONS) && app.targetSdk() < FIRST_SDK_ASKING_TO_NOTIFY) {
      why.failed(
          "no dialog shows for %s: an app that targets SDK 32 or less cannot ask (R32)", name);
      why.remedy("raise the targetSdkVersion of %s to 33", app.name());
      return false;
    }
    if (instant && !permission.is(Protection.INSTANT)) {
      why.failed("no dialog shows for %s, which an instant app cannot have (R13)", name);
      return false;
    }
    String obstacle = ChangePolicy.obstacleToGrant(permission, grants, app.targetSdk());
    if (obstacle != null) {
      why.failed("no dialog shows for %s, which is %s (R32)", name, obstacle);
      return false;
    }
    if (grants.isFlagged(name, USER_FIXED)) {
      why.failed("no dialog shows for %s: the user has denied it twice (R34)", name);
      return false;
    }
    return true;
  }

  /** What is asked for along with a permission (R33). */
  private List<Definition> companionsOf(Definition asked) {
    List<Definition> companions = new ArrayList<>();
    for (Definition other : requestedDangerous()) {
      boolean sameGroup =
          app.targetSdk() <= LAST_SDK_GRANTED_BY_GROUP && groupOf(other).equals(groupOf(asked));
      if ((sameGroup || isSplit(asked, other)) && isAskable(other, new Reasons())) {
        companions.add(other);
      }
    }
    return companions;
  }

  private boolean isSplit(Definition from, Definition to) {
    return PlatformTables.splits().stream()
        .anyMatch(
            split ->
                split.permission().equals(from.name())
                    && split.newPermission().equals(to.name())
                    && app.targetSdk() < split.belowTargetSdk());
  }

  private void settle(String group, Set<Definition> asked, DialogAnswer answer) {
    List<Definition> foreground = new ArrayList<>();
    List<Definition> background = new ArrayList<>();
    for (Definition permission : asked) {
      if (!isUsable(permission.name())) {
        (isBackground(permission) ? background : foreground).add(permission);
      }
    }
    String held = heldForegroundOf(group);
    if (foreground.isEmpty() && !background.isEmpty() && held == null) {
      reasons.failed(
          "no dialog shows for %s while its foreground permission is not granted (R34)",
          background.get(0).name());
      return;
    }
    boolean asksForPrecision =
        foreground.stream()
            .anyMatch(permission -> permission.name().equals(Names.ACCESS_FINE_LOCATION));
    if (held != null && !asksForPrecision) {
      for (Definition permission : foreground) {
        reasons.passed(
            "%s is granted with no dialog, since the app holds %s of the same group (R33)",
            permission.name(), held);
        allow(permission, grants.isFlagged(held, ONE_TIME));
      }
      foreground.clear();
    }
    if (!foreground.isEmpty() || !background.isEmpty()) {
      showDialog(group, foreground, background, answer);
    }
  }

  private void showDialog(
      String group, List<Definition> foreground, List<Definition> background, DialogAnswer answer) {
    boolean once = answer == DialogAnswer.ALLOW_ONCE && GROUPS_WITH_ONE_TIME.contains(group);
    switch (answer) {
      case ALLOW, ALLOW_ONCE -> {
        reasons.passed("the user allowed %s%s", group, once ? " for this time only" : "");
        foreground.forEach(permission -> allow(permission, once));
        if (!once) {
          background.forEach(permission -> allow(permission, false));
        }
      }
      case DENY -> {
        reasons.failed("the user denied %s", group);
        foreground.forEach(this::deny);
        background.forEach(this::deny);
      }
      case DISMISS -> reasons.failed("the dialog for %s was left unanswered", group);
    }
  }

  private void allow(Definition permission, boolean once) {
    grants.grant(permission.name());
    grants.setFlags(
        permission.name(),
        USER_SET | USER_FIXED | ONE_TIME | AWAITING_REVIEW,
        USER_SET | (once ? ONE_TIME : 0));
  }

  private void deny(Definition permission) {
    int flags = USER_SET | (grants.isFlagged(permission.name(), USER_SET) ? USER_FIXED : 0);
    grants.setFlags(permission.name(), flags | ONE_TIME, flags);
  }

  private @Nullable String heldForegroundOf(String group) {
    for (Definition permission : requestedDangerous()) {
      if (groupOf(permission).equals(group)
          && !isBackground(permission)
          && isUsable(permission.name())) {
        return permission.name();
      }
    }
    return null;
  }

  /** The dialog counts a permission whose op was switched off by hand as denied. */
  private boolean isUsable(String name) {
    return grants.isGranted(name) && !grants.isFlagged(name, REVOKED_COMPAT);
  }

  private List<Definition> requestedDangerous() {
    List<Definition> dangerous = new ArrayList<>();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      Definition permission = definitions.permission(request.name());
      if (permission != null && permission.isDangerous()) {
        dangerous.add(permission);
      }
    }
    return dangerous;
  }

  private static boolean isBackground(Definition permission) {
    return PlatformTables.permissions().values().stream()
        .anyMatch(row -> permission.name().equals(row.backgroundPermission()));
  }

  /** A permission without a group has a dialog to itself. */
  private static String groupOf(Definition permission) {
    return Objects.requireNonNullElse(permission.dialogGroup(), permission.name());
  }
}
