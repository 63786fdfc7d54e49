package dev.bindersim.server.internal.uri;

import dev.bindersim.sdk.internal.uri.GrantFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The text of {@code dumpsys activity permissions} (G38). */
final class GrantDump {
  private GrantDump() {}

  /** {@code grants} must be in order of uid. */
  static List<String> lines(List<Grant> grants) {
    List<String> lines = new ArrayList<>();
    lines.add("ACTIVITY MANAGER URI PERMISSIONS (dumpsys activity permissions)");
    lines.add(grants.isEmpty() ? "  (nothing)" : "  Granted Uri Permissions:");
    int uid = -1;
    for (Grant grant : grants) {
      if (grant.targetUid != uid) {
        uid = grant.targetUid;
        lines.add("  * UID " + uid + " holds:");
      }
      lines.add("    " + grant);
      lines.add(
          "      targetUserId="
              + grant.targetUserId()
              + " sourcePkg="
              + grant.sourcePackage
              + " targetPkg="
              + grant.targetPackage);
      lines.add(
          String.format(
              Locale.ROOT,
              "      mode=0x%x owned=0x%x global=0x%x persistable=0x%x persisted=0x%x%s",
              grant.live(),
              grant.owned(),
              grant.global,
              grant.offered,
              grant.persisted,
              grant.persisted == 0 ? "" : " persistedCreate=" + grant.takenAtMillis));
      addOwners(lines, "readOwners", grant, GrantFlags.READ);
      addOwners(lines, "writeOwners", grant, GrantFlags.WRITE);
    }
    return lines;
  }

  private static void addOwners(List<String> lines, String heading, Grant grant, int mode) {
    if ((grant.owned() & mode) != 0) {
      lines.add("      " + heading + ":");
    }
    grant.owners.forEach(
        (owner, modes) -> {
          if ((modes & mode) != 0) {
            lines.add("        * " + owner);
          }
        });
  }
}
