package dev.bindersim.server.internal.permission;

import java.util.List;
import java.util.StringJoiner;

/** The flags that accompany a uid's state for one permission (R30). */
public final class PermissionFlags {
  public static final int USER_SET = 0x1;
  public static final int USER_FIXED = 0x2;
  public static final int POLICY_FIXED = 0x4;
  public static final int REVOKED_COMPAT = 0x8;
  public static final int SYSTEM_FIXED = 0x10;
  public static final int GRANTED_BY_DEFAULT = 0x20;
  public static final int REVIEW_REQUIRED = 0x40;
  public static final int REVOKE_WHEN_REQUESTED = 0x80;
  public static final int INSTALLER_EXEMPT = 0x800;
  public static final int SYSTEM_EXEMPT = 0x1000;
  public static final int UPGRADE_EXEMPT = 0x2000;
  public static final int APPLY_RESTRICTION = 0x4000;
  public static final int GRANTED_BY_ROLE = 0x8000;
  public static final int ONE_TIME = 0x10000;
  public static final int SELECTED_LOCATION_ACCURACY = 0x80000;

  public static final int ANY_EXEMPT = INSTALLER_EXEMPT | SYSTEM_EXEMPT | UPGRADE_EXEMPT;
  static final int FIXED_BY_DEVICE = SYSTEM_FIXED | POLICY_FIXED;
  static final int AWAITING_REVIEW = REVIEW_REQUIRED | REVOKED_COMPAT;
  static final int ALL = -1;

  /** By bit number; Android prints a flag that it has no name for as a decimal number. */
  private static final List<String> NAMES =
      List.of(
          "USER_SET",
          "USER_FIXED",
          "POLICY_FIXED",
          "REVOKED_COMPAT",
          "SYSTEM_FIXED",
          "GRANTED_BY_DEFAULT",
          "REVIEW_REQUIRED",
          "REVOKE_WHEN_REQUESTED",
          "USER_SENSITIVE_WHEN_GRANTED",
          "USER_SENSITIVE_WHEN_DENIED",
          "1024",
          "RESTRICTION_INSTALLER_EXEMPT",
          "RESTRICTION_SYSTEM_EXEMPT",
          "RESTRICTION_UPGRADE_EXEMPT",
          "APPLY_RESTRICTION",
          "GRANTED_BY_ROLE",
          "ONE_TIME",
          "AUTO_REVOKED");

  private PermissionFlags() {}

  /** The names of the set flags, lowest first, joined by bars. */
  static String describe(int flags) {
    StringJoiner names = new StringJoiner("|");
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      if ((flags & (1 << bit)) != 0) {
        names.add(bit < NAMES.size() ? NAMES.get(bit) : Integer.toString(1 << bit));
      }
    }
    return names.toString();
  }
}
