package dev.bindersim.server.internal.am;

import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The first gate: may a caller have a provider's binder at all (P22, P24)? A function of plain
 * state. Path, operation and app-ops play no part; they are the second gate's.
 */
public final class FirstGate {
  private static final String MANAGE_DOCUMENTS = "android.permission.MANAGE_DOCUMENTS";

  /** What the gate needs to know of the caller. Both questions add their steps to the reasons. */
  public interface Caller {
    /** The component check (P23) against this provider's owner and its {@code exported}. */
    boolean passes(@Nullable String permission, Reasons reasons);

    /** Whether it has any URI grant on any of the provider's authorities. */
    boolean hasGrant(Reasons reasons);
  }

  private FirstGate() {}

  /** Any one way in is enough. */
  public static boolean admits(ProviderSpec provider, Caller caller, Reasons reasons) {
    ProviderInfo info = provider.info();
    reasons.note(
        info.exported
            ? "gate 1, in system_server: %s is exported, so any one of its permissions, or any grant on it, will do"
            : "gate 1, in system_server: %s is not exported, so another app needs a grant on it",
        info.name);
    reasons.at(provider.source());
    if (caller.passes(info.readPermission, reasons)) {
      return true;
    }
    // No permission opens a provider that is not exported, so one refusal stands for all.
    if (info.exported && passesOtherPermission(provider, caller, reasons)) {
      return true;
    }
    if (caller.hasGrant(reasons)) {
      return true;
    }
    if (info.grantUriPermissions) {
      reasons.remedy(
          "have %s grant the caller a URI of this provider; only a grant that is taken as persistable outlasts a reboot",
          info.packageName);
    } else {
      reasons.remedy(
          "set android:grantUriPermissions=\"true\" on the provider, and grant the caller a URI");
    }
    if (!info.exported) {
      reasons.remedy("export the provider, behind an android:permission that the caller holds");
    }
    return false;
  }

  private static boolean passesOtherPermission(
      ProviderSpec provider, Caller caller, Reasons reasons) {
    ProviderInfo info = provider.info();
    Set<@Nullable String> tried = new HashSet<>();
    tried.add(info.readPermission);
    if (tried.add(info.writePermission) && caller.passes(info.writePermission, reasons)) {
      return true;
    }
    PathPermission[] paths = info.pathPermissions;
    for (int i = 0; paths != null && i < paths.length; i++) {
      for (String permission :
          Arrays.asList(paths[i].getReadPermission(), paths[i].getWritePermission())) {
        if (permission != null && tried.add(permission)) {
          reasons.note("the path-permission for %s names %s", paths[i].getPath(), permission);
          reasons.at(provider.pathPermissionSources().get(i));
          if (caller.passes(permission, reasons)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Android's message. {@code process} is D37's long form, or null for an external caller. */
  public static String refusal(ProviderInfo info, @Nullable String process, int pid, int uid) {
    String suffix;
    if (!info.exported) {
      suffix = " that is not exported from UID " + info.applicationInfo.uid;
    } else if (MANAGE_DOCUMENTS.equals(info.readPermission)) {
      suffix = " requires that you obtain access using ACTION_OPEN_DOCUMENT or related APIs";
    } else {
      suffix = " requires " + info.readPermission + " or " + info.writePermission;
    }
    return "Permission Denial: opening provider "
        + info.name
        + " from "
        + (process == null ? "(null)" : process)
        + " (pid="
        + pid
        + ", uid="
        + uid
        + ")"
        + suffix;
  }
}
