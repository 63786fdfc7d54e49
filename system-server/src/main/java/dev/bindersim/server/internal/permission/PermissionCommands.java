package dev.bindersim.server.internal.permission;

import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.DialogAnswer;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.ShellCommands;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The {@code pm} commands that are about permissions (R56, R57, R60). */
final class PermissionCommands {
  private static final Map<String, Integer> SETTABLE_FLAGS = settableFlags();

  private final PermissionService service;
  private final PermissionBinder binder;

  PermissionCommands(PermissionService service, PermissionBinder binder) {
    this.service = service;
    this.binder = binder;
  }

  private static Map<String, Integer> settableFlags() {
    Map<String, Integer> flags = new TreeMap<>();
    flags.put("review-required", PermissionFlags.REVIEW_REQUIRED);
    flags.put("revoke-when-requested", PermissionFlags.REVOKE_WHEN_REQUESTED);
    flags.put("revoked-compat", PermissionFlags.REVOKED_COMPAT);
    flags.put("user-fixed", PermissionFlags.USER_FIXED);
    flags.put("user-set", PermissionFlags.USER_SET);
    return flags;
  }

  void register(ShellCommands shell) {
    shell.register(
        "pm grant",
        call ->
            onPermission(
                call,
                (app, permission, userId) -> {
                  binder.grantRuntimePermission(app, permission, userId);
                  return 0;
                }));
    shell.register(
        "pm revoke",
        call ->
            onPermission(
                call,
                (app, permission, userId) -> {
                  binder.revokeRuntimePermission(app, permission, userId, null);
                  return 0;
                }));
    shell.register("pm set-permission-flags", call -> changeFlags(call, true));
    shell.register("pm clear-permission-flags", call -> changeFlags(call, false));
    shell.register("pm reset-permissions", call -> resetAll());
    shell.register("pm answer-dialogs", this::answerDialogs);
    shell.register(
        "pm list permissions", call -> new PermissionListing(binder, call.out()).run(call.args()));
    shell.register(
        "pm list permission-groups",
        call -> {
          binder
              .getAllPermissionGroups()
              .forEach(group -> call.out().println("permission group:" + group.name));
          return 0;
        });
  }

  private interface PermissionAction {
    int run(String packageName, String permission, int userId);
  }

  /**
   * Reads {@code [--user N] PACKAGE PERMISSION}. Android skips the options that it does not know.
   */
  private int onPermission(ShellCall call, PermissionAction action) {
    int userId = UserHandle.USER_SYSTEM;
    for (String option = call.args().nextOption();
        option != null;
        option = call.args().nextOption()) {
      if (option.equals("--user")) {
        userId = call.args().nextUser();
      }
    }
    String packageName = call.args().next();
    String permission = call.args().next();
    if (packageName == null || permission == null) {
      return fail(call, "no " + (packageName == null ? "package" : "permission") + " specified");
    }
    return action.run(
        packageName,
        permission,
        service.handleIncomingUser(
            call.callingPid(),
            call.callingUid(),
            userId,
            false,
            CrossUser.FULL_ONLY,
            "runGrantRevokePermission",
            "pm command"));
  }

  private int changeFlags(ShellCall call, boolean set) {
    return onPermission(
        call,
        (app, permission, userId) -> {
          int mask = 0;
          for (String word : call.args().rest()) {
            Integer flag = SETTABLE_FLAGS.get(word);
            if (flag == null) {
              return fail(
                  call,
                  "specified flag "
                      + word
                      + " is not one of [review-required, revoked-compat, revoke-when-requested, user-fixed, user-set]");
            }
            mask |= flag;
          }
          if (mask == 0) {
            return fail(call, "no permission flags specified");
          }
          binder.updatePermissionFlags(app, permission, mask, set ? mask : 0, userId);
          return 0;
        });
  }

  private int resetAll() {
    service.enforceCallingOrSelfPermission(
        "android.permission.REVOKE_RUNTIME_PERMISSIONS", "revokeRuntimePermission");
    service.change(
        effects -> {
          PackageSnapshot packages = service.packages();
          PackageEvents events = new PackageEvents(service.state(), packages, effects);
          for (InstalledPackage app : packages.all()) {
            packages.userIds().forEach(userId -> events.cleared(app, userId));
          }
        });
    return 0;
  }

  private int answerDialogs(ShellCall call) {
    DialogAnswer answer = DialogAnswer.named(Objects.toString(call.args().next(), ""));
    if (answer == null || call.args().next() != null) {
      return fail(call, "give one answer: allow, once, deny or dismiss");
    }
    service.setStandingAnswer(answer);
    return 0;
  }

  private static int fail(ShellCall call, String problem) {
    call.err().println("Error: " + problem);
    return 1;
  }
}
