package dev.bindersim.server.internal.component;

import android.app.AppOpsManager;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the policies for activities, services and broadcasts ask about permissions. */
public interface AccessFacts {
  /** The component check (C1); an {@code ownerUid} of -1 makes it a plain permission check. */
  boolean mayAccess(
      @Nullable String permission,
      int pid,
      int uid,
      int ownerUid,
      boolean exported,
      Reasons reasons);

  /** Whether the uid holds the permission, with no shortcut for root or system. */
  boolean uidHolds(String permission, int uid, Reasons reasons);

  /** The op's mode for the package, noting the access if {@code note}. */
  int opMode(
      PlatformTables.Op op, int uid, @Nullable String packageName, boolean note, Reasons reasons);

  /** Whether the permission is a signature one that being privileged does not earn (C38). */
  boolean isSignatureOnly(String permission);

  default boolean holds(String permission, Caller caller, Reasons reasons) {
    return mayAccess(permission, caller.pid(), caller.uid(), -1, true, reasons);
  }

  /** The permission's op if that is in any mode but allow, else null. */
  default PlatformTables.@Nullable Op blockingOp(
      @Nullable String permission,
      int uid,
      @Nullable String packageName,
      boolean note,
      Reasons reasons) {
    PlatformTables.Op op = permission == null ? null : PlatformTables.opOfPermission(permission);
    return op == null || opMode(op, uid, packageName, note, reasons) == AppOpsManager.MODE_ALLOWED
        ? null
        : op;
  }

  /** An app that may draw over others is let off the limits on starts from the background. */
  default boolean mayDrawOverApps(Caller caller) {
    int mode = modeOf("SYSTEM_ALERT_WINDOW", caller.uid(), caller.packageName(), new Reasons());
    return mode == AppOpsManager.MODE_DEFAULT
        ? holds("android.permission.SYSTEM_ALERT_WINDOW", caller, new Reasons())
        : mode == AppOpsManager.MODE_ALLOWED;
  }

  /** The mode of the op with that short name, not noted. */
  default int modeOf(String opName, int uid, @Nullable String packageName, Reasons reasons) {
    return opMode(
        Objects.requireNonNull(PlatformTables.opNamed(opName)), uid, packageName, false, reasons);
  }
}
